package org.mobigraph.graph.internal.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.embedded.EmbeddedSettings;
import org.neo4j.kernel.impl.transaction.log.entry.LogHeader;
import org.neo4j.kernel.impl.transaction.log.entry.LogHeaderReader;
import org.neo4j.memory.EmptyMemoryTracker;

/** What Neo4j's logs tell about a store without starting it. */
record TransactionLogs(Path folder) {
    private static final String TRANSACTIONS = "neostore.transaction.db.";
    private static final String CHECKPOINTS = "checkpoint.";
    private static final int FINGERPRINT_BYTES = 4096;

    /** Enough for the entry that commits a transaction. */
    private static final int COMMIT_BYTES = 32;

    /** Less than half of the size at which Neo4j begins the next log of checkpoints. */
    private static final long SHORT_CHECKPOINTS_BYTES = 100_000;

    /**
     * Changes with every transaction that Neo4j commits, whoever asked for it: the length and the end of each log.
     */
    String fingerprint() throws IOException {
        StringBuilder fingerprint = new StringBuilder();
        for (Path log : numbered(TRANSACTIONS).values()) {
            CRC32C checksum = new CRC32C();
            checksum.update(tail(log, FINGERPRINT_BYTES));
            fingerprint
                    .append(Files.size(log))
                    .append(':')
                    .append(checksum.getValue())
                    .append(' ');
        }
        return fingerprint.toString();
    }

    /**
     * Whether the logs are not one history. Copying a store over another replaces the files of the same name and leaves
     * the rest, and Neo4j would replay those onto data that they do not belong to.
     */
    boolean areMixed() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        NavigableMap<Long, Path> transactions = numbered(TRANSACTIONS);
        NavigableMap<Long, Path> checkpoints = numbered(CHECKPOINTS);
        if (transactions.size() <= 1 && checkpoints.size() <= 1) {
            return false;
        }
        for (Map.Entry<Long, Path> log : transactions.entrySet()) {
            Map.Entry<Long, Path> next = transactions.higherEntry(log.getKey());
            if (next != null && (next.getKey() != log.getKey() + 1 || !leadsTo(log.getValue(), next.getValue()))) {
                return true;
            }
        }
        for (Map.Entry<Long, Path> log : checkpoints.entrySet()) {
            Long next = checkpoints.higherKey(log.getKey());
            if (next != null && (next != log.getKey() + 1 || Files.size(log.getValue()) < SHORT_CHECKPOINTS_BYTES)) {
                return true;
            }
        }
        return false;
    }

    /** A log's header names its store, and the last transaction of the log before it. */
    private static boolean leadsTo(Path log, Path next) throws IOException {
        LogHeader own = header(log);
        LogHeader following = header(next);
        if (own == null || following == null) {
            // A crash while a log is begun leaves it without a header, and Neo4j mends that.
            return true;
        }
        if (!Objects.equals(own.getStoreId(), following.getStoreId())) {
            return false;
        }
        long last = following.getLastAppendIndex();
        ByteBuffer end = tail(log, COMMIT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return Files.size(log) >= EmbeddedSettings.LOG_ROTATION_BYTES
                || own.getLastAppendIndex() == last
                || IntStream.rangeClosed(0, end.limit() - Long.BYTES).anyMatch(at -> end.getLong(at) == last);
    }

    private static @Nullable LogHeader header(Path log) throws IOException {
        try (FileChannel channel = FileChannel.open(log)) {
            return LogHeaderReader.readLogHeader(channel, false, log, EmptyMemoryTracker.INSTANCE);
        }
    }

    private static ByteBuffer tail(Path log, int bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(log)) {
            ByteBuffer tail = ByteBuffer.allocate(bytes);
            channel.read(tail, Math.max(0, channel.size() - bytes));
            return tail.flip();
        }
    }

    private NavigableMap<Long, Path> numbered(String prefix) throws IOException {
        NavigableMap<Long, Path> logs = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.startsWith(prefix) && name.substring(prefix.length()).matches("\\d{1,18}")) {
                    logs.put(Long.valueOf(name.substring(prefix.length())), file);
                }
            }
        }
        return logs;
    }
}
