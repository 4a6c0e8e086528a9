package org.mobigraph.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.model.RowSink;
import org.mobigraph.queries.SavedQuery;

/**
 * Prints the seconds of each saved query's first run, planning included, on a store that is open. Arguments: the store,
 * then NAME=VALUE for parameters. Only the queries for its kind of data set are run.
 */
final class SavedQueryTimes {
    private SavedQueryTimes() {}

    public static void main(String[] args) {
        Map<String, String> values = Arrays.stream(args)
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        try (Store store = Store.open(Path.of(args[0]))) {
            store.query(Query.of("MATCH (d:Dataset) RETURN d.name ORDER BY d.name"), RowSink.IGNORING);
            boolean flows = store.datasets().get(0).kind() == Dataset.Kind.FLOWS;
            for (SavedQuery saved : SavedQuery.all()) {
                if (saved.cypher().contains(":FLOW") == flows) {
                    Query query = saved.with(saved.parameters().stream()
                            .map(SavedQuery.Parameter::name)
                            .filter(values::containsKey)
                            .collect(Collectors.toMap(name -> name, name -> requireNonNull(values.get(name)))));
                    long start = System.nanoTime();
                    store.query(query, RowSink.IGNORING);
                    System.out.printf(Locale.ROOT, "%s %.2f%n", saved.name(), (System.nanoTime() - start) / 1e9);
                }
            }
        }
    }
}
