package org.mobigraph.graph.internal.folder;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mobigraph.graph.internal.bulk.BulkLoader;
import org.mobigraph.graph.internal.bulk.StoreCopy;
import org.mobigraph.graph.internal.embedded.EmbeddedDatabase;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.model.Progress;

/**
 * Copying a store into a fresh Neo4j folder, which is the only way to give space back to the disk.
 *
 * @param leftOut the nodes that are not copied, with their relationships
 * @param links how many relationships remain
 */
record Rewrite(StoreFolder folder, EmbeddedDatabase database, long[] leftOut, long links) {
    /** An estimate of how many relationships can be copied in the time that deleting one takes. */
    private static final long COPIES_A_DELETION = 3;

    static Rewrite ofAll(StoreFolder folder, EmbeddedDatabase database) {

        new DiskRoom(folder).require(database.linkCount());
        return new Rewrite(folder, database, new long[0], database.linkCount());
    }

    /** Empty where deleting the data set's {@code dropped} relationships is quicker, or the disk may be too small. */
    static Optional<Rewrite> without(String dataset, long dropped, StoreFolder folder, EmbeddedDatabase database) {
        long kept = database.linkCount() - dropped;
        boolean pays = dropped >= BulkLoader.WORTH_IT
                && kept <= COPIES_A_DELETION * dropped
                && new DiskRoom(folder).isAmpleFor(kept);
        return pays
                ? Optional.of(new Rewrite(folder, database, Changes.allNodes(database, dataset), kept))
                : Optional.empty();
    }

    /** Closes the database. Its folder is untouched until the new one is whole, with its indexes. */
    void run(Progress progress) throws IOException {
        try {
            database.readAll(tx -> StoreCopy.write(tx, leftOut, links, folder.next(), progress));
            List<String> indexes = database.foreignIndexStatements();
            DiskWatch.await(folder.root(), () -> {
                try (EmbeddedDatabase copy = EmbeddedDatabase.start(folder.next())) {
                    copy.createIndexes(indexes);
                }
                database.close();
                return database;
            });
            folder.adoptNext();
        } finally {
            folder.tidyRewrite();
        }
    }
}
