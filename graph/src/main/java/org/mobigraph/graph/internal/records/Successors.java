package org.mobigraph.graph.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Tx;

/**
 * Carries what users added to some nodes over to the nodes that are written in their place: labels, properties and
 * relationships. The old nodes stay as they are, so a change that is undone loses nothing.
 *
 * @param <K> what an old node and its successor have in common
 */
final class Successors<K> {
    private final Database database;
    private final Map<Long, K> old;
    private final Map<K, Tx.AnyNode> enriched = new HashMap<>();
    private final Map<K, Props> ownerLinks = new HashMap<>();
    private final List<Tx.AnyLink> links = new ArrayList<>();

    /**
     * {@code isOwnerLink} tells the relationship by which mobigraph itself reaches each node, and which it writes anew.
     */
    Successors(Database database, Predicate<Tx.AnyLink> isOwnerLink, Map<Long, K> old) {
        this.database = database;
        this.old = old;
        long[] nodes = old.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
        database.inBatches(
                nodes,
                (tx, some) -> tx.forEachNodeAmong(some, node -> {
                    if (!new Additions().count(node).isEmpty()) {
                        enriched.put(old.get(node.id()), node);
                    }
                }));
        database.forEachLinkAround(nodes, link -> {
            K reached = old.get(link.to());
            if (reached == null || !isOwnerLink.test(link) || ownerLinks.putIfAbsent(reached, link.props()) != null) {
                links.add(link);
            }
        });
    }

    /** Creates the successors, each with its own properties laid over the old node's. */
    long[] create(Tx tx, String label, List<K> keys, Function<K, Props> props) {
        Map<List<String>, List<Integer>> byLabels = IntStream.range(0, keys.size())
                .boxed()
                .collect(Collectors.groupingBy(at -> former(keys.get(at), label).labels()));
        long[] created = new long[keys.size()];
        byLabels.forEach((labels, places) -> {
            long[] nodes = tx.createNodes(
                    labels,
                    places.stream()
                            .map(keys::get)
                            .map(key -> new Props()
                                    .withAll(former(key, label).props())
                                    .withAll(props.apply(key)))
                            .toList());
            IntStream.range(0, nodes.length).forEach(at -> created[places.get(at)] = nodes[at]);
        });
        return created;
    }

    private Tx.AnyNode former(K key, String label) {
        Tx.AnyNode node = enriched.get(key);
        return node != null ? node : new Tx.AnyNode(-1, List.of(label), new Props());
    }

    /** The properties of the relationship that reached the old node. */
    Props ofLinkTo(K key) {
        return ownerLinks.getOrDefault(key, new Props());
    }

    /** Repeats the users' relationships, once all successors are there. */
    void copyLinks(List<K> keys, long[] created) {
        Map<K, Long> successors = new HashMap<>();
        IntStream.range(0, links.isEmpty() ? 0 : created.length)
                .forEach(at -> successors.put(keys.get(at), created[at]));
        LongUnaryOperator now = node -> successors.getOrDefault(old.get(node), node);
        links.stream()
                .collect(Collectors.groupingBy(Tx.AnyLink::type))
                .forEach((type, some) -> database.writeInBatches(
                        some.size(),
                        (tx, from, to) -> tx.createLinks(
                                type,
                                some.subList(from, to).stream()
                                        .map(link -> new Tx.Link(
                                                -1,
                                                now.applyAsLong(link.from()),
                                                now.applyAsLong(link.to()),
                                                link.props()))
                                        .toList())));
    }
}
