package org.mobigraph.cli.command;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.Shells;
import org.mobigraph.graph.Store;
import org.mobigraph.graph.StoreOptions;
import org.mobigraph.model.BadInputException;
import picocli.CommandLine.Option;

/** A command that works on a store. */
public abstract class StoreAction extends Action {
    @Option(
            names = "--db",
            paramLabel = "DIR|URL",
            order = GroupedHelp.GENERAL,
            description = "The store: a folder, or neo4j://host:port. Default: $MOBIGRAPH_DB, else mobigraph.db.")
    protected @Nullable String db;

    public abstract void run(Store store, Console console) throws IOException;

    @Override
    public final void run(Console console) throws IOException {
        String place = place(console);
        StoreOptions options = new StoreOptions(StoreOptions.DEFAULTS.patience(), console.progress(), console::note);
        try (Store store = open(place, options, console)) {
            run(store, console);
            console.out().flush();
        }
    }

    protected String place(Console console) {
        return db != null ? db : console.variable("MOBIGRAPH_DB").orElse("mobigraph.db");
    }

    /** A command on the same store, for the user to paste. */
    protected String command(String... words) {
        return Stream.concat(Stream.of(words), db == null ? Stream.empty() : Stream.of("--db", db))
                .map(Shells::quote)
                .collect(Collectors.joining(" ", "mobigraph ", ""));
    }

    private static Store open(String place, StoreOptions options, Console console) {
        if (!place.matches("(?s)[A-Za-z][\\w+]*://.*")) {
            try {
                return Store.open(Path.of(place), options);
            } catch (InvalidPathException e) {
                throw new BadInputException("'" + place + "' is not a possible path for the store.", e);
            }
        }
        if (place.contains("@")) {
            throw new BadInputException(
                    "Others can see a command's arguments, so give the user and the password in MOBIGRAPH_USER"
                            + " and MOBIGRAPH_PASSWORD.");
        }
        return Store.connect(
                place,
                console.variable("MOBIGRAPH_USER")
                        .or(() -> console.variable("NEO4J_USERNAME"))
                        .orElse("neo4j"),
                console.variable("MOBIGRAPH_PASSWORD")
                        .or(() -> console.variable("NEO4J_PASSWORD"))
                        .orElse(""),
                options);
    }
}
