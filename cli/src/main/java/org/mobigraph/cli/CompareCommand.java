package org.mobigraph.cli;

import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.graph.Store;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Compare two weeks, and tell a change of structure from one of volume.",
        footer = "Example:%n  mobigraph compare italy 2020-W09 2020-W13")
final class CompareCommand extends DatasetAction<Comparison> {
    @Parameters(index = "1", paramLabel = "BEFORE", description = "A week, as 2020-W09 or any date in it.")
    String before;

    @Parameters(index = "2", paramLabel = "AFTER", description = "The week to compare with it.")
    String after;

    @Mixin
    NetworkRules rules;

    @Override
    Comparison analyse(Store store, Workers workers, Console console) {
        NetworkOptions network = rules.options(console);
        FlowSeries series = store.flows(name);
        return Comparison.of(
                series, new CompareOptions(series.findWeek(before), series.findWeek(after), network), workers);
    }
}
