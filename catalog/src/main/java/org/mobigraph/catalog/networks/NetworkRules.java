package org.mobigraph.catalog.networks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.WhatIf;

/** The options that say how weekly networks are built. */
public final class NetworkRules {
    public static final Option<Double> THRESHOLD = Option.of(
                    "threshold", "W", Double.class, "Drop links with fewer trips a day.")
            .orElse(NetworkOptions.DEFAULTS.threshold())
            .within(Range.NOT_NEGATIVE)
            .in(Group.FLOWS);
    public static final Option<SelfFlows> SELF_FLOWS = Option.choice(
                    "self-flows", SelfFlows.class, "Whether trips within a region count.")
            .orElse(NetworkOptions.DEFAULTS.selfFlows())
            .in(Group.FLOWS);
    public static final Option<Object> HOLIDAYS = Option.file(
                    "holidays", "FILE", "Dates to leave out, one to a line.", "a list of dates or ranges")
            .in(Group.FLOWS);
    private static final Option<Double> SCALE = Option.of(
                    "scale", "F", Double.class, "What if all flows were multiplied by F?")
            .within(Range.NOT_NEGATIVE)
            .in(Group.WHAT_IF);
    private static final Option<List<String>> SCALE_BEYOND = Option.of(
                    "scale-beyond",
                    "KM:F",
                    String.class,
                    "What if flows beyond KM were multiplied by F? As in 200:0.5.")
            .in(Group.WHAT_IF)
            .several(Option.Arity.REPEATED);
    private static final Option<Double> CUT_BEYOND = Option.of(
                    "cut-beyond", "KM", Double.class, "What if there were no flows beyond KM?")
            .within(Range.NOT_NEGATIVE)
            .in(Group.WHAT_IF);
    private static final Option<List<String>> CUT_OFF = Option.of(
                    "cut-off", "REGION|GROUP", String.class, "What if it were cut off from the rest?")
            .in(Group.WHAT_IF)
            .several(Option.Arity.REPEATED);
    private static final Option<Object> PLAN = Option.file(
                    "plan",
                    "FILE",
                    "What if single links were cut? A table of origin, destination and factor, as from 'restrict'.",
                    "a list of maps with origin, destination and factor")
            .in(Group.WHAT_IF);
    private static final Option<Double> PLAN_BUDGET = Option.of(
                    "plan-budget", "B", Double.class, "Which plan, if that file has several.")
            .commandOnly()
            .in(Group.WHAT_IF);
    public static final Option<String> FLOWS = Option.of(
                    "flows",
                    "CYPHER",
                    String.class,
                    "Use the rows of this query: origin, destination, trips and perhaps week.")
            .in(Group.CYPHER);

    public static final Option<String> ANY_WEEK =
            Option.of("week", "WEEK", String.class, "Only this week.").without("every week");

    public static final List<Option<?>> ALL = Common.followedBy(
            Merging.ALL,
            THRESHOLD,
            SELF_FLOWS,
            HOLIDAYS,
            SCALE,
            SCALE_BEYOND,
            CUT_BEYOND,
            CUT_OFF,
            PLAN,
            PLAN_BUDGET,
            FLOWS);

    private NetworkRules() {}

    public static NetworkOptions options(Call call) {
        return options(call, NetworkOptions.DEFAULTS);
    }

    /** {@code usual} gives the threshold and the self-flows, where the call does not. */
    public static NetworkOptions options(Call call, NetworkOptions usual) {
        if (call.find(PLAN_BUDGET).isPresent() && call.find(PLAN).isEmpty()) {
            throw new BadInputException("‹planBudget› chooses among the plans of a file. Give one with ‹plan›.");
        }
        List<WhatIf> changes = new ArrayList<>(
                WhatIf.of(call.orNull(SCALE), call.get(SCALE_BEYOND), call.orNull(CUT_BEYOND), call.get(CUT_OFF)));
        call.find(PLAN).ifPresent(given -> changes.add(call.host().plan(given, call.orNull(PLAN_BUDGET))));
        return new NetworkOptions(
                call.find(THRESHOLD).orElse(usual.threshold()),
                call.find(SELF_FLOWS).orElse(usual.selfFlows()),
                holidays(call),
                changes);
    }

    static Set<LocalDate> holidays(Call call) {
        return call.find(HOLIDAYS).map(call.host()::days).orElse(Set.of());
    }

    public static FlowSeries series(Call call) {
        return series(call, call.get(Common.DATASET));
    }

    public static FlowSeries series(Call call, String dataset) {
        return Flows.of(call, dataset, call.orNull(FLOWS)).series();
    }

    /** The week that an option names, if it was given. */
    public static @Nullable WeekId week(Call call, Option<String> option, FlowSeries series) {
        return call.find(option).map(series::findWeek).orElse(null);
    }
}
