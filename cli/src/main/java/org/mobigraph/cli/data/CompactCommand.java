package org.mobigraph.cli.data;

import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import picocli.CommandLine.Command;

/** The command {@code compact}. */
@Command(name = "compact", description = "Give back the disk space that dropped and replaced data left.")
public final class CompactCommand extends StoreAction {
    @Override
    public void run(Store store, Console console) {
        store.compact();
        console.note("Rewrote the store without its unused space.");
    }
}
