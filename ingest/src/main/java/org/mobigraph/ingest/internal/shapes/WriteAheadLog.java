package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.files.ScratchCopy;
import org.mobigraph.ingest.internal.files.Source;
import org.sqlite.SQLiteConfig;

/**
 * While an editor has a database open, SQLite keeps saved changes in a log beside it. Reading that log writes to the
 * database, so it is done on a copy.
 */
final class WriteAheadLog {
    private static final String ENDING = "-wal";

    private WriteAheadLog() {}

    /** The database as one file that has all saved changes. */
    static Path applied(Source database, Bundle files) throws IOException {
        Path file = database.file();
        Optional<Source> member = files.members().stream()
                .filter(other -> other.relativeName().equals(database.relativeName() + ENDING))
                .findFirst();
        Path log = member.isPresent() ? member.get().file() : Path.of(file.toRealPath() + ENDING);
        return Files.isRegularFile(log) && Files.size(log) > 0 ? merged(file, log) : file;
    }

    private static Path merged(Path file, Path log) throws IOException {
        Path copy = copy(file);
        Path copiedLog = Files.move(copy(log), Path.of(copy + ENDING));
        try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + copy.toUri());
                Statement statement = database.createStatement()) {
            statement.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            return copy;
        } catch (SQLException e) {
            throw new IOException("its write-ahead log cannot be read", e);
        } finally {
            Files.deleteIfExists(copiedLog);
            Files.deleteIfExists(Path.of(copy + "-shm"));
        }
    }

    private static Path copy(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ScratchCopy.of(in);
        }
    }
}
