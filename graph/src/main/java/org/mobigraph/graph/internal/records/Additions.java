package org.mobigraph.graph.internal.records;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.model.internal.text.Words;

/** A tally of what users have added with other tools to mobigraph's nodes and relationships. */
public final class Additions {
    private final SortedMap<String, Long> links = new TreeMap<>();
    private final SortedMap<String, Long> labels = new TreeMap<>();
    private final SortedMap<String, Long> properties = new TreeMap<>();

    /**
     * What goes if these nodes of a data set are deleted. Both lists are in ascending order.
     *
     * @param mayLink false spares the reading of every relationship, where none can be a user's
     */
    public static Additions on(Database database, long[] nodes, long[] ofDataset, boolean mayLink) {
        Additions found = new Additions();
        database.inBatches(nodes, (tx, some) -> tx.forEachNodeAmong(some, found::count));
        database.forEachLinkAround(mayLink ? nodes : new long[0], link -> {
            boolean inside =
                    Arrays.binarySearch(ofDataset, link.from()) >= 0 && Arrays.binarySearch(ofDataset, link.to()) >= 0;
            if (inside && Schema.KEYS.containsKey(link.type())) {
                found.count(link.type(), link.props());
            } else {
                found.links.merge(link.type(), 1L, Long::sum);
            }
        });
        return found;
    }

    /** Whether the database has ever had a label, type or key that mobigraph does not write. */
    public static boolean anyForeignName(Tx tx) {
        Set<String> names = new HashSet<>(tx.vocabulary());
        names.removeAll(Schema.KEYS.keySet());
        Schema.KEYS.values().forEach(names::removeAll);
        return !names.isEmpty();
    }

    Additions count(Tx.AnyNode node) {
        node.labels().stream()
                .filter(label -> !Schema.KEYS.containsKey(label))
                .forEach(label -> labels.merge(label, 1L, Long::sum));
        return count(node.labels(), node.props());
    }

    /** Of one of mobigraph's own relationships. */
    public Additions count(String type, Props link) {
        return count(List.of(type), link);
    }

    private Additions count(List<String> owner, Props props) {
        for (String key : props.asMap().keySet()) {
            if (!Schema.writes(owner, key)) {
                properties.merge(key, 1L, Long::sum);
            }
        }
        return this;
    }

    boolean isEmpty() {
        return links.isEmpty() && labels.isEmpty() && properties.isEmpty();
    }

    /** A phrase for each kind that there is, such as "labels that you added: Urban (3)". */
    public List<String> inWords() {
        return Stream.of(
                        phrase("links that you added", links, "; your nodes at their other ends stay"),
                        phrase("labels that you added", labels, ""),
                        phrase("properties that you added", properties, ""))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> phrase(String kind, SortedMap<String, Long> counts, String more) {
        List<String> named = counts.entrySet().stream()
                .map(each -> each.getKey() + " (" + Words.rounded((double) each.getValue(), 15) + ")")
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(kind + ": " + Words.some(named) + more);
    }
}
