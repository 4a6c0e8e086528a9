package org.mobigraph.bench.worlds;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A wave of infections as a branching process, week by week. Each case passes on a random number, and a few arise from
 * nowhere, by population. Where regions are unlike, their growth differs for good, by about 10 % a week.
 */
public final class Waves {
    private static final int WEEKS = 14;

    private Waves() {}

    /** By week and town. The share {@code away} of a town's offspring is spread over the others by its row of links. */
    public static double[][] infections(Land land, double[][] links, double away, World world, Dice dice) {
        int towns = land.size();
        double[] growth = DoubleStream.generate(() -> world.has(World.UNLIKE_REGIONS) ? dice.factor(0.1) : 1)
                .limit(towns)
                .toArray();
        double[] sums = Arrays.stream(links)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double[][] infections = new double[WEEKS][towns];
        Arrays.setAll(infections[0], town -> dice.poisson(1e-4 * land.people(town) * dice.factor(1.2)));
        for (int week = 1; week < WEEKS; week++) {
            double reproduction = 1.7 - 1.1 * week / WEEKS;
            for (int town = 0; town < towns; town++) {
                double mean = (1 - away) * infections[week - 1][town];
                for (int source = 0; source < towns; source++) {
                    mean += away * infections[week - 1][source] * links[source][town] / sums[source];
                }
                infections[week][town] =
                        dice.poisson(reproduction * growth[town] * mean * dice.gamma(30) + 4e-6 * land.people(town));
            }
        }
        return infections;
    }
}
