package org.mobigraph.analytics.ranks.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.Sides;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.internal.structure.Censoring;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.analytics.ranks.Centrality;
import org.mobigraph.analytics.ranks.RankOptions;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.arrays.Sums;

/**
 * The scores of the weeks that were asked for.
 *
 * @param leading the leading measure in every week that it was taken for
 * @param movers null without a reference, or if no week differs from it
 */
public record RankStudy(
        FlowSeries series,
        RankOptions options,
        List<WeekRanks> weeks,
        SortedMap<WeekId, Scores> leading,
        @Nullable Movers movers) {
    /** {@code before} has the reference's scores on this week's weekdays, and is empty without a reference. */
    public record WeekRanks(WeekId week, Map<Centrality, Scores> scores, Map<Centrality, Scores> before) {
        public Scores of(Centrality measure) {
            return requireNonNull(scores.get(measure));
        }

        /** The places that a region rose by. */
        int rise(Centrality measure, int region) {
            return requireNonNull(before.get(measure)).ranks()[region]
                    - of(measure).ranks()[region];
        }
    }

    /**
     * The week whose ranks changed most, of so many {@code rivals}, with each region's leading score over that in the
     * rescaled network.
     *
     * @param censoringOnly what the source's floor makes of those ratios by itself; NaN without one
     */
    record Movers(WeekRanks week, int rivals, List<StructuralRatio> ratios, double[] censoringOnly) {}

    public static RankStudy of(FlowSeries series, RankOptions options, Workers workers) {
        List<WeekId> all = series.weeks().stream().map(Week::id).toList();
        List<WeekId> asked = options.week() == null
                ? all
                : List.of(series.week(options.week()).id());
        Workers each = asked.size() == 1 ? workers : Workers.of(1);
        WeekId reference = options.reference();
        Map<Centrality, Scores> normal = reference == null
                ? Map.of()
                : scores(series.network(reference, options.network().observed()), workers);
        List<WeekRanks> weeks = workers.map("Ranking", asked, week -> {
            WeekPair pair = WeekPair.of(series, reference == null ? week : reference, week, options.network())
                    .onWeekdaysOfAfter();
            Sides<FlowNetwork> networks = Evidence.networks(pair);
            return new WeekRanks(
                    week,
                    scores(networks.after(), each),
                    pair.rules().equals(options.network()) ? normal : scores(networks.before(), each));
        });
        SortedMap<WeekId, Scores> leading = new TreeMap<>();
        weeks.forEach(week -> leading.put(week.week, week.of(options.by())));
        List<WeekId> others = all.stream()
                .filter(week -> options.leaders() && !asked.contains(week))
                .toList();
        workers.map(
                        "Following the leaders",
                        others,
                        week -> Map.entry(
                                week, Scores.of(options.by(), series.network(week, options.network()), Workers.of(1))))
                .forEach(week -> leading.put(week.getKey(), week.getValue()));
        return new RankStudy(
                series,
                options,
                weeks,
                leading,
                reference == null ? null : movers(series, reference, weeks, options, workers));
    }

    private static Map<Centrality, Scores> scores(FlowNetwork network, Workers workers) {
        return Arrays.stream(Centrality.values())
                .collect(Collectors.toMap(measure -> measure, measure -> Scores.of(measure, network, workers)));
    }

    private static @Nullable Movers movers(
            FlowSeries series, WeekId reference, List<WeekRanks> weeks, RankOptions options, Workers workers) {
        List<WeekRanks> rivals = weeks.stream()
                .filter(week -> !week.week.equals(reference)
                        || !options.network().whatIfs().isEmpty())
                .toList();
        int size = series.regions().size();
        return rivals.stream()
                .max(Comparator.comparingInt((WeekRanks week) -> series.week(week.week)
                                .daysWithout(options.network().holidays())
                                .size())
                        .thenComparingLong(week -> IntStream.range(0, size)
                                .mapToLong(region -> Math.abs(week.rise(options.by(), region)))
                                .sum()))
                .map(week -> {
                    WeekPair pair = WeekPair.of(series, reference, week.week, options.network())
                            .onSharedWeekdays();
                    List<double[]> ratios = workers.map(
                            "Leaving out days",
                            Stream.concat(
                                            Stream.of(pair),
                                            pair.sharedWeekdays().stream().map(pair::without))
                                    .toList(),
                            days -> overRescaled(days, options.by()));
                    return new Movers(
                            week,
                            rivals.size(),
                            IntStream.range(0, size)
                                    .mapToObj(region -> StructuralRatio.of(
                                            ratios.get(0)[region],
                                            ratios.stream()
                                                    .skip(1)
                                                    .mapToDouble(day -> day[region])
                                                    .toArray()))
                                    .toList(),
                            Censoring.in(pair)
                                    .map(floor -> overRescaled(floor.withVolumeAlone(pair), options.by()))
                                    .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                                            .limit(size)
                                            .toArray()));
                })
                .orElse(null);
    }

    /** Of each region's share of all scores, as a rank does not change when all scores do. */
    private static double[] overRescaled(WeekPair pair, Centrality measure) {
        Sides<FlowNetwork> networks = Evidence.networks(pair);
        double[] after = Scores.of(measure, networks.after(), Workers.of(1)).values();
        double[] rescaled =
                Scores.of(measure, networks.rescaled(), Workers.of(1)).values();
        double totals = Sums.compensated(rescaled) / Sums.compensated(after);
        return IntStream.range(0, after.length)
                .mapToDouble(region -> totals * after[region] / rescaled[region])
                .toArray();
    }

    /** The week that the words are about: the one that changed most, else the first. */
    public WeekRanks focus() {
        return movers == null ? weeks.get(0) : movers.week;
    }
}
