package org.mobigraph.cli;

import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Run a read-only Cypher query.")
final class QueryCommand extends StoreAction {
    @Parameters(paramLabel = "CYPHER", description = "The query.")
    String cypher;

    @Mixin
    FormatOption format;

    @Override
    void run(Store store, Console console) {
        TableWriter writer = format.writer(console.out());
        store.query(Query.of(cypher), writer);
        writer.finish();
    }
}
