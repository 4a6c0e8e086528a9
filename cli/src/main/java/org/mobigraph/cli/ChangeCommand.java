package org.mobigraph.cli;

import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.ChangeOptions;
import org.mobigraph.analytics.MobilityChange;
import org.mobigraph.cli.options.ChangeRules;
import org.mobigraph.cli.options.DayRules;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "change",
        description = "Follow daily mobility against a baseline of the same weekdays.",
        footer = "Example:%n  mobigraph change us --baseline 2019-03-01..2019-03-31 --by distance --bands 500")
final class ChangeCommand extends DatasetAction<MobilityChange> {
    @Option(
            names = "--baseline",
            required = true,
            paramLabel = "DATE..DATE",
            description = "The days that count as normal, or a week. Required.")
    DateRange baseline;

    @Option(
            names = "--by",
            paramLabel = "region|group|distance",
            description = "Print the change by where trips start, or by their length.")
    ChangeOptions.@Nullable Breakdown by;

    @Mixin
    ChangeRules rules;

    @Mixin
    DayRules days;

    @Override
    MobilityChange analyse(Store store, Workers workers, Console console) {
        ChangeOptions options = rules.options(baseline, by, days, console);
        return MobilityChange.of(store.flows(name), options, workers);
    }

    @Override
    Report report(MobilityChange result) {
        return Report.of(name, result);
    }
}
