package org.mobigraph.catalog.networks;

import java.util.List;
import org.mobigraph.analytics.Weeks;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.analytics.internal.weeks.WeeksTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Weeks}. */
public final class WeeksEntry implements Analysis {
    private static final Option<String> REFERENCE =
            Option.of("reference", "WEEK", String.class, "Also measure this week rescaled to each week's volume.");
    private static final Option<Boolean> INTERVALS = Option.flag(
            "intervals", "Give the ratios their intervals, also where that takes more than about a second.");
    static final Option<List<Double>> THRESHOLDS = Option.of(
                    "thresholds", "W", Double.class, "Repeat at these thresholds, in the table 'thresholds'.")
            .several(Option.Arity.COMMAS)
            .within(Range.NOT_NEGATIVE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(NetworkRules.ALL, REFERENCE, INTERVALS, THRESHOLDS);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(WeeksTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("weeks italy --reference 2020-W09 --thresholds 1,5,20");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call);
        FlowSeries series = NetworkRules.series(call);
        call.ignoreIf(call.find(REFERENCE).isEmpty(), "ratios need a ‹reference›", INTERVALS);
        return Weeks.of(
                series,
                new WeeksOptions(
                        network,
                        NetworkRules.week(call, REFERENCE, series),
                        call.get(THRESHOLDS),
                        call.get(INTERVALS) || call.table().equals(WeeksTables.RATIOS)),
                call.workers());
    }
}
