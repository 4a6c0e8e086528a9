package org.mobigraph.graph.internal.backup;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.site.Changes;

/** The users' own nodes and relationships in a store, found by their content. Each is given out once. */
final class Twins {
    private final Database database;
    private final Set<String> datasets;
    private @Nullable Map<ByteBuffer, Deque<Long>> nodes;
    private final Map<Ends, Integer> links = new HashMap<>();

    private record Ends(long from, long to, ByteBuffer content) {}

    Twins(Database database, Set<String> datasets) {
        this.database = database;
        this.datasets = datasets;
    }

    /** The id of an equal node, if one is left. The store is read at the first call, as most backups make none. */
    @Nullable
    Long takeNode(List<String> labels, Props props) {
        if (nodes == null) {
            nodes = read();
        }
        Deque<Long> equal = nodes.get(BlockWriter.identity(labels, props));
        return equal == null ? null : equal.poll();
    }

    /** Whether an equal relationship is left between the same two nodes. */
    boolean takeLink(String type, Tx.Link link) {
        return links.merge(
                        new Ends(link.from(), link.to(), BlockWriter.identity(List.of(type), link.props())),
                        -1,
                        Integer::sum)
                >= 0;
    }

    private Map<ByteBuffer, Deque<Long>> read() {
        Map<ByteBuffer, Deque<Long>> found = new HashMap<>();
        LongHashSet ids = new LongHashSet();
        database.visit(tx -> tx.forEachNode(node -> {
            String owner = BackupFormat.claimedBy(node.labels(), node.props());
            boolean isPart = owner != null && (datasets.contains(owner) || owner.startsWith(Changes.STAGED));
            if (!isPart && Collections.disjoint(node.labels(), BackupFormat.LEFT_OUT)) {
                found.computeIfAbsent(BlockWriter.identity(node.labels(), node.props()), key -> new ArrayDeque<>(1))
                        .add(node.id());
                ids.add(node.id());
            }
        }));
        database.inBatches(
                ids.toSortedArray(),
                (tx, some) -> tx.forEachLinkAt(some, true, link -> {
                    if (ids.contains(link.to())) {
                        links.merge(
                                new Ends(
                                        link.from(),
                                        link.to(),
                                        BlockWriter.identity(List.of(link.type()), link.props())),
                                1,
                                Integer::sum);
                    }
                }));
        return found;
    }
}
