package org.mobigraph.cli;

import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.cli.options.NetworkRules;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Compare two weeks, and tell a change of structure from one of volume.",
        footer = "Examples:%n  mobigraph compare italy 2020-W09 2020-W13 --out report%n  mobigraph compare italy"
                + " 2020-W09 --scale-beyond 200:0.5")
final class CompareCommand extends DatasetAction<Comparison> {
    @Parameters(index = "1", paramLabel = "BEFORE", description = "A week, as 2020-W09 or any date in it.")
    String before;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "AFTER",
            description = "The week to compare with it. With a what-if, the same week by default.")
    @Nullable
    String after;

    @Mixin
    NetworkRules rules;

    @Override
    Comparison analyse(Store store, Workers workers, Console console) {
        NetworkOptions network = rules.options(console);
        if (after == null && network.whatIfs().isEmpty()) {
            throw new BadInputException(
                    "Give a second week to compare with, or a what-if such as --scale-beyond 200:0.5.");
        }
        FlowSeries series = rules.series(store, name);
        return Comparison.of(
                series,
                new CompareOptions(series.findWeek(before), series.findWeek(after == null ? before : after), network),
                workers);
    }

    @Override
    Report report(Comparison result) {
        return Report.of(name, result);
    }
}
