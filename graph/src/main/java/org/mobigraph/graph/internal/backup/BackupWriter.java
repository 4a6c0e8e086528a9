package org.mobigraph.graph.internal.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.model.Progress;
import org.mobigraph.model.internal.text.Words;

/**
 * Writes a store's graph, or some of its data sets, as one file. It only reads, so the store may be served meanwhile.
 */
public final class BackupWriter {
    /** Following each node's relationships takes about this many times as long as reading them in their order. */
    private static final int COST_OF_FOLLOWING = 4;

    private final Database database;
    private final Catalog catalog;
    private final Set<String> chosen;
    private final boolean whole;
    private final Progress progress;

    /** {@code only} names the data sets; if it is empty, the whole graph is written. */
    public BackupWriter(Database database, Catalog catalog, Set<String> only, Progress progress) {
        this.database = database;
        this.catalog = catalog;
        this.progress = progress;
        whole = only.isEmpty();
        chosen = whole ? catalog.names() : only;
    }

    /** The file is whole or as it was, also after a kill. Gives notes on what it holds beside the data sets. */
    public List<String> writeTo(Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        // The name is fixed, so that the next backup takes away what a killed one left.
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        List<String> notes;
        try (FileChannel channel = FileChannel.open(
                partial, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            if (channel.tryLock() == null) {
                throw new StoreException("Another backup is being written to " + file + ".");
            }
            try (BackupOutput out =
                    new BackupOutput(new BufferedOutputStream(Channels.newOutputStream(channel.truncate(0))))) {
                notes = write(out);
                channel.force(true);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
        return notes;
    }

    private List<String> write(BackupOutput out) throws IOException {
        List<String> notes = new ArrayList<>(writeNodes(out));
        writeLinks(out);
        if (Changes.anyPending(database) || !database.read(Catalog::read).equals(catalog)) {
            throw new StoreException(
                    "Another command changed the store meanwhile, so no backup was written. Run this again.");
        }
        out.finish();
        List<String> indexes = database.foreignIndexes();
        if (!indexes.isEmpty()) {
            notes.add("A backup holds no indexes or constraints. After a restore, add your own again: "
                    + Words.some(indexes) + ".");
        }
        return notes;
    }

    private List<String> writeNodes(BackupOutput out) {
        OwnNodes own = new OwnNodes(catalog.names(), chosen);
        database.visit(tx -> tx.forEachNode(node -> {
            if (Collections.disjoint(node.labels(), BackupFormat.LEFT_OUT) && (own.sort(node) || whole)) {
                out.node(node);
            }
        }));
        long[] kept = whole ? new long[0] : own.goingAlong(database);
        database.inBatches(kept, (tx, some) -> tx.forEachNodeAmong(some, out::node));
        int held = whole ? own.count() : kept.length;
        List<String> notes = new ArrayList<>();
        if (held > 0) {
            notes.add("The backup also holds " + Words.count(held, "node") + " that you added.");
        }
        if (held < own.count()) {
            notes.add("Left out, as linked to another data set or to none of these: "
                    + Words.count(own.count() - held, "node") + " that you added.");
        }
        return notes;
    }

    private void writeLinks(BackupOutput out) {
        long[] nodes = out.beginLinks();
        long wanted = relationships(chosen);
        boolean following = COST_OF_FOLLOWING * wanted < relationships(catalog.names());
        long total = following ? wanted : relationships(catalog.names());
        AtomicLong seen = new AtomicLong();
        Consumer<Tx.AnyLink> visitor = link -> {
            out.link(link);
            if (seen.incrementAndGet() % Database.BATCH == 0) {
                progress.report("Backing up", Math.min(seen.get(), total), total);
            }
        };
        if (following) {
            database.inBatches(nodes, (tx, some) -> tx.forEachLinkAt(some, true, visitor));
        } else {
            database.forEachLink(visitor);
        }
    }

    private long relationships(Set<String> names) {
        return catalog.entries().stream()
                .filter(entry -> names.contains(entry.name()))
                .mapToLong(entry -> entry.dataset().relationships())
                .sum();
    }
}
