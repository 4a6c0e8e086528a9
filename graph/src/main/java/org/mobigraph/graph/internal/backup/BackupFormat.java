package org.mobigraph.graph.internal.backup;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.site.Catalog;

/**
 * The frame of a backup file, which docs/backups.md describes: a line with the version, blocks of nodes, blocks of
 * relationships, and the SHA-256 of all that. It names no file or folder, so none can be written from it.
 */
final class BackupFormat {
    /** Raised whenever an older release would misread a file. Every later release reads each earlier version. */
    static final int VERSION = 1;

    static final String FIRST_WORDS = "mobigraph backup, format ";
    static final byte NODES = 'N';
    static final byte LINKS = 'L';

    /** A block's kind, and its sizes unpacked and packed. */
    static final int BLOCK_HEAD_BYTES = 1 + 2 * Integer.BYTES;

    static final int CHECKSUM_BYTES = 32;

    /** The labels of the store's own bookkeeping, which no backup holds. */
    static final Set<String> LEFT_OUT = Set.of(Schema.STORE, Schema.PENDING, Schema.STAGED);

    private BackupFormat() {}

    static MessageDigest checksum() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    static boolean isDataset(List<String> labels, Props props) {
        return labels.contains(Schema.DATASET) && Catalog.isDataset(props);
    }

    /** The data set of which a node is a part by its labels and keys, whether or not there is one of that name. */
    static @Nullable String claimedBy(List<String> labels, Props props) {
        if (isDataset(labels, props)) {
            return props.optional(Schema.NAME, String.class);
        }
        return Collections.disjoint(labels, Schema.CONTENT_LABELS)
                ? null
                : props.optional(Schema.DATASET_KEY, String.class);
    }
}
