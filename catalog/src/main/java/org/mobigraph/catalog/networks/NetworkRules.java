package org.mobigraph.catalog.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.DatasetSettings;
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
            .without("the data set's setting, else 5")
            .within(Range.NOT_NEGATIVE)
            .in(Group.FLOWS);
    public static final Option<SelfFlows> SELF_FLOWS = Option.choice(
                    "self-flows", SelfFlows.class, "Whether trips within a region count.")
            .orElse(NetworkOptions.DEFAULTS.selfFlows())
            .without("the data set's setting, else include")
            .in(Group.FLOWS);
    public static final Option<Object> HOLIDAYS = Option.file(
                    "holidays", "FILE", "Dates to leave out, one to a line.", "a list of dates or ranges")
            .without("the data set's setting")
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

    /** For the call's own data set. */
    public static NetworkOptions options(Call call) {
        return options(call, call.get(Common.DATASET), List.of());
    }

    /**
     * An option beats the data set's setting, which beats the default.
     *
     * @param apart the rules that take no setting, as they play no part here or a model file decides them
     */
    public static NetworkOptions options(Call call, @Nullable String dataset, List<Option<?>> apart) {
        NetworkOptions usual = settings(call, dataset, apart).applyTo(NetworkOptions.DEFAULTS);
        return options(call, usual);
    }

    /** The settings that the call leaves in force. They are noted as taken. */
    public static DatasetSettings settings(Call call, @Nullable String dataset, List<Option<?>> apart) {
        if (dataset == null) {
            return DatasetSettings.NONE;
        }
        DatasetSettings stored = call.host().settings(dataset);
        Predicate<Option<?>> open = rule -> call.values().offers(rule) && !call.isGiven(rule) && !apart.contains(rule);
        DatasetSettings taken = DatasetSettings.NONE
                .withThreshold(open.test(THRESHOLD) ? stored.threshold().orElse(null) : null)
                .withSelfFlows(open.test(SELF_FLOWS) ? stored.selfFlows().orElse(null) : null)
                .withHolidays(open.test(HOLIDAYS) ? stored.holidays() : Set.of());
        call.remarks().took(dataset, taken);
        return taken;
    }

    /** {@code usual} gives the threshold, the self-flows and the holidays, where the call does not. */
    public static NetworkOptions options(Call call, NetworkOptions usual) {
        if (call.find(PLAN_BUDGET).isPresent() && call.find(PLAN).isEmpty()) {
            throw new BadInputException("‹planBudget› chooses among the plans of a file. Give one with ‹plan›.");
        }
        List<WhatIf> changes = new ArrayList<>(WhatIf.of(
                call.orNull(SCALE),
                call.find(SCALE_BEYOND).orElse(List.of()),
                call.orNull(CUT_BEYOND),
                call.find(CUT_OFF).orElse(List.of())));
        call.find(PLAN).ifPresent(given -> changes.add(call.host().plan(given, call.orNull(PLAN_BUDGET))));
        return new NetworkOptions(
                call.isGiven(THRESHOLD) ? call.get(THRESHOLD) : usual.threshold(),
                call.isGiven(SELF_FLOWS) ? call.get(SELF_FLOWS) : usual.selfFlows(),
                call.find(HOLIDAYS).map(call.host()::days).orElse(usual.holidays()),
                changes);
    }

    /** For a call that builds no network. */
    public static void ignoreAll(Call call, String reason) {
        ALL.forEach(rule -> call.ignoreIf(true, reason, rule));
    }

    /** For an analysis that counts trips within a region only in the volume against a normal week. */
    public static void ignoreSelfFlowsWithout(Call call, @Nullable WeekId reference) {
        call.ignoreIf(reference == null, "it counts only against a ‹reference›", SELF_FLOWS);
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
