package org.mobigraph.catalog.epidemics;

import java.time.DayOfWeek;
import java.util.List;
import org.mobigraph.analytics.HotspotOptions;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.analytics.internal.hotspots.HotspotTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.Host;
import org.mobigraph.catalog.networks.Flows;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Hotspots}. */
public final class HotspotsEntry implements Analysis {
    private static final HotspotOptions USUAL = HotspotOptions.DEFAULTS;
    private static final Option<Object> CASES = Option.file(
                    "cases",
                    "CASES",
                    "New cases: region, date and cases, or a column for each day.",
                    "a list of maps with region, date and cases")
            .without("those in the store");
    private static final Option<HotspotOptions.Rule> RULE = Option.choice(
                    "rule",
                    HotspotOptions.Rule.class,
                    "Three weeks of growth by a fifth, as in the paper, or a level of incidence.")
            .orElse(USUAL.rule());
    private static final Option<Double> INCIDENCE = Option.of(
                    "incidence", "X", Double.class, "That level, in cases a week per 100,000.")
            .within(Range.POSITIVE)
            .orElse(USUAL.incidence());
    private static final Option<Double> MIN_CASES = Option.of(
                    "min-cases", "N", Double.class, "The fewest cases in a hotspot's week.")
            .within(Range.NOT_NEGATIVE)
            .orElse(USUAL.minCases());
    private static final Option<DayOfWeek> WEEK_START = Option.choice(
                    "week-start", DayOfWeek.class, "The weekday on which a week of cases starts.")
            .orElse(USUAL.weekStart())
            .in(Group.MORE);
    private static final Option<String> WEEK = Option.of(
                    "week", "WEEK", String.class, "The network for effective distances and circles.")
            .without("each week's own")
            .in(Group.MORE);
    private static final Option<Double> POWER_LAW = Option.of(
                    "power-law",
                    "ALPHA",
                    Double.class,
                    "Take the circles from a power law of trip lengths, not from the flows.")
            .within(Range.between(1.1, 10))
            .in(Group.MORE);
    private static final Option<String> COLUMNS = Option.of(
                    "columns", "ROLE=COLUMN,...", String.class, "The columns for region, date and cases.")
            .commandOnly()
            .in(Group.READING);
    private static final Option<Boolean> CUMULATIVE = Option.flag("cumulative", "The counts are running totals.")
            .commandOnly()
            .in(Group.READING);

    @Override
    public List<Option<?>> arguments() {
        return List.of(Common.DATASET, CASES);
    }

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL, RULE, INCIDENCE, MIN_CASES, WEEK_START, WEEK, POWER_LAW, COLUMNS, CUMULATIVE);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(HotspotTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("hotspots italy --out hotspots", "hotspots italy cases.csv --rule incidence --incidence 100");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call);
        Flows flows = Flows.of(call);
        FlowSeries series = flows.series();
        Object given = call.orNull(CASES);
        if (given == null && (call.orNull(COLUMNS) != null || call.get(CUMULATIVE))) {
            throw new BadInputException("‹columns› and ‹cumulative› are for a file of cases, and none is given.");
        }
        Host.Noted<CaseCounts> cases = given == null
                ? new Host.Noted<>(flows.storedCases(call), List.of())
                : flows.cases(regions -> call.host().cases(given, regions, call.orNull(COLUMNS), call.get(CUMULATIVE)));
        call.ignoreIf(call.get(RULE) != HotspotOptions.Rule.INCIDENCE, "the ‹rule› is growth", INCIDENCE);
        HotspotOptions options = USUAL.withRule(call.get(RULE))
                .withIncidence(call.get(INCIDENCE))
                .withMinCases(call.get(MIN_CASES))
                .withWeekStart(call.get(WEEK_START))
                .withPowerLaw(call.orNull(POWER_LAW));
        return Hotspots.of(
                series, cases.data(), cases.notes(), NetworkRules.week(call, WEEK, series), network, options);
    }
}
