package org.mobigraph.analytics;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;

/** Synthetic weeks whose truth is known. */
public final class Noise {
    public static final WeekId FIRST = WeekId.parse("2020-W10");
    public static final WeekId SECOND = WeekId.parse("2020-W11");

    private Noise() {}

    /**
     * Blocks of equal size, with so many trips a day on each pair inside one and between two. Earlier regions are
     * busier.
     */
    public static double[][] blocks(int regions, int size, double inside, double between) {
        return IntStream.range(0, regions)
                .mapToObj(from -> IntStream.range(0, regions)
                        .mapToDouble(to -> (from / size == to / size ? inside : between) * (1 + 0.01 * (regions - to)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A week of daily Poisson counts around each matrix. */
    public static FlowSeries poisson(Regions regions, long seed, double[][]... weeks) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        return Networks.daily(
                regions,
                Stream.of(weeks)
                        .map(means -> Networks.week(
                                means,
                                mean -> mean > 0
                                        ? PoissonSampler.of(random, mean).sample()
                                        : 0))
                        .toArray(double[][][][]::new));
    }
}
