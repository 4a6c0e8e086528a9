package org.mobigraph.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.options.EnsembleOptions;
import org.mobigraph.cli.options.NetworkRules;
import org.mobigraph.cli.options.SparkOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.graph.Store;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sir",
        description = "Run an SIR epidemic among commuters.",
        footer = "Examples:%n  mobigraph sir germany --origin Berlin%n  mobigraph sir us --week 2020-W15"
                + " --reference 2020-W10 --r0 1.5,2,3 --runs 10 --out report")
final class SirCommand extends DatasetAction<Sir> {
    @Option(
            names = "--week",
            paramLabel = "WEEK",
            description = "The week whose commuting applies. Not needed if there is only one.")
    @Nullable
    String week;

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "Run through time instead: from this date, each week applies in turn.")
    @Nullable
    LocalDate start;

    @Option(
            names = "--reference",
            paramLabel = "WEEK",
            description = "A normal week, against which the fall in mobility is measured.")
    @Nullable
    String reference;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            split = ",",
            description = "baseline, none, distancing, isolation; the last three also with"
                    + " -rescaled; or all. Default: all with --reference, else none.")
    List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--origin",
            paramLabel = "REGION",
            description = "Where it starts. Default: a random region in each run.")
    @Nullable
    String origin;

    @Option(
            names = "--r0",
            paramLabel = "R",
            split = ",",
            description = "One value, or several for a sweep. Default: 3.")
    List<Double> r0 = new ArrayList<>(SirDisease.DEFAULTS.r0());

    @Option(names = "--mu", paramLabel = "RATE", description = "The recovery rate, per day. Default: 0.125.")
    double mu = SirDisease.DEFAULTS.mu();

    @Option(names = "--dt", paramLabel = "DAYS", description = "The time step. Default: 0.1.")
    double dt = SirDisease.DEFAULTS.dt();

    @Option(names = "--infected", paramLabel = "N", description = "The number infected at the start. Default: 100.")
    int infected = SirDisease.DEFAULTS.infected();

    @Option(
            names = "--kappa-exponent",
            paramLabel = "E",
            description = "The power of the fall in mobility that acts. Default: 1.")
    double kappaExponent = SirNetworks.DEFAULTS.kappaExponent();

    @Option(
            names = "--max-days",
            paramLabel = "N",
            description = "Stop a run that has not ended by then. Default: 10000.")
    int maxDays = SirDisease.DEFAULTS.maxDays();

    @Option(names = "--deterministic", description = "Solve the mean-field equations rather than draw.")
    boolean deterministic;

    @Mixin
    EnsembleOptions ensemble;

    @Mixin
    SparkOptions spark;

    @Mixin
    NetworkRules rules;

    @Override
    Sir analyse(Store store, Workers workers, Console console) throws IOException {
        SirDisease disease = new SirDisease(r0, mu, dt, infected, maxDays, deterministic);
        NetworkOptions network = rules.options(console);
        FlowSeries series = rules.series(store, name);
        SirNetworks networks = new SirNetworks(
                week == null ? null : series.findWeek(week),
                start,
                reference == null ? null : series.findWeek(reference),
                kappaExponent,
                network);
        boolean details = out != null || (table != null && SirOptions.needsDetails(table));
        SirOptions options = new SirOptions(
                networks,
                SirScenario.parse(scenarios),
                disease,
                origin,
                ensemble.runs(deterministic ? 1 : SirOptions.DEFAULT_RUNS),
                details);
        return spark.withRunner(workers, console, runner -> Sir.of(series, options, workers, runner));
    }

    @Override
    Report report(Sir result) {
        return Report.of(name, result);
    }
}
