package org.mobigraph.catalog.structure;

import java.util.List;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowFitOptions;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.flows.internal.summary.FlowFitTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link FlowFits}. */
public final class FitFlowsEntry implements Analysis {
    private static final Option<List<FlowModel>> MODELS =
            Option.choice("model", FlowModel.class, "Only these models.").several(Option.Arity.COMMAS);
    private static final Option<List<Constraint>> CONSTRAINTS = Option.choice(
                    "constraint", Constraint.class, "Only these of total, production, attraction and doubly.")
            .several(Option.Arity.COMMAS);
    private static final Option<Boolean> NON_ZERO = Option.flag(
                    "non-zero", "Fit only the pairs with trips, as scikit-mobility does. This biases the decay.")
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                NetworkRules.ANY_WEEK,
                MODELS,
                CONSTRAINTS,
                NON_ZERO,
                NetworkRules.THRESHOLD.describedAs("Does not apply, as a fit takes every pair."),
                NetworkRules.SELF_FLOWS.describedAs("Does not apply, as a fit takes only trips between regions."));
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(FlowFitTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "fit-flows italy --model gravity-power --constraint doubly --out decay",
                "fit-flows italy --week 2020-W09 --table links");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(
                call, call.get(Common.DATASET), List.of(NetworkRules.THRESHOLD, NetworkRules.SELF_FLOWS));
        call.ignoreIf(true, "a fit takes every pair of different regions", NetworkRules.SELF_FLOWS);
        FlowSeries series = NetworkRules.series(call);
        return FlowFits.of(
                series,
                FlowFitOptions.DEFAULTS
                        .withNetwork(network)
                        .withWeek(NetworkRules.week(call, NetworkRules.ANY_WEEK, series))
                        .withModels(call.get(MODELS))
                        .withConstraints(call.get(CONSTRAINTS))
                        .withNonZero(call.get(NON_ZERO))
                        .withDetails(call.allTables() || !call.table().isEmpty()),
                call.workers());
    }
}
