package org.mobigraph.graph.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.StoreOptions;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.records.CaseRecords;
import org.mobigraph.graph.internal.records.FlowAppend;
import org.mobigraph.graph.internal.records.SettingRecords;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Progress;
import org.mobigraph.model.internal.text.Words;

/**
 * Makes changes of any size all or nothing, although they take many transactions.
 *
 * <p>A change first writes a {@code PendingChange} node that says what is to be done if it stops there, and one small
 * transaction decides it. Every step can be repeated, so {@link #recover} may itself be interrupted.
 */
public final class Changes {
    private static final String STEP = "step";
    /** No data set's name can start so. */
    public static final String STAGED = "~staged ";

    private static final int NODES_PER_SCAN = 50;

    /** What remains to be done with the pending node's data set. */
    public enum Step {
        /** Delete its nodes: it was dropped, or its import never finished. */
        DELETE,
        /** Delete its nodes, and then give the staged ones its name. */
        REPLACE,
        /** Give the staged nodes its name. */
        RENAME,
        /** Take the days that its weeks do not list out of its flows. */
        UNDO_APPEND,
        /** Delete the cases that are not of its revision. */
        TIDY_CASES,
        /** Delete the nodes that a restore has marked as staged. */
        DISCARD_STAGED,
        /** Take that mark off them. */
        ADOPT_STAGED
    }

    private Changes() {}

    /** Whether the database is marked as a store. A newer format is refused. */
    public static boolean hasFormat(Database database, Object store) {
        List<Tx.Node> marks = database.read(tx -> tx.nodes(Schema.STORE, null));
        marks.forEach(mark -> Schema.refuseNewer(mark.props().whole(Schema.FORMAT_KEY), store));
        return !marks.isEmpty();
    }

    /** Runs a change, and words a failure for the user. */
    public static void guarded(Site store, Runnable change) {
        try {
            change.run();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new StoreException(
                    "The change to " + store
                            + " failed. The next command will find the old data or the new, whole. The cause",
                    e);
        }
    }

    public static Props pending(Step step, String dataset) {
        return new Props().with(STEP, Words.keyword(step)).with(Schema.DATASET_KEY, dataset);
    }

    /**
     * Stores a data set, in place of any with its name, whose settings stay. {@code contents} gives its nodes under a
     * name.
     */
    public static void put(Database database, String name, Function<String, Contents> contents, Progress progress) {
        boolean replacing = database.read(tx -> Catalog.datasetNode(tx, name)).isPresent();
        String staging = replacing ? STAGED + name : name;
        Contents staged = contents.apply(staging);
        database.write(tx -> tx.createNode(Schema.PENDING, pending(Step.DELETE, staging)));
        staged.write(database, progress);
        database.write(tx -> {
            tx.deleteNodes(tx.nodeIds(Schema.PENDING, staging));
            Props node = staged.datasetNode().with(Schema.NAME, name);
            if (replacing) {
                Props old = retire(tx, name);
                if (old.text("kind").equals(node.text("kind"))) {
                    node.withAll(SettingRecords.props(SettingRecords.read(old)));
                }
            }
            tx.createNode(Schema.DATASET, node);
        });
        finish(database, progress);
    }

    /** Decides that a data set gives way to the one that is staged for its name. Gives its node's properties. */
    public static Props retire(Tx tx, String name) {
        Tx.Node old = Catalog.datasetNode(tx, name).orElseThrow();
        tx.deleteNodes(old.id());
        tx.createNode(Schema.PENDING, pending(Step.REPLACE, name));
        return old.props();
    }

    /** Stores a data set's cases, in place of any that it has; what users added to those may be carried over. */
    public static void putCases(
            Database database, String name, CaseCounts cases, boolean keepAdditions, Progress progress) {
        CaseRecords.write(database, name, cases, keepAdditions, progress);
        finish(database, progress);
    }

    public static void drop(Database database, String name, Progress progress) {
        database.write(tx -> Catalog.datasetNode(tx, name).ifPresent(node -> {
            tx.deleteNodes(node.id());
            tx.createNode(Schema.PENDING, pending(Step.DELETE, name));
        }));
        finish(database, progress);
    }

