package org.mobigraph.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.text.Words;

/** A data set's flows over time. A week is loaded when asked for, so memory follows one week and not the series. */
public final class FlowSeries {
    private final Regions regions;
    private final SortedMap<WeekId, Week> weeks = new TreeMap<>();
    private final Function<WeekId, WeekFlows> loader;
    private final @Nullable FlowSeries unmerged;

    /** {@code loader} must give the same flows each time, and may be called from several threads. */
    public FlowSeries(Regions regions, Collection<Week> weeks, Function<WeekId, WeekFlows> loader) {
        this(regions, weeks, loader, null);
    }

    FlowSeries(
            Regions regions,
            Collection<Week> weeks,
            Function<WeekId, WeekFlows> loader,
            @Nullable FlowSeries unmerged) {
        this.unmerged = unmerged;
        this.regions = regions;
        this.loader = loader;
        weeks.forEach(week -> this.weeks.put(week.id(), week));
        if (weeks.isEmpty() || (isStatic() && weeks.size() > 1)) {
            throw new IllegalArgumentException("A series has either dated weeks or the static one");
        }
    }

    /** A series held in memory. */
    public static FlowSeries of(Regions regions, Collection<WeekFlows> flows) {
        Map<WeekId, WeekFlows> byWeek =
                flows.stream().collect(Collectors.toMap(each -> each.week().id(), each -> each));
        return new FlowSeries(
                regions, flows.stream().map(WeekFlows::week).toList(), id -> requireNonNull(byWeek.get(id)));
    }

    public Regions regions() {
        return regions;
    }

    /** The weeks in order of time. */
    public List<Week> weeks() {
        return List.copyOf(weeks.values());
    }

    /** The days present, in order. */
    public List<LocalDate> days() {
        return weeks.values().stream().flatMap(week -> week.days().stream()).toList();
    }

    public boolean isStatic() {
        return weeks.containsKey(WeekId.STATIC);
    }

    /** The week with this id; an unknown one is bad input, and the message lists those that exist. */
    public Week week(WeekId id) {
        Week week = weeks.get(id);
        if (week == null) {
            throw unknownWeek(id.toString());
        }
        return week;
    }

    /** The week that a user names, in any form that {@link WeekId#parse} reads. */
    public WeekId findWeek(String typed) {
        return WeekId.tryParse(typed).filter(weeks::containsKey).orElseThrow(() -> unknownWeek(typed));
    }

    /** The weeks that a user names; if none, the series' only week. */
    public List<WeekId> findWeeks(List<String> typed) {
        return typed.isEmpty()
                ? List.of(onlyWeek())
                : typed.stream().map(this::findWeek).toList();
    }

    /** The series' only week; with several, the user has to choose. */
    public WeekId onlyWeek() {
        if (weeks.size() > 1) {
            throw new BadInputException("Choose a week with ‹week›. The weeks are: " + Words.all(weeks.keySet()) + ".");
        }
        return weeks.firstKey();
    }

    public WeekFlows flows(WeekId id) {
        return loader.apply(week(id).id());
    }

    /**
     * Whether a week's flows are numbers of commuters, which is so if it has no self-flow. For merged regions, those
     * before the merging decide.
     */
    public boolean countsCommuters(WeekId id) {
        if (unmerged != null) {
            return unmerged.countsCommuters(id);
        }
        WeekFlows flows = flows(id);
        return flows.linkCount() > 0
                && IntStream.range(0, flows.linkCount())
                        .noneMatch(link -> flows.origin(link) == flows.destination(link));
    }

    /** The week's network of mean daily flows, built by the given rules. */
    public FlowNetwork network(WeekId id, NetworkOptions options) {
        // Only a what-if can lift a link over the threshold.
        boolean observed = options.whatIfs().isEmpty();
        FlowNetwork network = flows(id).network(regions, options.holidays(), observed ? options.threshold() : 0);
        if (options.selfFlows() == SelfFlows.EXCLUDE) {
            network = network.withoutSelfFlows();
        }
        for (WhatIf change : options.whatIfs()) {
            network = change.applyTo(network);
        }
        return observed ? network : network.thresholded(options.threshold());
    }

    /**
     * The reference week with another week's volume: what that week would be if only its volume had changed. The
     * reference is built from that week's weekdays, and both totals are taken before the threshold.
     */
    public FlowNetwork rescaled(WeekId reference, WeekId week, NetworkOptions options) {
        WeekPair pair = WeekPair.of(this, reference, week, options).onWeekdaysOfAfter();
        return pair.wholeBefore().rescaledTo(pair.wholeAfter(), options.threshold());
    }

    private BadInputException unknownWeek(String typed) {
        return new BadInputException(
                "There is no week '" + typed + "' in this data set. Its weeks are: " + Words.all(weeks.keySet()) + ".");
    }
}
