package org.mobigraph.bench.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.regions.RegionFile;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;

/** A scratch folder whose files are read as an import reads them. */
final class FuzzedFiles {
    private final Path folder;

    FuzzedFiles() {
        try {
            folder = Files.createTempDirectory("mobigraph-fuzz");
            folder.toFile().deleteOnExit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** No bytes stand for no file. */
    void write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        Files.deleteIfExists(file);
        if (content.length > 0) {
            Files.write(file, content);
        }
    }

    void read(String name) {
        read(
                name,
                file -> RegionFile.read(
                        List.of(file), Regions.of(List.of()), Columns.USUAL, ReadOptions.DETECT, new Notes()));
    }

    void readFlows(String name) {
        read(name, file -> FlowImport.read(FlowImportOptions.of(List.of(file)), Progress.SILENT)
                .close());
    }

    void read(String name, Consumer<Path> reader) {
        try {
            reader.accept(folder.resolve(name));
        } catch (BadInputException refusal) {
            // The one failure that is allowed.
        }
    }
}
