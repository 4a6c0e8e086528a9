package org.mobigraph.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.Paths;
import org.mobigraph.analytics.PathsOptions;
import org.mobigraph.cli.options.NetworkRules;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "paths",
        description = "Find shortest-path trees, a route, and the hubs.",
        footer = "Example:%n  mobigraph paths italy --week 2020-W09,2020-W13 --from Milano --to Roma")
final class PathsCommand extends DatasetAction<Paths> {
    @Option(
            names = "--week",
            paramLabel = "WEEK",
            split = ",",
            description = "One or several. Not needed if there is only one.")
    List<String> weeks = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "REGION",
            description = "The root of a tree, by id or name; may be repeated. Without it: the hubs only.")
    List<String> from = new ArrayList<>();

    @Option(names = "--to", paramLabel = "REGION", description = "Print the route to this region.")
    @Nullable
    String to;

    @Option(
            names = "--length",
            paramLabel = "inverse-flow|effective",
            description = "A link's length: 1/w (default), or 1 - ln(w/outflow).")
    LinkLength length = LinkLength.INVERSE_FLOW;

    @Mixin
    NetworkRules rules;

    @Override
    Paths analyse(Store store, Workers workers, Console console) {
        NetworkOptions network = rules.options(console);
        FlowSeries series = rules.series(store, name);
        return Paths.of(series, new PathsOptions(series.findWeeks(weeks), from, to, length, network), workers);
    }

    @Override
    Report report(Paths result) {
        return Report.of(name, result);
    }
}
