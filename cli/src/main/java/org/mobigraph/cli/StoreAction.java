package org.mobigraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.Store;
import org.mobigraph.graph.StoreOptions;
import picocli.CommandLine.Option;

/** A command that works on a store. */
abstract class StoreAction extends Action {
    @Option(
            names = "--db",
            paramLabel = "DIR",
            order = 900,
            description = "The store. Default: $MOBIGRAPH_DB, else ./mobigraph.db.")
    @Nullable
    String db;

    abstract void run(Store store, Console console) throws IOException;

    @Override
    final void run(Console console) throws IOException {
        String place = place(console);
        StoreOptions options = new StoreOptions(StoreOptions.DEFAULTS.patience(), console.progress(), console::note);
        try (Store store = Store.open(Path.of(place), options)) {
            run(store, console);
            console.out().flush();
        }
    }

    String place(Console console) {
        return db != null ? db : console.variable("MOBIGRAPH_DB").orElse("mobigraph.db");
    }
}
