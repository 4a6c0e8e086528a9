package org.mobigraph.cli.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.flows.ModelledFlows;
import org.mobigraph.cli.export.ExportGraph;
import org.mobigraph.cli.options.CrsOption;
import org.mobigraph.cli.options.ReadingOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.FileContent;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which {@code generate flows} models flows for real regions. */
final class ModelledFlowOptions {
    private static final String MARK = "README-modelled.txt";

    /** Smaller flows would make up most rows of a large network, and almost none of its trips. */
    private static final double LEAST_TRIPS = 1e-4;

    @Option(
            names = "--regions",
            paramLabel = "FILE",
            description = "Model flows for these regions, which need populations and places. Repeat it to join files.")
    List<Path> regions = new ArrayList<>();

    @Option(
            names = "--region-columns",
            paramLabel = "ROLE=COLUMN,...",
            description = "Their columns for id, name, lat, lon, population and group.")
    Columns columns = Columns.USUAL;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only the regions with this value. May be repeated.")
    List<String> conditions = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "gravity-power, gravity-exponential or radiation. Default: radiation.")
    FlowModel model = ModelledFlows.DEFAULTS.model();

    @Option(
            names = "--constraint",
            paramLabel = "NAME",
            description = "total, production, attraction or doubly. Default: production.")
    Constraint constraint = ModelledFlows.DEFAULTS.constraint();

    @Option(names = "--decay", paramLabel = "X", description = "Of gravity: the power of distance, or the rate per km.")
    @Nullable
    Double decay;

    @Option(names = "--origin-exponent", paramLabel = "A", description = "Of gravity. Default: 1.")
    double originExponent = ModelledFlows.DEFAULTS.originExponent();

    @Option(names = "--destination-exponent", paramLabel = "B", description = "Of gravity. Default: 1.")
    double destinationExponent = ModelledFlows.DEFAULTS.destinationExponent();

    @Option(names = "--trips-per-person", paramLabel = "X", description = "Trips a day to other regions. Default: 0.1.")
    double tripsPerPerson = ModelledFlows.DEFAULTS.tripsPerPerson();

    @Mixin
    ReadingOptions reading;

    @Mixin
    CrsOption crs;

    void writeTo(Path folder, Console console) throws IOException {
        if (Files.exists(folder)
                && !Files.exists(folder.resolve(MARK))
                && !(Files.isDirectory(folder) && requireNonNull(folder.toFile().list()).length == 0)) {
            throw new BadInputException(folder + " holds other files. Give a new or empty folder.");
        }
        ModelledFlows flows = ModelledFlows.DEFAULTS
                .withModel(model)
                .withConstraint(constraint)
                .withDecay(decay)
                .withOriginExponent(originExponent)
                .withDestinationExponent(destinationExponent)
                .withTripsPerPerson(tripsPerPerson);
        Regions listed = RegionImport.list(
                RegionImportOptions.of(regions)
                        .withColumns(columns.where(conditions))
                        .withReading(crs.addedTo(reading)),
                console::warn);
        FlowNetwork network = flows.among(listed, LEAST_TRIPS);
        ModelledFlows.warnings(listed).forEach(console::warn);
        String words = "Modelled flows among " + Words.count(listed.size(), "region") + ", by " + flows
                + ". Nobody observed them.";
        FileContent mark = out -> out.write(words + "\nGenerating into this folder again replaces it.\n");
        mark.saveAs(folder.resolve(MARK));
        ExportGraph graph = ExportGraph.of(network);
        FileContent.csv(graph.nodes()).saveAs(folder.resolve("regions.csv"));
        FileContent.csv(graph.edges()).saveAs(folder.resolve("flows/modelled.csv"));
        console.say(words + " To import them:");
    }
}
