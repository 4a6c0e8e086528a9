package org.mobigraph.graph.internal.bulk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.model.Progress;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Copies a store's graph into a new Neo4j folder, which has no unused space. It costs about as much as importing what
 * is kept.
 */
// Numeric ids are stable while mobigraph holds the store.
@SuppressWarnings("removal")
public final class StoreCopy {
    private static final int BATCH = 20_000;

    private final Transaction source;

    /** In ascending order. A node's place here is its id in the copy. */
    private final long[] kept;

    private record Item(long from, long to, List<String> names, Props props) {}

    private StoreCopy(Transaction source, long[] kept) {
        this.source = source;
        this.kept = kept;
    }

    /**
     * {@code leftOut} are nodes in ascending order, whose relationships go with them. {@code links} is about how many
     * stay.
     */
    public static void write(Transaction source, long[] leftOut, long links, Path home, Progress progress) {
        StoreCopy copy = new StoreCopy(
                source,
                source.getAllNodes().stream()
                        .mapToLong(Node::getId)
                        .filter(id -> Arrays.binarySearch(leftOut, id) < 0)
                        .sorted()
                        .toArray());
        BulkLoader.load(
                home,
                copy::nodes,
                copy.kept.length,
                links == 0 ? Collections::emptyIterator : copy::links,
                links,
                progress);
    }

    private Iterator<BulkInput.Entities> nodes() {
        return batches(
                IntStream.range(0, kept.length)
                        .mapToObj(at -> {
                            Node node = source.getNodeById(kept[at]);
                            return new Item(
                                    at,
                                    at,
                                    StreamSupport.stream(node.getLabels().spliterator(), false)
                                            .map(Label::name)
                                            .toList(),
                                    new Props(node.getAllProperties()));
                        })
                        .iterator(),
                (item, node) -> {
                    node.id(item.from);
                    node.labels(item.names.toArray(String[]::new));
                });
    }

    private Iterator<BulkInput.Entities> links() {
        return batches(
                source.getAllRelationships().stream()
                        .filter(link -> place(link.getStartNodeId()) >= 0 && place(link.getEndNodeId()) >= 0)
                        .map(link -> new Item(
                                place(link.getStartNodeId()),
                                place(link.getEndNodeId()),
                                List.of(link.getType().name()),
                                new Props(link.getAllProperties())))
                        .iterator(),
                (item, link) -> {
                    link.startId(item.from);
                    link.endId(item.to);
                    link.type(item.names.get(0));
                });
    }

    private long place(long node) {
        return Arrays.binarySearch(kept, node);
    }

    /** The transaction is read by one thread at a time, and the importer's threads write the batches. */
    private static Iterator<BulkInput.Entities> batches(
            Iterator<Item> items, BiConsumer<Item, InputEntityVisitor> head) {
        return Stream.generate(() -> {
                    List<Item> batch = new ArrayList<>();
                    while (batch.size() < BATCH && items.hasNext()) {
                        batch.add(items.next());
                    }
                    return new BulkInput.Entities(batch.size(), (index, entity) -> {
                        head.accept(batch.get(index), entity);
                        BulkLoader.write(batch.get(index).props, entity);
                    });
                })
                .takeWhile(batch -> batch.count() > 0)
                .iterator();
    }
}
