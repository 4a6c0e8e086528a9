package org.mobigraph.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.Lockdown;
import org.mobigraph.analytics.LockdownOptions;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.cli.options.ChangeRules;
import org.mobigraph.cli.options.NetworkRules;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lockdown",
        description = "Run change, weeks, compare and paths together, for one report.",
        footer = "Example:%n  mobigraph lockdown italy --reference 2020-W09 --self-flows exclude --out report")
final class LockdownCommand extends DatasetAction<Lockdown> {
    @Option(names = "--reference", required = true, paramLabel = "WEEK", description = "A normal week. Required.")
    String reference;

    @Option(
            names = "--week",
            paramLabel = "WEEK",
            description = "The week to compare with it. Default: the least connected.")
    @Nullable
    String week;

    @Option(
            names = "--baseline",
            paramLabel = "DATE..DATE",
            description = "For the daily change. Default: the reference week.")
    @Nullable
    DateRange baseline;

    @Option(
            names = "--from",
            paramLabel = "REGION",
            description = "The root of a tree; may be repeated. Default: the three busiest regions.")
    List<String> from = new ArrayList<>();

    @Option(
            names = "--thresholds",
            paramLabel = "W",
            split = ",",
            description = "Repeat the weeks at these. Default: 1, 2 and 5 times the threshold.")
    List<Double> thresholds = new ArrayList<>();

    @Mixin
    ChangeRules change;

    @Mixin
    NetworkRules rules;

    @Override
    Lockdown analyse(Store store, Workers workers, Console console) {
        NetworkOptions network = rules.options(console);
        FlowSeries series = rules.series(store, name);
        WeekId normal = series.findWeek(reference);
        return Lockdown.of(
                series,
                new LockdownOptions(
                        new WeeksOptions(
                                network,
                                normal,
                                thresholds.isEmpty()
                                        ? LockdownOptions.thresholdsFrom(network.threshold())
                                        : thresholds),
                        change.options(baseline == null ? DateRange.of(normal) : baseline, null, rules.days, console),
                        week == null ? null : series.findWeek(week),
                        from),
                workers);
    }

    @Override
    Report report(Lockdown result) {
        return Report.of(name, result);
    }
}
