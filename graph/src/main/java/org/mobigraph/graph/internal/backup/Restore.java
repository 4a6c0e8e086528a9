package org.mobigraph.graph.internal.backup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;

/**
 * Brings a backup into a store, all or nothing. Its data sets are staged as an import's are, and its other nodes under
 * a label, until one transaction decides.
 *
 * <p>A user's own node that the store has already, with the same labels and properties, is used rather than made twice,
 * and so is a relationship between two such nodes.
 */
public final class Restore {
    private final BackupFile backup;
    private final Set<String> names;

    /** By data set. A revision names a file in the cache, so none is taken from the backup. */
    private final Map<String, String> casesRevisions;

    private final Progress progress;

    public Restore(BackupFile backup, Progress progress) {
        this.backup = backup;
        this.progress = progress;
        names = backup.names();
        casesRevisions = names.stream().collect(Collectors.toMap(name -> name, name -> Catalog.newRevision()));
    }

    /** For a store that is not there yet. */
    public Contents.Whole asNewStore() {
        return new Contents.Whole(
                () -> StreamSupport.stream(backup.nodeSets().spliterator(), false)
                        .map(set -> new Contents.Nodes(
                                set.labels(),
                                set.count(),
                                at -> revised(set.labels(), set.props().apply(at))))
                        .iterator(),
                backup.nodeCount(),
                backup.linkSets(),
                backup.linkCount());
    }

    private Optional<String> owner(List<String> labels, Props props) {
        return Optional.ofNullable(BackupFormat.claimedBy(labels, props)).filter(names::contains);
    }

    private Props revised(List<String> labels, Props props) {
        String owner = owner(labels, props).orElse(null);
        boolean isHead = BackupFormat.isDataset(labels, props);
        if (owner != null && props.has(Schema.REVISION)) {
            if (isHead || labels.contains(Schema.WEEK)) {
                props.with(Schema.REVISION, Catalog.newRevision());
            } else if (labels.contains(Schema.CASES)) {
                props.with(Schema.REVISION, casesRevisions.get(owner));
            }
        }
        return isHead && props.has(Schema.CASES_REVISION)
                ? props.with(Schema.CASES_REVISION, casesRevisions.get(owner))
                : props;
    }

    /** Data sets of the same names are replaced. */
    public void into(Database database) {
        new Staging(database).run();
    }

    private final class Staging {
        private final Database database;
        private final Set<String> stored;
        private final Twins twins;

        /** By a node's place in the file, its id in the store. */
        private final long[] ids = new long[Math.toIntExact(backup.nodeCount())];

        private final BitSet reused = new BitSet();

        /** What makes each staged data set's node a data set, by its place in the file. */
        private final Map<Integer, Props> heads = new HashMap<>();

        /** By type. They touch no staged node, so nothing would take them away again: the decision makes them. */
        private final Map<String, List<Tx.Link>> amongReused = new HashMap<>();

        Staging(Database database) {
            this.database = database;
            stored = database.read(Catalog::read).names();
            twins = new Twins(
                    database, Stream.concat(stored.stream(), names.stream()).collect(Collectors.toSet()));
        }

        void run() {
            database.write(tx -> {
                names.forEach(
                        name -> tx.createNode(Schema.PENDING, Changes.pending(Changes.Step.DELETE, staging(name))));
                tx.createNode(Schema.PENDING, Changes.pending(Changes.Step.DISCARD_STAGED, ""));
            });
            int first = 0;
            for (Contents.Nodes nodes : backup.nodeSets()) {
                stage(nodes, first);
                first += nodes.count();
            }
            long done = 0;
            for (Contents.Links links : backup.linkSets()) {
                stage(links);
                done += links.count();
                progress.report("Storing", done, backup.linkCount());
            }
            database.write(this::decide);
            Changes.finish(database, progress);
        }

        private String staging(String name) {
            return stored.contains(name) ? Changes.STAGED + name : name;
        }

        private void stage(Contents.Nodes nodes, int first) {
            Map<Integer, Props> parts = new LinkedHashMap<>();
            Map<Integer, Props> marked = new LinkedHashMap<>();
            for (int at = 0; at < nodes.count(); at++) {
                Props props = revised(nodes.labels(), nodes.props().apply(at));
                String owner = owner(nodes.labels(), props).orElse(null);
                if (owner == null) {
                    refuseIntruder(BackupFormat.claimedBy(nodes.labels(), props));
                    Long twin = twins.takeNode(nodes.labels(), props);
                    if (twin == null) {
                        marked.put(first + at, props);
                    } else {
                        ids[first + at] = twin;
                        reused.set(first + at);
                    }
                } else if (BackupFormat.isDataset(nodes.labels(), props)) {
                    heads.put(
                            first + at,
                            new Props().with(Schema.NAME, owner).with(Schema.REVISION, props.text(Schema.REVISION)));
                    marked.put(
                            first + at,
                            props.with(Schema.NAME, Changes.STAGED + owner).with(Schema.REVISION, null));
                } else {
                    parts.put(first + at, props.with(Schema.DATASET_KEY, staging(owner)));
                }
            }
            create(nodes.labels(), parts);
            create(
                    Stream.concat(nodes.labels().stream(), Stream.of(Schema.STAGED))
                            .toList(),
                    marked);
        }

        private void refuseIntruder(@Nullable String claimed) {
            if (claimed != null && (stored.contains(claimed) || claimed.startsWith(Changes.STAGED))) {
                throw new BadInputException("The backup has a node that would become part of the stored data set '"
                        + claimed + "', which the backup does not hold. Restore it into another store.");
            }
        }

        private void create(List<String> labels, Map<Integer, Props> nodes) {
            if (!nodes.isEmpty()) {
                database.write(tx -> {
                    Iterator<Integer> places = nodes.keySet().iterator();
                    Arrays.stream(tx.createNodes(labels, List.copyOf(nodes.values())))
                            .forEach(id -> ids[places.next()] = id);
                });
            }
        }

        private void stage(Contents.Links links) {
            List<Tx.Link> staged = new ArrayList<>();
            for (int at = 0; at < links.count(); at++) {
                int from = links.from().applyAsInt(at);
                int to = links.to().applyAsInt(at);
                Tx.Link link = new Tx.Link(-1, ids[from], ids[to], links.props().apply(at));
                if (!reused.get(from) || !reused.get(to)) {
                    staged.add(link);
                } else if (!twins.takeLink(links.type(), link)) {
                    amongReused
                            .computeIfAbsent(links.type(), type -> new ArrayList<>())
                            .add(link);
                }
            }
            database.writeInBatches(
                    staged.size(), (tx, from, to) -> tx.createLinks(links.type(), staged.subList(from, to)));
        }

        private void decide(Tx tx) {
            tx.deleteNodes(tx.nodeIds(Schema.PENDING, ""));
            for (String name : names) {
                tx.deleteNodes(tx.nodeIds(Schema.PENDING, staging(name)));
                if (stored.contains(name)) {
                    Changes.retire(tx, name);
                }
            }
            heads.forEach((place, props) -> tx.updateNode(ids[place], props));
            amongReused.forEach(tx::createLinks);
            tx.createNode(Schema.PENDING, Changes.pending(Changes.Step.ADOPT_STAGED, ""));
        }
    }
}