    public static boolean anyPending(Database database) {
        return !pendingNodes(database).isEmpty();
    }

    private static List<Tx.Node> pendingNodes(Database database) {
        return database.read(tx -> tx.nodes(Schema.PENDING, null)).stream()
                .filter(node -> node.props().has(STEP) && node.props().has(Schema.DATASET_KEY))
                .toList();
    }

    /** Finishes or undoes whatever an interrupted change left. */
    public static void recover(Database database, StoreOptions options) {
        if (anyPending(database)) {
            options.notices().accept("An earlier change was interrupted. Tidying up after it.");
            finish(database, options.progress());
        }
    }

    /** Carries out every pending step. */
    public static void finish(Database database, Progress progress) {
        for (Tx.Node pending : pendingNodes(database)) {
            String name = pending.props().text(Schema.DATASET_KEY);
            switch (Words.constant(Step.class, pending.props().text(STEP))) {
                case DELETE -> delete(database, contentNodes(database, name), progress);
                case REPLACE -> {
                    delete(database, contentNodes(database, name), progress);
                    database.write(tx -> tx.updateNode(pending.id(), pending(Step.RENAME, name)));
                    rename(database, name);
                }
                case RENAME -> rename(database, name);
                case DISCARD_STAGED -> delete(database, staged(database), progress);
                case ADOPT_STAGED -> {
                    long[] nodes = staged(database);
                    database.writeInBatches(
                            nodes.length,
                            (tx, from, to) -> tx.removeLabel(Schema.STAGED, Arrays.copyOfRange(nodes, from, to)));
                }
                case TIDY_CASES -> CaseRecords.tidy(database, name);
                case UNDO_APPEND -> FlowAppend.undo(database, name, pending.props());
            }
            database.write(tx -> tx.deleteNodes(pending.id()));
        }
    }

    /** All nodes of a data set, its own too, in ascending order. */
    public static long[] allNodes(Database database, String dataset) {
        return LongStream.concat(
                        Arrays.stream(contentNodes(database, dataset)),
                        database.read(tx -> Catalog.datasetNode(tx, dataset)).stream()
                                .mapToLong(Tx.Node::id))
                .sorted()
                .toArray();
    }

    private static long[] contentNodes(Database database, String dataset) {
        return database.read(tx -> Schema.CONTENT_LABELS.stream()
                .flatMapToLong(label -> Arrays.stream(tx.nodeIds(label, dataset)))
                .sorted()
                .distinct()
                .toArray());
    }

    private static long[] staged(Database database) {
        return database.read(tx -> tx.nodeIds(Schema.STAGED, null));
    }

    /** The links that leave the nodes go first, as they are too many for the transactions that delete the nodes. */
    private static void delete(Database database, long[] nodes, Progress progress) {
        for (int next = 0; next < nodes.length; ) {
            List<Long> links = new ArrayList<>();
            int first = next;
            next = database.read(tx -> {
                links.clear();
                int end = first;
                for (; end < nodes.length && links.size() < Database.BATCH; end += NODES_PER_SCAN) {
                    long[] some = Arrays.copyOfRange(nodes, end, Math.min(nodes.length, end + NODES_PER_SCAN));
                    tx.forEachLinkFrom(some, null, link -> links.add(link.id()));
                }
                return Math.min(end, nodes.length);
            });
            deleteLinks(database, links);
            progress.report("Deleting", next, nodes.length);
        }
        database.deleteNodes(nodes);
    }

    public static void deleteLinks(Database database, List<Long> links) {
        database.writeInBatches(
                links.size(),
                (tx, from, to) -> tx.deleteLinks(links.subList(from, to).stream()
                        .mapToLong(Long::longValue)
                        .toArray()));
    }

    private static void rename(Database database, String name) {
        long[] nodes = contentNodes(database, STAGED + name);
        Props renamed = new Props().with(Schema.DATASET_KEY, name);
        database.writeInBatches(
                nodes.length,
                (tx, from, to) -> tx.updateNodes(Arrays.stream(nodes, from, to)
                        .mapToObj(id -> new Tx.Node(id, renamed))
                        .toList()));
    }
}
