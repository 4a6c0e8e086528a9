package org.mobigraph.graph.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.Folders;

/**
 * The folder of an embedded store: a {@code format} file that marks it, a {@code lock}, Neo4j's own folder, and the
 * cache.
 */
final class StoreFolder {
    private static final String FORMAT_FILE = "format";
    private static final String LOCK_FILE = "lock";
    private static final Pattern FORMAT_LINE = Pattern.compile("mobigraph store, format (\\d{1,9})\\s*");
    private static final Pattern TRANSACTION_LOG = Pattern.compile("neostore\\.transaction\\.db\\.\\d+");
    private static final int LOG_TAIL_BYTES = 4096;

    private final Path root;

    StoreFolder(Path root) {
        this.root = root;
    }

    Path root() {
        return root;
    }

    Path neo4j() {
        return root.resolve("neo4j");
    }

    /** Where a rewritten Neo4j folder is made. */
    Path next() {
        return root.resolve("neo4j-next");
    }

    private Path previous() {
        return root.resolve("neo4j-previous");
    }

    /** Puts the rewritten folder in place. The second move decides; before it, {@link #tidyRewrite} goes back. */
    void adoptNext() throws IOException {
        try {
            Files.move(neo4j(), previous(), StandardCopyOption.ATOMIC_MOVE);
            Files.move(next(), neo4j(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            tidyRewrite();
        }
    }

    void tidyRewrite() throws IOException {
        if (!Files.exists(neo4j()) && Files.exists(previous())) {
            Files.move(previous(), neo4j(), StandardCopyOption.ATOMIC_MOVE);
        }
        Folders.delete(previous());
        Folders.delete(next());
    }

    Path cache() {
        return root.resolve("cache");
    }

    Path lockFile() {
        return root.resolve(LOCK_FILE);
    }

    /** Present until Neo4j's folder has been set up in full, so that a half-made one is never trusted. */
    private Path creationMark() {
        return root.resolve("creating");
    }

    /** Whether a store is here. A newer store, or a folder that holds something else, is refused. */
    boolean exists() {
        try {
            if (!Files.exists(root)) {
                return false;
            }
            Path format = root.resolve(FORMAT_FILE);
            Matcher line = FORMAT_LINE.matcher(
                    Files.isRegularFile(format) && Files.size(format) < 100
                            ? Files.readString(format, StandardCharsets.ISO_8859_1)
                            : "");
            if (line.matches()) {
                Schema.refuseNewer(Long.parseLong(line.group(1)), root);
                return true;
            }
            if (!Files.isDirectory(root) || holdsOtherFiles()) {
                throw new BadInputException(
                        root + " is not a mobigraph store, and was left as it is. Give ‹db› a store,"
                                + " or a new or empty folder.");
            }
            return false;
        } catch (IOException e) {
            throw new StoreException("The store " + root + " cannot be read", e);
        }
    }

    private boolean holdsOtherFiles() throws IOException {
        try (Stream<Path> entries = Files.list(root)) {
            for (Path entry : entries.toList()) {
                String name = String.valueOf(entry.getFileName());
                boolean leftover = (name.equals(LOCK_FILE) || name.equals(FORMAT_FILE)) && Files.size(entry) == 0;
                if (!leftover && !name.equals(".DS_Store") && !name.equals("lost+found")) {
                    return true;
                }
            }
            return false;
        }
    }

    void createRoot() throws IOException {
        Files.createDirectories(root);
    }

    /**
     * Marks the folder as a store, and clears away a Neo4j folder whose creation was cut short. Needs the lock. True if
     * Neo4j has no folder now.
     */
    boolean prepare() throws IOException {
        if (!exists()) {
            Files.writeString(
                    root.resolve(FORMAT_FILE),
                    "mobigraph store, format " + Schema.FORMAT + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
        }
        tidyRewrite();
        if (Files.exists(creationMark()) || !Files.exists(neo4j())) {
            Files.write(creationMark(), new byte[0]);
            Folders.delete(neo4j());
        }
        return !Files.exists(neo4j());
    }

    void creationDone() throws IOException {
        Files.deleteIfExists(creationMark());
    }

    /**
     * Changes with every transaction that Neo4j commits, whoever asked for it, and can be read without starting Neo4j:
     * the length and the end of each transaction log. Empty if that cannot be read.
     */
    String fingerprint() {
        try (Stream<Path> files = Files.list(neo4j().resolve("data/transactions/neo4j"))) {
            StringBuilder fingerprint = new StringBuilder();
            for (Path log : files.filter(file -> TRANSACTION_LOG
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .sorted()
                    .toList()) {
                try (FileChannel channel = FileChannel.open(log)) {
                    ByteBuffer tail = ByteBuffer.allocate(LOG_TAIL_BYTES);
                    channel.read(tail, Math.max(0, channel.size() - LOG_TAIL_BYTES));
                    CRC32C checksum = new CRC32C();
                    checksum.update(tail.flip());
                    fingerprint
                            .append(channel.size())
                            .append(':')
                            .append(checksum.getValue())
                            .append(' ');
                }
            }
            return Files.exists(creationMark()) ? "" : fingerprint.toString();
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
