package org.mobigraph.graph.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mobigraph.graph.Query;
import org.mobigraph.model.RowSink;

/** A running Neo4j with the schema in place. */
public interface Database extends AutoCloseable {
    /** The most nodes or relationships changed in one transaction. */
    int BATCH = 20_000;

    /** The work may be run again after a passing fault, so it must change nothing outside itself. */
    <T> T read(Function<Tx, T> work);

    /** For work that hands on what it reads. */
    default void visit(Consumer<Tx> work) {
        read(tx -> {
            work.accept(tx);
            return tx;
        });
    }

    /** Runs the work in one transaction, and commits it. If the work fails, it may be run again. */
    void write(Consumer<Tx> work);

    /** Runs a user's query, which can read and nothing else. */
    void query(Query query, RowSink sink);

    /** Calls {@code work} for each batch of the indices below {@code count}, in a transaction of its own. */
    default void writeInBatches(int count, Batch work) {
        for (int from = 0; from < count; from += BATCH) {
            int start = from;
            write(tx -> work.write(tx, start, Math.min(count, start + BATCH)));
        }
    }

    /** Visits every relationship, on the calling thread. */
    default void forEachLink(Consumer<Tx.AnyLink> visitor) {
        visit(tx -> tx.forEachLink(null, visitor));
    }

    /** Visits each relationship that touches any of these nodes, once. They must be in ascending order. */
    default void forEachLinkAround(long[] nodes, Consumer<Tx.AnyLink> visitor) {
        inBatches(nodes, (tx, some) -> {
            tx.forEachLinkAt(some, true, visitor);
            tx.forEachLinkAt(some, false, link -> {
                if (Arrays.binarySearch(nodes, link.from()) < 0) {
                    visitor.accept(link);
                }
            });
        });
    }

    /** Reads some of the nodes at a time. */
    default void inBatches(long[] nodes, BiConsumer<Tx, long[]> work) {
        for (int from = 0; from < nodes.length; from += BATCH) {
            long[] some = Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + BATCH));
            visit(tx -> work.accept(tx, some));
        }
    }

    /** Deletes any number of nodes, with the relationships that they still have. */
    default void deleteNodes(long[] nodes) {
        writeInBatches(nodes.length, (tx, from, to) -> tx.deleteNodes(Arrays.copyOfRange(nodes, from, to)));
    }

    /** The names of the indexes and constraints that another tool has added. */
    List<String> foreignIndexes();

    /** Writes the items from {@code from} to below {@code to}. */
    interface Batch {
        void write(Tx tx, int from, int to);
    }

    @Override
    void close();
}
