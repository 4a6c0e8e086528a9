package org.mobigraph.ingest.synthetic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mobigraph.model.BadInputException;

/** A folder for generated files. It is marked as such, and only a marked or empty folder is ever written into. */
final class SyntheticFolder {
    private static final String MARK = "README-synthetic.txt";

    private SyntheticFolder() {}

    /** Creates the folder, or clears it of the generated files that match {@code ownFiles}. */
    static void prepare(Path folder, String description, Pattern ownFiles) throws IOException {
        if (Files.exists(folder) && !Files.exists(folder.resolve(MARK)) && !isEmptyFolder(folder)) {
            throw new BadInputException(folder + " holds other files. Give a new or empty folder.");
        }
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.walk(folder, 2)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (ownFiles.matcher(folder.relativize(file).toString().replace('\\', '/'))
                        .matches()) {
                    Files.delete(file);
                }
            }
        }
        Files.writeString(
                folder.resolve(MARK),
                "Synthetic data, made by mobigraph: " + description
                        + "\nIt describes no real place or person. Generating into this folder again replaces it.\n");
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
