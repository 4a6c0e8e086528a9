package org.mobigraph.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mobigraph.graph.internal.backup.BackupFile;

/** A file that {@link Store#backUp} wrote, checked in full and ready for {@link Store#restore}. */
public final class Backup implements AutoCloseable {
    private final BackupFile file;

    private Backup(BackupFile file) {
        this.file = file;
    }

    /** A file that is cut off, altered, from a newer mobigraph or no backup at all is bad input. */
    public static Backup open(Path path) throws IOException {
        return new Backup(BackupFile.open(path));
    }

    /** The data sets that it holds, by name. */
    public List<Dataset> datasets() {
        return file.datasets();
    }

    BackupFile file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
