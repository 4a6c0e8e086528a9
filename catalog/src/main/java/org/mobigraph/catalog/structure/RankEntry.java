package org.mobigraph.catalog.structure;

import java.util.List;
import org.mobigraph.analytics.ranks.Centrality;
import org.mobigraph.analytics.ranks.RankOptions;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.analytics.ranks.internal.RankTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Ranks}. */
public final class RankEntry implements Analysis {
    private static final Option<String> REFERENCE =
            Option.of("reference", "WEEK", String.class, "Give the change of each rank since this week.");
    private static final Option<Centrality> BY = Option.choice(
                    "by",
                    Centrality.class,
                    "The leading measure: pagerank, inflow, outflow, closeness, betweenness or clustering.")
            .orElse(RankOptions.DEFAULTS.by());

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                NetworkRules.ANY_WEEK,
                REFERENCE,
                BY,
                NetworkRules.THRESHOLD,
                NetworkRules.SELF_FLOWS.describedAs(
                        "Whether trips within a region count in the volume. Ranks never use them."));
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(RankTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("rank italy --week 2020-W13 --reference 2020-W09 --out ranks");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call);
        FlowSeries series = NetworkRules.series(call);
        NetworkRules.ignoreSelfFlowsWithout(call, NetworkRules.week(call, REFERENCE, series));
        return Ranks.of(
                series,
                RankOptions.DEFAULTS
                        .withNetwork(network)
                        .withWeek(NetworkRules.week(call, NetworkRules.ANY_WEEK, series))
                        .withReference(NetworkRules.week(call, REFERENCE, series))
                        .withBy(call.get(BY))
                        .withLeaders(call.allTables() || call.table().equals(RankTables.LEADERS)),
                call.workers());
    }
}
