package org.mobigraph.graph.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mobigraph.model.Progress;

/** A data set as nodes and relationships to create. Nodes are numbered from 0 through the sets, in order. */
public record Contents(Props datasetNode, List<Nodes> nodeSets, List<Supplier<Links>> linkSets, long linkCount) {
    /** Nodes with the same labels. */
    public record Nodes(List<String> labels, int count, IntFunction<Props> props) {
        public static Nodes of(String label, List<Props> nodes) {
            return new Nodes(List.of(label), nodes.size(), nodes::get);
        }
    }

    /** Relationships of one type, between nodes by their numbers. */
    public record Links(String type, int count, IntUnaryOperator from, IntUnaryOperator to, IntFunction<Props> props) {}

    /** A whole graph, whose sets are made only as they are reached. */
    public record Whole(Iterable<Nodes> nodeSets, long nodeCount, Iterable<Links> linkSets, long linkCount) {}

    /** With the data set's own node, as the only one in a store. */
    public Whole named(String name) {
        List<Nodes> sets = new ArrayList<>(nodeSets);
        sets.add(Nodes.of(Schema.DATASET, List.of(datasetNode.with(Schema.NAME, name))));
        return new Whole(
                sets,
                sets.stream().mapToLong(Nodes::count).sum(),
                () -> linkSets.stream().map(Supplier::get).iterator(),
                linkCount);
    }

    /** Creates all but the data set's own node, in many transactions. */
    public void write(Database database, Progress progress) {
        LongStream.Builder created = LongStream.builder();
        for (Nodes nodes : nodeSets) {
            database.writeInBatches(nodes.count(), (tx, from, to) -> Arrays.stream(tx.createNodes(
                            nodes.labels(),
                            IntStream.range(from, to).mapToObj(nodes.props()).toList()))
                    .forEach(created));
        }
        long[] ids = created.build().toArray();
        AtomicLong written = new AtomicLong();
        for (Supplier<Links> set : linkSets) {
            Links links = set.get();
            database.writeInBatches(links.count(), (tx, from, to) -> {
                tx.createLinks(
                        links.type(),
                        IntStream.range(from, to)
                                .mapToObj(link -> new Tx.Link(
                                        -1,
                                        ids[links.from().applyAsInt(link)],
                                        ids[links.to().applyAsInt(link)],
                                        links.props().apply(link)))
                                .toList());
                progress.report("Storing", written.addAndGet(to - from), linkCount);
            });
        }
    }
}
