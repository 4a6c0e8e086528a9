package org.mobigraph.bench.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mobigraph.ingest.CaseImport;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.epidemics.AgeFile;
import org.mobigraph.ingest.epidemics.ContactFile;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

/** Reads the input as each kind of table. Its length picks the kind. */
public final class TableFuzzer {
    private static final FuzzedFiles FILES = new FuzzedFiles();
    private static final String NAME = "table.csv";
    private static final Regions REGIONS =
            Regions.of(Stream.of("A", "B", "01").map(Region::of).toList()).withAliases(Map.of("Alfa", "A"));
    private static final List<Consumer<Path>> READERS = List.of(
            file -> FILES.readFlows(NAME),
            file -> RegionImport.read(REGIONS, RegionImportOptions.of(List.of(file)))
                    .tables(),
            file -> CaseImport.read(List.of(file), REGIONS, Columns.USUAL, false, ReadOptions.DETECT, Progress.SILENT)
                    .tables(),
            file -> CaseImport.read(List.of(file), REGIONS, Columns.USUAL, true, ReadOptions.DETECT, Progress.SILENT)
                    .tables(),
            file -> VisitImport.read(VisitImportOptions.of(List.of(file)), Progress.SILENT),
            file -> AgeFile.read(file, ReadOptions.DETECT, warning -> {}),
            file -> ContactFile.read(file, "all", ReadOptions.DETECT, warning -> {}));

    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        FILES.write(NAME, input);
        FILES.read(NAME, READERS.get(input.length % READERS.size()));
    }
}
