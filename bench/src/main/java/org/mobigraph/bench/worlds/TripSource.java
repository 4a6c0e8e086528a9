package org.mobigraph.bench.worlds;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekFlowsBuilder;

/**
 * Counts trips as a provider of mobility data would.
 *
 * <ul>
 *   <li>Plain: each pair's count on each day is Poisson.
 *   <li>Overdispersed: its mean varies from day to day by a third, and with a fifth of that for a whole town.
 *   <li>Floor: counts below 10 are left out.
 *   <li>Rhythm: Saturdays have 70 % of a working day's trips, and Sundays 45 %.
 *   <li>Unlike regions: the provider sees a share of each town's trips that differs for good, by about 30 %.
 * </ul>
 */
public final class TripSource {
    private static final double FLOOR = 10;
    private static final double DAILY_K = 9;
    private static final double[] RHYTHM = {1, 1, 1, 1, 1.1, 0.7, 0.45};

    private final Land land;
    private final World world;
    private final Dice dice;
    private final double[] seen;

    public TripSource(Land land, World world, Dice dice) {
        this.land = land;
        this.world = world;
        this.dice = dice;
        seen = DoubleStream.generate(() -> world.has(World.UNLIKE_REGIONS) ? dice.factor(0.3) : 1)
                .limit(land.size())
                .toArray();
    }

    /** The weeks from {@link Land#FIRST_MONDAY} on, each with these true trips a day. */
    public FlowSeries counted(List<double[][]> weeks) {
        return FlowSeries.of(
                land.regions(),
                IntStream.range(0, weeks.size())
                        .mapToObj(week -> week(week, weekday -> day(weeks.get(week), weekday)))
                        .toList());
    }

    /** The same weeks without noise: each day has the mean of the counts that would be published. */
    public FlowSeries expected(List<double[][]> weeks) {
        return FlowSeries.of(
                land.regions(),
                IntStream.range(0, weeks.size())
                        .mapToObj(week -> week(
                                week,
                                weekday -> land.matrix((from, to) ->
                                        published(volume(weekday) * seen[from] * weeks.get(week)[from][to]))))
                        .toList());
    }

    /**
     * A count's mean above the floor is its whole mean, times the chance that its size-biased law reaches the floor.
     */
    private double published(double mean) {
        if (!world.has(World.FLOOR) || mean == 0 || mean > 100 * FLOOR) {
            return mean;
        }
        return mean
                * (world.has(World.OVERDISPERSED)
                        ? Beta.regularizedBeta(mean / (mean + DAILY_K), FLOOR - 1, DAILY_K + 1)
                        : Gamma.regularizedGammaP(FLOOR - 1, mean));
    }

    private double volume(int weekday) {
        return world.has(World.RHYTHM)
                ? 7 * RHYTHM[weekday] / Arrays.stream(RHYTHM).sum()
                : 1;
    }

    /** Every day of each week has exactly these trips. */
    public static FlowSeries exact(Land land, List<double[][]> weeks) {
        return FlowSeries.of(
                land.regions(),
                IntStream.range(0, weeks.size())
                        .mapToObj(week -> week(week, weekday -> weeks.get(week)))
                        .toList());
    }

    private double[][] day(double[][] trips, int weekday) {
        boolean scattered = world.has(World.OVERDISPERSED);
        double volume = volume(weekday);
        double[] weather = DoubleStream.generate(() -> scattered ? dice.factor(0.07) : 1)
                .limit(land.size())
                .toArray();
        return land.matrix((from, to) -> {
            double count = dice.poisson(volume
                    * seen[from]
                    * weather[from]
                    * weather[to]
                    * trips[from][to]
                    * (scattered ? dice.gamma(DAILY_K) : 1));
            return world.has(World.FLOOR) && count < FLOOR ? 0 : count;
        });
    }

    private static WeekFlows week(int number, IntFunction<double[][]> byWeekday) {
        LocalDate monday = Land.FIRST_MONDAY.plusWeeks(number);
        WeekFlowsBuilder flows = new WeekFlowsBuilder(
                Week.of(monday.datesUntil(monday.plusDays(7)).toList()));
        for (int weekday = 0; weekday < 7; weekday++) {
            double[][] counts = byWeekday.apply(weekday);
            for (int from = 0; from < counts.length; from++) {
                for (int to = 0; to < counts.length; to++) {
                    if (counts[from][to] > 0) {
                        flows.add(from, to, weekday, counts[from][to]);
                    }
                }
            }
        }
        return flows.build();
    }
}
