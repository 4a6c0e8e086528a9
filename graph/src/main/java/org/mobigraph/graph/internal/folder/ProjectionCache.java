package org.mobigraph.graph.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Folders;

/**
 * Projections as files beside the store. A key names one state of the data for ever, so an entry is never stale. A
 * damaged file is a miss, and a failure to write costs only time.
 */
public final class ProjectionCache {
    /** The key of the list of data sets. */
    static final String CATALOG = "catalog";

    /** Keys come from the store, which another tool may have written, and must not lead out of the folder. */
    private static final Pattern KEY = Pattern.compile("[\\w-]+");

    /** Part of every checksum: raise it whenever a binary form changes. */
    private static final int FORM = 6;

    private static final int CHUNK = 1 << 20;

    private final @Nullable Path folder;

    /** Without a folder nothing is kept. */
    public ProjectionCache(@Nullable Path folder) {
        this.folder = folder;
    }

    public Optional<ByteBuffer> get(String key) {
        if (folder == null || !KEY.matcher(key).matches()) {
            return Optional.empty();
        }
        try (FileChannel file = FileChannel.open(folder.resolve(key))) {
            if (file.size() < Long.BYTES || file.size() > Integer.MAX_VALUE) {
                return Optional.empty();
            }
            // Windows cannot replace a file while it is mapped, and the small catalog is replaced at every change.
            ByteBuffer bytes = file.size() > CHUNK
                    ? file.map(FileChannel.MapMode.READ_ONLY, 0, file.size())
                    : ByteBuffer.wrap(Channels.newInputStream(file).readAllBytes());
            long expected = bytes.getLong();
            return checksum(key, bytes) == expected ? Optional.of(bytes) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public void put(String key, ByteBuffer bytes) {
        if (folder == null || !KEY.matcher(key).matches()) {
            return;
        }
        Path partial = folder.resolve(UUID.randomUUID() + ".partial");
        try {
            Files.createDirectories(folder);
            try (FileChannel file =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                file.write(ByteBuffer.allocate(Long.BYTES).putLong(0, checksum(key, bytes)));
                for (int at = bytes.position(); at < bytes.limit(); ) {
                    at += file.write(bytes.slice(at, Math.min(CHUNK, bytes.limit() - at)));
                }
            }
            Files.move(partial, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            remove(partial);
        }
    }

    /** Removes every entry but these. */
    public void retain(Predicate<String> keys) {
        if (folder == null) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> !keys.test(String.valueOf(file.getFileName()))).forEach(ProjectionCache::remove);
        } catch (IOException | UncheckedIOException e) {
            // No folder yet, or one that cannot be changed: there is nothing to tidy.
        }
    }

    private static void remove(Path file) {
        try {
            Folders.delete(file);
        } catch (IOException e) {
            // No key leads to it any more, so it only takes space.
        }
    }

    private static long checksum(String key, ByteBuffer bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(FORM);
        checksum.update(key.getBytes(UTF_8));
        checksum.update(bytes.duplicate());
        return checksum.getValue();
    }
}
