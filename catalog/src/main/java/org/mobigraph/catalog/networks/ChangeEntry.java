package org.mobigraph.catalog.networks;

import java.util.List;
import org.mobigraph.analytics.ChangeOptions;
import org.mobigraph.analytics.MobilityChange;
import org.mobigraph.analytics.internal.change.ChangeTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.Event;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link MobilityChange}. */
public final class ChangeEntry implements Analysis {
    static final Option<DateRange> BASELINE =
            Option.of("baseline", "DATE..DATE", DateRange.class, "The days that count as normal, or a week.");
    private static final Option<ChangeOptions.Breakdown> BY = Option.choice(
            "by", ChangeOptions.Breakdown.class, "Lead with the change by where trips start, or by their length.");
    static final Option<List<Double>> BANDS = Option.of("bands", "KM", Double.class, "The distances between bands.")
            .several(Option.Arity.COMMAS)
            .within(Range.NOT_NEGATIVE)
            .orElse(ChangeOptions.DEFAULT_BANDS_KM)
            .in(Group.MORE);
    static final Option<Double> SPLIT = Option.of(
                    "split-km", "KM", Double.class, "Where short trips end, for the short-long gap.")
            .within(Range.NOT_NEGATIVE)
            .orElse(ChangeOptions.DEFAULT_SPLIT_KM)
            .in(Group.MORE);
    static final Option<Object> POLICIES = Option.file(
                    "policies", "FILE", "Dates and labels to mark on the charts.", "a list of maps with date and label")
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                Merging.ALL,
                BASELINE.required(),
                BY,
                BANDS,
                SPLIT,
                POLICIES,
                NetworkRules.SELF_FLOWS,
                NetworkRules.HOLIDAYS);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(ChangeTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("change us --baseline 2019-03-01..2019-03-31 --by distance --bands 500");
    }

    @Override
    public Result run(Call call) {
        ChangeOptions options = against(call.get(BASELINE), NetworkRules.options(call), call);
        return MobilityChange.of(NetworkRules.series(call), options, call.workers());
    }

    @Override
    public List<TableSchema> mainTables() {
        return tables().subList(0, 1 + ChangeOptions.Breakdown.values().length);
    }

    static ChangeOptions against(DateRange baseline, NetworkOptions network, Call call) {
        List<Event> policies = call.find(POLICIES).map(call.host()::events).orElse(List.of());
        policies.forEach(policy -> call.remarks().usersText().add(policy.label()));
        return new ChangeOptions(
                baseline,
                network.selfFlows(),
                network.holidays(),
                call.orNull(BY),
                call.get(BANDS),
                call.get(SPLIT),
                policies);
    }
}
