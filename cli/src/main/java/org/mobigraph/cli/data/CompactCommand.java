package org.mobigraph.cli.data;

import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import picocli.CommandLine.Command;

/** The command {@code compact}. */
@Command(name = "compact", description = "Erase what dropped and replaced data left on the disk, and free its space.")
public final class CompactCommand extends StoreAction {
    @Override
    public void run(Store store, Console console) {
        store.compact();
        console.note("Rewrote the store without its unused space. Nothing of dropped or replaced data is left in it.");
    }
}
