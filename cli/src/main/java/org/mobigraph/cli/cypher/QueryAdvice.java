package org.mobigraph.cli.cypher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.mobigraph.cli.output.Console;

/** Tells a person, and not a script, how to avoid Neo4j's start. A file in the store's folder remembers that it did. */
final class QueryAdvice {
    private static final String MARK = "advised";

    private QueryAdvice() {}

    static void giveOnce(String store, Console console) {
        try {
            if (console.isTerminal() && Files.isDirectory(Path.of(store, "neo4j"))) {
                Files.createFile(Path.of(store, MARK));
                console.note("Each query waits some seconds for Neo4j to start, unless it runs in 'mobigraph shell' or"
                        + " while 'mobigraph serve' does.");
            }
        } catch (IOException | InvalidPathException e) {
            // It was said before, or could not be remembered.
        }
    }
}
