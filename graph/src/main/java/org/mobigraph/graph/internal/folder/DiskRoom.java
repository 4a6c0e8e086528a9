package org.mobigraph.graph.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/** What fits on the disk of a store. */
record DiskRoom(StoreFolder folder) {
    /** Less than any relationship takes, so that nothing that would fit is refused. */
    private static final long BYTES_A_LINK = 150;

    /** Twice what a weekly flow takes. */
    private static final long AMPLE_BYTES_A_LINK = 720;

    /** Refuses only what cannot fit. */
    void require(long links) {
        if (BYTES_A_LINK * links > freeBytes()) {
            throw new BadInputException("This needs at least " + Words.rounded(BYTES_A_LINK * links / 1e9, 2)
                    + " GB on the disk of " + folder + ", which has " + Words.rounded(freeBytes() / 1e9, 2)
                    + " GB free. Nothing was changed. Free some, or give ‹db› a folder on another disk.");
        }
    }

    /** For work that has another way, and so should not risk a full disk. */
    boolean isAmpleFor(long links) {
        return AMPLE_BYTES_A_LINK * links <= freeBytes();
    }

    /** Unlimited if it cannot be told. */
    private long freeBytes() {
        Path existing = folder.root().toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing.toFile().getTotalSpace() == 0
                ? Long.MAX_VALUE
                : existing.toFile().getUsableSpace();
    }
}
