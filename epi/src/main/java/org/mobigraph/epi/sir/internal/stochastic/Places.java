package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.internal.Hits;
import org.mobigraph.model.internal.arrays.Buckets;

/**
 * The susceptible of some compartments as numbered places, by home or by workplace, so that a region's hazard can hit
 * them at random.
 */
final class Places {
    /** The compartments in the order of their regions, and where each region's start. */
    private final int[] order;

    private final int[] first;

    /** The places before each of those compartments, and at the end some that no search passes. */
    private final long[] before;

    private final double[] hazards;
    private final double[] sizes;

    /** Each region's expected hits in this step. */
    private final double[] rates;

    /** Half the compartments of the largest region, or more; a power of 2. */
    private final int longestStride;

    /** Each hit's place, and its compartment's index in the order. */
    private long[] struck = new long[0];

    private int[] found = new int[0];

    /** {@code hazards} is read anew in every step. */
    Places(int[] members, int[] regionOf, double[] hazards) {
        this.hazards = hazards;
        Buckets byRegion = Buckets.of(members.length, hazards.length, index -> regionOf[members[index]]);
        order = Arrays.stream(byRegion.order()).map(index -> members[index]).toArray();
        first = byRegion.first();
        longestStride = Integer.highestOneBit(IntStream.range(0, hazards.length)
                .map(region -> first[region + 1] - first[region])
                .max()
                .orElse(0));
        before = new long[members.length + 1 + longestStride];
        Arrays.fill(before, members.length + 1, before.length, Long.MAX_VALUE);
        sizes = new double[hazards.length];
        rates = new double[hazards.length];
    }

    /** Gives each compartment so many places. */
    void number(int[] counts) {
        for (int index = 0; index < order.length; index++) {
            before[index + 1] = before[index] + counts[order[index]];
        }
        for (int region = 0; region < sizes.length; region++) {
            sizes[region] = (double) (before[first[region + 1]] - before[first[region]]);
        }
    }

    /** Sets the rates, and gives their sum. */
    double startStep() {
        for (int region = 0; region < rates.length; region++) {
            rates[region] = hazards[region] * sizes[region];
        }
        return Vectors.sum(rates);
    }

    /**
     * Draws this step's hits, and gives their number. All are then searched for together, one halving at a time and
     * without branches, so that the processor can overlap them.
     */
    int draw(Hits hits, UniformRandomProvider random) {
        int count = 0;
        for (int region = hits.spares(rates, 0, rates.length);
                region < rates.length;
                region = hits.spares(rates, region + 1, rates.length)) {
            int end = count + hits.poisson(rates[region]);
            if (end > found.length) {
                found = Arrays.copyOf(found, 2 * end);
                struck = Arrays.copyOf(struck, 2 * end);
            }
            for (; count < end; count++) {
                found[count] = first[region];
                struck[count] =
                        before[first[region]] + Math.multiplyHigh(random.nextLong() >>> 1, 2 * (long) sizes[region]);
            }
        }
        for (int stride = count == 0 ? 0 : longestStride; stride > 0; stride /= 2) {
            narrow(count, stride);
        }
        return count;
    }

    private void narrow(int count, int stride) {
        for (int hit = 0; hit < count; hit++) {
            found[hit] += stride & (int) ((before[found[hit] + stride] - struck[hit] - 1) >> (Long.SIZE - 1));
        }
    }

    /** The compartment of one of those hits; −1 if its place is no longer among the susceptible. */
    int compartment(int hit, int[] susceptible) {
        int at = order[found[hit]];
        return struck[hit] - before[found[hit]] < susceptible[at] ? at : -1;
    }
}
