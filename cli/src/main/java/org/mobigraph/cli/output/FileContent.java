package org.mobigraph.cli.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.mobigraph.model.Table;

/** The text of a file that is yet to be written. */
public interface FileContent {
    void writeTo(Writer out) throws IOException;

    static FileContent csv(Table table) {
        return csv(table, table.columns());
    }

    static FileContent csv(Table table, List<String> columns) {
        return out -> new CsvTableWriter(out).write(table, columns);
    }

    /** The same text, of which several threads make a block of rows each. */
    static FileContent csv(Table table, int threads) {
        return out -> CsvTableWriter.inBlocks(table, threads, out);
    }

    /** The file is whole or as it was, even if writing fails. */
    default void saveAs(Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try (Writer out = Files.newBufferedWriter(partial)) {
                writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
