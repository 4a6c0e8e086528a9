package org.mobigraph.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mobigraph.model.internal.Folders;

/**
 * Runs the common commands on a scratch store. The launcher does this once while the JVM records which classes they
 * load, and from that archive Neo4j starts in about half the time.
 */
final class WarmUp {
    private WarmUp() {}

    static void run() throws IOException {
        Path scratch = Files.createTempDirectory("mobigraph");
        Path data = scratch.resolve("data");
        Map<String, String> environment =
                Map.of("MOBIGRAPH_DB", scratch.resolve("store").toString());
        List<List<String>> commands = List.of(
                List.of("--help"),
                List.of("generate", "flows", data.toString(), "--size", "12", "--days", "8"),
                List.of(
                        "import",
                        "flows",
                        "x",
                        data.resolve("flows").toString(),
                        "--regions",
                        data.resolve("regions.csv").toString()),
                List.of("weeks", "x", "--reference", "2020-W09", "--format", "csv"),
                List.of(
                        "compare",
                        "x",
                        "2020-W09",
                        "2020-W10",
                        "--out",
                        scratch.resolve("out").toString()),
                List.of(
                        "query",
                        "MATCH (a:Region {dataset: 'x'})-[f:FLOW {week: '2020-W09'}]->(b) WHERE a <> b"
                                + " RETURN a.name, count(*), sum(f.trips) AS trips ORDER BY trips DESC LIMIT 5",
                        "--format",
                        "json"));
        try {
            for (List<String> command : commands) {
                Main.run(
                        new Console(
                                InputStream.nullInputStream(),
                                Writer.nullWriter(),
                                Writer.nullWriter(),
                                environment,
                                false),
                        command.toArray(String[]::new));
            }
        } finally {
            Folders.delete(scratch);
        }
    }
}
