package org.mobigraph.cli.data;

import java.util.Optional;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code drop}. */
@Command(name = "drop", description = "Delete a data set from the store.")
public final class DropCommand extends StoreAction {
    @Parameters(paramLabel = "NAME", description = "The data set.")
    String name;

    @Option(names = "--dry-run", description = "Tell what would be deleted, and delete nothing.")
    boolean dryRun;

    @Override
    public void run(Store store, Console console) {
        store.consequences().ofDrop(name).forEach(console::note);
        if (dryRun) {
            console.note("This was a dry run, so nothing was deleted.");
            return;
        }
        Optional<String> remains = store.erase(name);
        console.note("Dropped '" + name + "'.");
        remains.ifPresent(console::note);
    }
}
