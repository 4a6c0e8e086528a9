package org.mobigraph.graph.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    private final Path typed;
    private final Path root;

    StoreFolder(Path typed) {
        this.typed = typed;
        // Neo4j takes no path with dots in it.
        root = Folders.resolved(typed);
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

    /**
     * Written once the creation mark is gone, so that both are here only if a store was copied over a half-made one.
     */
    private Path completionMark() {
        return root.resolve("created");
    }

    /** Needs the lock, as a running Neo4j begins and removes logs. */
    void refuseMixed() throws IOException {
        boolean overHalfMade = Files.exists(creationMark())
                && Files.exists(neo4j())
                && (Files.exists(completionMark()) || Files.exists(cache().resolve(ProjectionCache.CATALOG)));
        if (overHalfMade || logs().areMixed()) {
            throw new BadInputException("The folder " + this + " mixes the files of two stores, as when a copy is laid"
                    + " over a store. It was left as it is. Move it aside, and put the copy into a new, empty folder."
                    + " 'mobigraph backup' and 'mobigraph restore' are safe from this.");
        }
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
                Schema.refuseNewer(Long.parseLong(line.group(1)), this);
                return true;
            }
            if (!Files.isDirectory(root) || holdsOtherFiles()) {
                throw new BadInputException(
                        this + " is not a mobigraph store, and was left as it is. Give ‹db› a store,"
                                + " or a new or empty folder.");
            }
            return false;
        } catch (IOException e) {
            throw new StoreException("The store " + this + " cannot be read", e);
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

    /** Gives the nearest folder that was there before, which may be the root itself. */
    Path createRoot() throws IOException {
        Path existing = root;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        Files.createDirectories(root);
        return existing;
    }

    /** Takes away a store whose first start failed, and the folders below {@code existing} that were made for it. */
    void discard(Path existing) {
        try {
            // The marks go last, so that a kill meanwhile leaves what the next start clears away.
            for (Path made : List.of(neo4j(), cache(), creationMark(), root.resolve(FORMAT_FILE), lockFile())) {
                Folders.delete(made);
            }
            for (Path made = root; made != null && !made.equals(existing); made = made.getParent()) {
                Files.delete(made);
            }
        } catch (IOException | UncheckedIOException e) {
            // The failure that led here is the one to report, and the next start clears away the rest.
        }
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
            Files.deleteIfExists(completionMark());
            Files.deleteIfExists(cache().resolve(ProjectionCache.CATALOG));
            Files.write(creationMark(), new byte[0]);
            Folders.delete(neo4j());
        }
        return !Files.exists(neo4j());
    }

    void creationDone() throws IOException {
        Files.deleteIfExists(creationMark());
        if (!Files.exists(completionMark())) {
            Files.write(completionMark(), new byte[0]);
        }
    }

    private TransactionLogs logs() {
        return new TransactionLogs(neo4j().resolve("data/transactions/neo4j"));
    }

    /** Changes with every transaction, and can be read without starting Neo4j. Empty if it cannot be told. */
    String fingerprint() {
        try {
            return Files.exists(creationMark()) ? "" : logs().fingerprint();
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }

    @Override
    public String toString() {
        return typed.toString();
    }
}
