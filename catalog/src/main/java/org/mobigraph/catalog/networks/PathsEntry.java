package org.mobigraph.catalog.networks;

import java.util.List;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.Paths;
import org.mobigraph.analytics.PathsOptions;
import org.mobigraph.analytics.internal.paths.PathsTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Paths}. */
public final class PathsEntry implements Analysis {
    private static final Option<List<String>> WEEKS = Option.of(
                    "week", "WEEK", String.class, "One week or several. Not needed if there is only one.")
            .several(Option.Arity.COMMAS);
    static final Option<List<String>> FROM = Option.of(
                    "from", "REGION", String.class, "The root of a tree, by id or name.")
            .several(Option.Arity.REPEATED)
            .without("only the hubs are found");
    private static final Option<String> TO =
            Option.of("to", "REGION", String.class, "Lead with the route to this region.");
    private static final Option<LinkLength> LENGTH = Option.choice(
                    "length", LinkLength.class, "A link's length: 1/w, or 1 - ln(w/outflow).")
            .orElse(LinkLength.INVERSE_FLOW);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(NetworkRules.ALL, WEEKS, FROM, TO, LENGTH);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(PathsTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("paths italy --week 2020-W09,2020-W13 --from Milano --to Roma");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call);
        FlowSeries series = NetworkRules.series(call);
        call.ignoreIf(
                call.get(LENGTH) == LinkLength.INVERSE_FLOW
                        && call.get(WEEKS).size() < 2
                        && network.whatIfs().isEmpty(),
                "no path uses trips within a region",
                NetworkRules.SELF_FLOWS);
        return Paths.of(
                series,
                new PathsOptions(
                        series.findWeeks(call.get(WEEKS)), call.get(FROM), call.orNull(TO), call.get(LENGTH), network),
                call.workers());
    }

    @Override
    public List<TableSchema> mainTables() {
        return tables();
    }
}
