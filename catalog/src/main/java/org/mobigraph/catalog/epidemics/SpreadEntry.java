package org.mobigraph.catalog.epidemics;

import java.util.List;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.Flows;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.spread.SpreadNetwork;
import org.mobigraph.epi.spread.SpreadOptions;
import org.mobigraph.epi.spread.internal.SpreadTables;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Spread}. */
public final class SpreadEntry implements Analysis {
    private static final Option<String> WEEK = Option.of(
                    "week", "WEEK", String.class, "The week whose flows serve throughout.")
            .without("for each week of cases the week before, or the nearest");
    private static final Option<List<SpreadNetwork>> NETWORK = Option.choice(
                    "network", SpreadNetwork.class, "Fit only some of none, flows, flows-power and gravity.")
            .several(Option.Arity.COMMAS)
            .without("all");

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(NetworkRules.ALL, WEEK, NETWORK, NetworkRules.THRESHOLD);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(SpreadTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("spread italy --week 2020-W09 --out spread", "spread italy --network flows --table routes");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call, call.get(Common.DATASET), List.of(NetworkRules.SELF_FLOWS));
        call.ignoreIf(true, "only trips between regions carry cases", NetworkRules.SELF_FLOWS);
        Flows flows = Flows.of(call);
        return Spread.of(
                flows.series(),
                flows.storedCases(call),
                SpreadOptions.DEFAULTS
                        .withNetwork(network)
                        .withWeek(NetworkRules.week(call, WEEK, flows.series()))
                        .withNetworks(call.get(NETWORK)),
                call.workers());
    }
}
