package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.CrsOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Regions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import regions}. */
@Command(
        name = "regions",
        description =
                "Add or correct the names, centres, populations, ages, groups and shapes of a data set's regions.",
        footer = "Examples:%n  mobigraph import regions germany VG250_KRS.zip --where GF=4%n  mobigraph import regions"
                + " italy census.csv --region-columns id=province --aliases aliases.csv")
public final class ImportRegionsCommand extends StoreAction {
    @Parameters(index = "0", paramLabel = "NAME", description = "The data set.")
    String name;

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "FILE",
            description = "Tables, Shapefiles, GeoPackages, GeoJSON or TopoJSON. FILE#LAYER names a layer.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"--columns", "--region-columns"},
            paramLabel = "ROLE=COLUMN,...",
            description = "The columns for id, name, lat, lon, population, group, age and sex, by name or number.")
    Columns columns = Columns.USUAL;

    @Option(names = "--centroids", description = "Move stored centres to the centroids of the new shapes.")
    boolean centroids;

    @Mixin
    MatchOptions match;

    @Mixin
    ImportOptions common;

    @Mixin
    CrsOption crs;

    @Override
    public void run(Store store, Console console) throws IOException {
        if (paths.isEmpty() && match.aliases == null) {
            throw new BadInputException("Give a FILE of regions, or --aliases.");
        }
        Regions stored = store.flows(name).regions();
        RegionImportOptions options = RegionImportOptions.of(paths)
                .withColumns(common.picking(columns))
                .withAliases(match.aliases)
                .withCentroids(centroids)
                .withReading(crs.addedTo(common.reading));
        RegionImport read = match.read(() -> RegionImport.read(stored, options), common.format, console)
                .orElse(null);
        if (read == null) {
            return;
        }
        console.usersText().add(List.of(stored.list(), read.regions().list()));
        String shown = match.table == null ? null : read.table(match.table).name();
        if (!common.dryRun) {
            store.updateRegions(name, stored, read.regions());
        }
        common.report(read, shown, read.explanation(), () -> "Stored the regions of '" + name + "'.", console);
    }
}
