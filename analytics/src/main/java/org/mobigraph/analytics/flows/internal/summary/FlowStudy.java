package org.mobigraph.analytics.flows.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowFitOptions;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.flows.internal.fit.Geography;
import org.mobigraph.analytics.flows.internal.fit.LeftOutCounts;
import org.mobigraph.analytics.flows.internal.fit.Observed;
import org.mobigraph.analytics.internal.structure.Censoring;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.text.Words;

/** Every model under every constraint that was asked for, in every week. */
public final class FlowStudy {
    private static final int MOST_ROWS = 1_000_000;

    final FlowSeries series;
    final FlowFitOptions options;
    final Geography geography;
    final List<WeekId> weeks;

    /** By week, then model, then constraint. */
    final List<WeekFit> fits = new ArrayList<>();

    /** In each week, the model and constraint with the highest common part over all weeks. */
    final List<WeekFit> leading;

    /** For each of the leading fits; without details, for the first alone. */
    final List<ExpectedFlows> expected;

    public FlowStudy(FlowSeries series, FlowFitOptions options, Workers workers) {
        this.series = series;
        this.options = options;
        geography = new Geography(series.regions());
        weeks = options.week() == null
                ? series.weeks().stream().map(Week::id).toList()
                : List.of(series.week(options.week()).id());
        Memory.require(
                (double) Double.BYTES * pairs() * (1 + (options.nonZero() ? 2 : 1) * workers.threads()),
                "Fitting all pairs of " + Words.count(geography.size(), "region"));
        List<Constraint> constraints = Stream.of(Constraint.values())
                .filter(each ->
                        options.constraints().isEmpty() || options.constraints().contains(each))
                .toList();
        record Job(WeekId week, List<Constraint> constraints) {}
        List<Job> jobs = weeks.size() > 1
                ? weeks.stream().map(week -> new Job(week, constraints)).toList()
                : constraints.stream()
                        .sorted(Comparator.reverseOrder())
                        .map(each -> new Job(weeks.get(0), List.of(each)))
                        .toList();
        for (FlowModel model : FlowModel.values()) {
            if (options.models().isEmpty() || options.models().contains(model)) {
                double[][] costs = geography.costs(model, workers);
                workers.map(
                                "Fitting " + model,
                                jobs,
                                job -> WeekFit.of(
                                        job.week,
                                        observed(job.week),
                                        model,
                                        costs,
                                        job.constraints,
                                        options.nonZero(),
                                        hidden(job.week)))
                        .forEach(fits::addAll);
            }
        }
        if (fits.isEmpty()) {
            throw new BadInputException(
                    "There are no trips between regions at a known distance, so there is nothing to fit.");
        }
        fits.sort(Comparator.comparing(WeekFit::week)
                .thenComparing(WeekFit::model)
                .thenComparing(WeekFit::constraint));
        leading = best(fit -> true);
        expected = workers.map(
                "Comparing",
                options.details() ? leading : leading.subList(0, 1),
                fit -> ExpectedFlows.of(
                        fit,
                        observed(fit.week()),
                        options.nonZero(),
                        pair -> options.details()
                                && (listsAllWeeks() || fit.equals(leading.get(0)))
                                && (pairs() <= MOST_ROWS
                                        || pair.trips() > 0
                                        || pair.expected() >= ExpectedFlows.LEAST_LISTED)));
    }

    /**
     * The weeks' fits of the best model and constraint among some. A fit that did not converge counts for less than any
     * that did.
     */
    List<WeekFit> best(Predicate<WeekFit> among) {
        return fits.stream()
                .filter(among)
                .collect(Collectors.groupingBy(WeekFit::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingDouble(own -> own.stream()
                        .mapToDouble(fit ->
                                fit.agreement().commonPart() - (fit.solution().converged() ? 0 : 1))
                        .sum()))
                .orElse(List.of());
    }

    long pairs() {
        return geography.size() * (geography.size() - 1L);
    }

    boolean listsAllWeeks() {
        return pairs() * weeks.size() <= MOST_ROWS;
    }

    NetworkOptions rules() {
        return options.network().withThreshold(0);
    }

    /** Null without a floor. A fit of the pairs with trips alone, or of a what-if, is no estimate of all real trips. */
    private @Nullable LeftOutCounts hidden(WeekId week) {
        WeekFlows counts = series.flows(week);
        return options.nonZero() || !rules().whatIfs().isEmpty()
                ? null
                : Censoring.in(counts)
                        .map(floor ->
                                new LeftOutCounts(counts, counts.week().daysWithout(rules().holidays()), floor.floor()))
                        .orElse(null);
    }

    private Observed observed(WeekId week) {
        return new Observed(series.network(week, rules()), geography);
    }

    /**
     * The change in a fit's decay from one week to another that the source's floor gives by itself; NaN without a
     * floor.
     */
    double changeByCensoring(WeekFit before, WeekFit after) {
        WeekPair pair = WeekPair.of(series, before.week(), after.week(), rules());
        return Censoring.in(pair)
                .map(floor -> {
                    WeekPair alone = floor.withVolumeAlone(pair.onSharedWeekdays());
                    double[][] costs = geography.costs(before.model(), Workers.of(1));
                    double[] decays = Stream.of(alone.wholeBefore(), alone.wholeAfter())
                            .mapToDouble(network -> WeekFit.of(
                                            before.week(),
                                            new Observed(network, geography),
                                            before.model(),
                                            costs,
                                            List.of(before.constraint()),
                                            options.nonZero(),
                                            null)
                                    .stream()
                                    .mapToDouble(WeekFit::decay)
                                    .findFirst()
                                    .orElse(Double.NaN))
                            .toArray();
                    return decays[1] - decays[0];
                })
                .orElse(Double.NaN);
    }
}
