package org.mobigraph.model.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds the folder that a path names, and removes the product's own scratch and cache folders. */
public final class Folders {
    private static final int MOST_LINKS = 8;

    private Folders() {}

    /** Deletes a folder and all in it, without following links. A missing folder is fine. */
    public static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }

    /**
     * The absolute path that the system would reach, without dots or symbolic links. Its end need not exist yet, nor
     * need the target of a link.
     */
    public static Path resolved(Path path) {
        return resolved(path.toAbsolutePath(), MOST_LINKS);
    }

    private static Path resolved(Path absolute, int linksLeft) {
        Path reached = requireNonNull(absolute.getRoot());
        for (Path part : absolute) {
            Path next = reached.resolve(part).normalize();
            try {
                if (Files.exists(next)) {
                    next = next.toRealPath();
                } else if (linksLeft > 0 && Files.isSymbolicLink(next)) {
                    next = resolved(reached.resolve(Files.readSymbolicLink(next)), linksLeft - 1);
                }
            } catch (IOException e) {
                // Whoever uses the path meets the same fault, and can say more about it.
            }
            reached = next;
        }
        return reached;
    }
}
