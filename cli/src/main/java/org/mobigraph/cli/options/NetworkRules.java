package org.mobigraph.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WhatIf;
import org.mobigraph.queries.CypherFlows;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how weekly networks are built. */
public final class NetworkRules {
    @Option(
            names = "--threshold",
            paramLabel = "W",
            order = 500,
            description = "Drop links with fewer trips a day. Default: 5.")
    double threshold = NetworkOptions.DEFAULTS.threshold();

    @Option(names = "--scale", paramLabel = "F", order = 600, description = "What if all flows were multiplied by F?")
    @Nullable
    Double scale;

    @Option(
            names = "--scale-beyond",
            paramLabel = "KM:F",
            order = 601,
            description = "What if flows beyond KM were multiplied by F? As in 200:0.5.")
    List<String> scaleBeyond = new ArrayList<>();

    @Option(
            names = "--cut-beyond",
            paramLabel = "KM",
            order = 602,
            description = "What if there were no flows beyond KM?")
    @Nullable
    Double cutBeyond;

    @Option(
            names = "--cut-off",
            paramLabel = "REGION|GROUP",
            order = 603,
            description = "What if it were cut off from the rest? May be repeated.")
    List<String> cutOff = new ArrayList<>();

    @Option(
            names = "--flows",
            paramLabel = "CYPHER",
            order = 649,
            description = "Use the rows of this query: origin, destination, trips and perhaps week.")
    @Nullable
    String flows;

    @Mixin
    QueryOptions query;

    @Mixin
    public DayRules days;

    public NetworkOptions options(Console console) {
        return new NetworkOptions(
                threshold, days.selfFlows, days.holidays(console), WhatIf.of(scale, scaleBeyond, cutBeyond, cutOff));
    }

    public FlowSeries series(Store store, String name) {
        return flows == null ? store.flows(name) : CypherFlows.of(store, name, query.query(flows));
    }
}
