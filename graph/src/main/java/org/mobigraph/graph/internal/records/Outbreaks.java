package org.mobigraph.graph.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Infection;

/** Saved clusters, as INFECTED relationships. A cluster is small enough for one transaction. */
public final class Outbreaks {
    private Outbreaks() {}

    public static void save(Tx tx, String dataset, String outbreak, List<Infection> infections, boolean replace) {
        List<Tx.Link> earlier = links(tx, dataset, outbreak);
        if (!earlier.isEmpty() && !replace) {
            throw new BadInputException(
                    "'" + dataset + "' already has an outbreak '" + outbreak + "'. Give another name, or ‹replace›.");
        }
        tx.deleteLinks(earlier.stream().mapToLong(Tx.Link::id).toArray());
        Map<String, Long> nodes = tx.findNodes(
                Schema.PERSON,
                dataset,
                infections.stream()
                        .flatMap(each -> Stream.of(each.infector(), each.infected()))
                        .distinct()
                        .toList());
        Function<String, Long> node = id -> Optional.ofNullable(nodes.get(id))
                .orElseThrow(() -> new BadInputException(
                        "'" + dataset + "' has no person '" + id + "'. Was it replaced meanwhile?"));
        tx.createLinks(
                Schema.INFECTED,
                infections.stream()
                        .map(each -> new Tx.Link(
                                -1,
                                node.apply(each.infector()),
                                node.apply(each.infected()),
                                new Props()
                                        .with(Schema.OUTBREAK, outbreak)
                                        .with("day", (long) each.day())
                                        .with("activity", each.activity())
                                        .with("place", each.place())))
                        .toList());
    }

    /** In order of day. */
    public static List<Infection> read(Tx tx, String dataset, String outbreak) {
        List<Tx.Link> links = links(tx, dataset, outbreak);
        Map<Long, Props> persons = ends(tx, links);
        return links.stream()
                .map(link -> new Infection(
                        requireNonNull(persons.get(link.from())).text(Schema.ID),
                        requireNonNull(persons.get(link.to())).text(Schema.ID),
                        link.props().integer("day"),
                        link.props().text("activity"),
                        link.props().text("place")))
                .sorted(Comparator.comparingInt(Infection::day).thenComparing(Infection::infected))
                .toList();
    }

    /** The names of those that start from any of these nodes, which are in ascending order. */
    public static SortedSet<String> names(Tx tx, long[] nodes) {
        SortedSet<String> names = new TreeSet<>();
        tx.forEachLink(Schema.INFECTED, link -> {
            String name = link.props().optional(Schema.OUTBREAK, String.class);
            if (name != null && Arrays.binarySearch(nodes, link.from()) >= 0) {
                names.add(name);
            }
        });
        return names;
    }

    public static List<Tx.Link> links(Tx tx, String dataset, String outbreak) {
        List<Tx.Link> links = new ArrayList<>();
        tx.forEachLinkWith(Schema.INFECTED, Schema.OUTBREAK, outbreak, links::add);
        Map<Long, Props> persons = ends(tx, links);
        return links.stream()
                .filter(link -> LongStream.of(link.from(), link.to())
                        .allMatch(end -> dataset.equals(
                                requireNonNull(persons.get(end)).optional(Schema.DATASET_KEY, String.class))))
                .toList();
    }

    private static Map<Long, Props> ends(Tx tx, List<Tx.Link> links) {
        return tx.properties(links.stream()
                .flatMapToLong(link -> LongStream.of(link.from(), link.to()))
                .distinct()
                .toArray());
    }
}
