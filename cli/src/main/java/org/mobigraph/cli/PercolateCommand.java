package org.mobigraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.options.EnsembleOptions;
import org.mobigraph.cli.options.SparkOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Scenario;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.internal.JsonFile;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Words;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "percolate",
        description = "Grow outbreaks from single cases, and find the threshold.",
        footer = "Examples:%n  mobigraph percolate city --scenario january-2021 --out report%n  mobigraph"
                + " percolate city --theta 2e-6 --run 17 --save first-wave")
final class PercolateCommand extends DatasetAction<Percolation> {
    @Option(
            names = "--theta",
            paramLabel = "T",
            split = ",",
            description = "Transmissibility, per second. Default: around the threshold.")
    List<Double> thetas = new ArrayList<>();

    @Option(
            names = "--contact",
            paramLabel = "rooms|everybody",
            description = "Who meets whom at a place. Default: rooms.")
    PercolationOptions.Contact contact = PercolationOptions.DEFAULTS.contact();

    @Option(
            names = "--disease",
            paramLabel = "covid|fixed",
            description = "'fixed' is one day latent and four infectious. Default: covid.")
    PercolationOptions.Disease disease = PercolationOptions.DEFAULTS.disease();

    @Option(
            names = "--scenario",
            paramLabel = "FILE|PRESET",
            description = "A JSON file, or unrestricted (default), january-2021, super-spreading.")
    String scenario = Scenario.PRESETS.get(0);

    @Option(
            names = "--max-size",
            paramLabel = "N",
            description = "Where a run stops and is giant. Default: a tenth of the persons, 100 to 100000.")
    @Nullable
    Integer maxSize;

    @Option(
            names = "--save",
            paramLabel = "OUTBREAK",
            description = "Save the outbreak shown in full as INFECTED relationships; choose it with --run.")
    @Nullable
    String save;

    @Option(names = "--replace", description = "Replace a saved outbreak of that name.")
    boolean replace;

    @Mixin
    EnsembleOptions ensemble;

    @Mixin
    SparkOptions spark;

    @Override
    Percolation analyse(Store store, Workers workers, Console console) throws IOException {
        PercolationOptions options = new PercolationOptions(
                thetas, contact, disease, scenario(), maxSize, ensemble.runs(PercolationOptions.DEFAULT_RUNS));
        VisitGraph visits = store.visits(name);
        return spark.withRunner(workers, console, runner -> Percolation.of(visits, options, runner));
    }

    @Override
    void afterwards(Percolation result, Store store, Console console) {
        if (save != null && result.outbreak().infections().isEmpty()) {
            throw new BadInputException("In run " + result.outbreak().run()
                    + " nobody was infected, so there is nothing to save. Choose another with --run.");
        }
        if (save != null) {
            store.saveOutbreak(name, save, result.outbreak().infections(), replace);
            console.note("Saved " + Words.count(result.outbreak().infections().size(), "infection")
                    + " as the outbreak '" + save + "'.");
        }
    }

    private Scenario scenario() {
        if (Scenario.PRESETS.contains(scenario)) {
            return Scenario.preset(scenario);
        }
        if (!Files.exists(Path.of(scenario))) {
            throw new BadInputException("There is no file or preset '" + scenario + "'. The presets are: "
                    + Words.all(Scenario.PRESETS) + ".");
        }
        Map<?, ?> json = JsonFile.readObject(Path.of(scenario));
        try {
            return Scenario.of(json);
        } catch (BadInputException e) {
            throw new BadInputException(scenario + ": " + e.getMessage(), e);
        }
    }

    @Override
    Report report(Percolation result) {
        return Report.of(name, result);
    }
}
