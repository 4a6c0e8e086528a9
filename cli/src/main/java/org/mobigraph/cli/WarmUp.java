package org.mobigraph.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.model.RowSink;
import org.mobigraph.queries.Procedures;
import org.mobigraph.queries.SavedQuery;

/**
 * Runs the common commands on a scratch store. The launcher does this once while the JVM records which classes they
 * load. It keeps two archives, as the large one, with Neo4j, takes longer to map than a cached analysis can spare.
 */
final class WarmUp {
    private static final String FILL = """
            generate flows ~data --size 12 --days 14
            import flows x ~data/flows --regions ~data/regions.csv
            generate visits ~city --size 50
            import visits y ~city/visits.csv --people ~city/people.csv
            """;
    private static final String CACHED = """
            --help
            weeks x --reference 2020-W09 --format csv
            compare x 2020-W09 2020-W10
            compare x 2020-W09 2020-W10 --out ~out
            paths x --week 2020-W09 --from 0001 --format json
            sir x --week 2020-W09 --runs 2
            percolate y --theta 1e-5 --runs 2
            """;

    private WarmUp() {}

    /** Fills the store in {@code scratch} if there is none, and otherwise only reads its cache. */
    static void run(Path scratch) {
        if (!Files.exists(scratch.resolve("store"))) {
            FILL.lines().limit(1).forEach(line -> run(scratch, line.split(" ")));
            censor(scratch.resolve("data/flows"));
            FILL.lines().skip(1).forEach(line -> run(scratch, line.split(" ")));
            try (Store store = Store.open(scratch.resolve("store"))) {
                Procedures.installIn(store);
                SavedQuery.all().forEach(query -> store.query(withAnyParameters(query), RowSink.IGNORING));
            }
            run(scratch, "query", "MATCH (r:Region) RETURN count(r)");
            try (Store store = Store.open(scratch.resolve("store"))) {
                store.serve(0, Query.DEFAULT_TIME_LIMIT);
                run(scratch, "query", "MATCH (r:Region) RETURN count(r)");
            }
        }
        CACHED.lines().forEach(line -> run(scratch, line.split(" ")));
    }

    /** Leaves out the counts below 10, as real sources do, since a comparison has more to say of those. */
    private static void censor(Path folder) {
        try (Stream<Path> days = Files.list(folder)) {
            for (Path day : days.toList()) {
                Files.write(
                        day,
                        Files.readAllLines(day).stream()
                                .filter(row -> !row.matches(".*,\\d"))
                                .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Query withAnyParameters(SavedQuery query) {
        return query.with(query.parameters().stream()
                .filter(parameter -> parameter.byDefault() == null)
                .map(SavedQuery.Parameter::name)
                .collect(Collectors.toMap(name -> name, name -> name.equals("dataset") ? "x" : "2020-W09")));
    }

    private static void run(Path scratch, String... words) {
        Map<String, String> environment =
                Map.of("MOBIGRAPH_DB", scratch.resolve("store").toString());
        Main.run(
                new Console(
                        InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter(), environment, false),
                Arrays.stream(words)
                        .map(word -> word.startsWith("~")
                                ? scratch.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }
}
