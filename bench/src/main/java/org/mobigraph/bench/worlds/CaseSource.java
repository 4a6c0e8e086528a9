package org.mobigraph.bench.worlds;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.model.CaseCounts;

/**
 * Reports cases as a health office would.
 *
 * <ul>
 *   <li>Plain: each town's count on each day is Poisson.
 *   <li>Overdispersed: a week's reporting varies by a fifth in the whole country, and by as much again in each town.
 *   <li>Floor: daily counts below 3 are published as 0.
 *   <li>Rhythm: few cases are reported at the weekend, and most on Tuesday and Wednesday.
 *   <li>Unlike regions: each town reports a share that differs for good, by about 30 %. The country's share stays.
 * </ul>
 */
public final class CaseSource {
    private static final double FLOOR = 3;
    private static final double[] RHYTHM = {0.9, 1.4, 1.4, 1.2, 1.1, 0.6, 0.4};
    private static final double WEEKLY_K = 25;

    private CaseSource() {}

    /** From the cases that are due by week and town, the first week being that of {@link Land#FIRST_MONDAY}. */
    public static CaseCounts reported(double[][] due, Land land, World world, Dice dice) {
        int towns = land.size();
        double[] shares = DoubleStream.generate(() -> world.has(World.UNLIKE_REGIONS) ? dice.factor(0.3) : 1)
                .limit(towns)
                .toArray();
        double all = Arrays.stream(due).flatMapToDouble(Arrays::stream).sum();
        double seen = Arrays.stream(due)
                .mapToDouble(week -> IntStream.range(0, towns)
                        .mapToDouble(town -> shares[town] * week[town])
                        .sum())
                .sum();
        Arrays.setAll(shares, town -> shares[town] * all / seen);
        boolean scattered = world.has(World.OVERDISPERSED);
        SortedMap<LocalDate, double[]> days = new TreeMap<>();
        for (int week = 0; week < due.length; week++) {
            double national = scattered ? dice.gamma(WEEKLY_K) : 1;
            double[] means = due[week].clone();
            Arrays.setAll(
                    means, town -> means[town] * shares[town] * national * (scattered ? dice.gamma(WEEKLY_K) : 1) / 7);
            for (int weekday = 0; weekday < 7; weekday++) {
                double rhythm = world.has(World.RHYTHM) ? RHYTHM[weekday] : 1;
                days.put(
                        Land.FIRST_MONDAY.plusDays(7L * week + weekday),
                        Arrays.stream(means)
                                .map(mean -> dice.poisson(rhythm * mean))
                                .map(count -> world.has(World.FLOOR) && count < FLOOR ? 0 : count)
                                .toArray());
            }
        }
        return new CaseCounts(days);
    }
}
