package org.mobigraph.graph.internal.backup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;

/**
 * The nodes that belong to no data set, and which of them go along with some chosen ones: those that can be reached
 * from them. One that is linked to another data set, or names it, may tell of that, so it stays behind and leads
 * nowhere.
 */
final class OwnNodes {
    private final Set<String> datasets;
    private final Set<String> chosen;
    private final LongHashSet ofChosen = new LongHashSet();
    private final LongHashSet own = new LongHashSet();
    private final LongHashSet barred = new LongHashSet();
    private final Deque<Long> reached = new ArrayDeque<>();

    OwnNodes(Set<String> datasets, Set<String> chosen) {
        this.datasets = datasets;
        this.chosen = chosen;
    }

    /** Takes note of a node, and tells whether it is part of a chosen data set. */
    boolean sort(Tx.AnyNode node) {
        String owner = BackupFormat.claimedBy(node.labels(), node.props());
        if (owner != null && datasets.contains(owner)) {
            return chosen.contains(owner) && ofChosen.add(node.id());
        }
        own.add(node.id());
        String named = node.props().optional(Schema.DATASET_KEY, String.class);
        if (named != null && chosen.contains(named)) {
            reached.add(node.id());
        } else if (named != null && datasets.contains(named)) {
            barred.add(node.id());
        }
        return false;
    }

    int count() {
        return own.size();
    }

    /** Once every node has been sorted. In ascending order. */
    long[] goingAlong(Database database) {
        Map<Long, List<Long>> neighbours = new HashMap<>();
        BiConsumer<Long, Long> joined = (node, other) -> {
            if (!own.contains(node)) {
                return;
            }
            if (own.contains(other)) {
                neighbours.computeIfAbsent(node, key -> new ArrayList<>()).add(other);
            } else if (ofChosen.contains(other)) {
                reached.add(node);
            } else {
                barred.add(node);
            }
        };
        database.forEachLinkAround(own.toSortedArray(), link -> {
            joined.accept(link.from(), link.to());
            joined.accept(link.to(), link.from());
        });
        LongHashSet going = new LongHashSet();
        while (!reached.isEmpty()) {
            long node = reached.remove();
            if (!barred.contains(node) && going.add(node)) {
                reached.addAll(neighbours.getOrDefault(node, List.of()));
            }
        }
        return going.toSortedArray();
    }
}
