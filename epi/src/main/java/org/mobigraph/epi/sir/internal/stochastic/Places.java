package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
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

    /** The expected hits in this step before each region, then in all, and at the end some that no search passes. */
    private final double[] ratesBefore;

    /** The greatest power of 2 up to the compartments of the largest region. */
    private final int longestStride;

    /** Each hit's time on the clock, its place, and its region or later its compartment's index in the order. */
    private double[] times = new double[0];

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
        ratesBefore = new double[2 * hazards.length + 1];
        Arrays.fill(ratesBefore, hazards.length + 1, ratesBefore.length, Double.MAX_VALUE);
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
        double sum = 0;
        for (int region = 0; region < sizes.length; region++) {
            sum += hazards[region] * sizes[region];
            ratesBefore[region + 1] = sum;
        }
        return sum;
    }

    /**
     * Draws this step's hits, and gives their number. Their regions, and then their compartments, are searched for
     * together, one halving at a time and without branches, so that the processor can overlap them.
     */
    int draw(Hits hits, UniformRandomProvider random) {
        int count = drawTimes(hits);
        if (count == 0) {
            return 0;
        }
        for (int stride = Integer.highestOneBit(sizes.length); stride > 0; stride /= 2) {
            narrowRegions(count, stride);
        }
        for (int hit = 0; hit < count; hit++) {
            int region = found[hit];
            found[hit] = first[region];
            struck[hit] = before[first[region]] + Math.multiplyHigh(random.nextLong() >>> 1, 2 * (long) sizes[region]);
        }
        for (int stride = longestStride; stride > 0; stride /= 2) {
            narrowCompartments(count, stride);
        }
        return count;
    }

    private int drawTimes(Hits hits) {
        double end = ratesBefore[sizes.length];
        int count = 0;
        for (double time = 0; !hits.spares(end - time); count++) {
            if (count == times.length) {
                times = Arrays.copyOf(times, 2 * count + 1);
                found = Arrays.copyOf(found, times.length);
                struck = new long[times.length];
            }
            time += hits.nextEvent();
            // Rounding must not carry a hit past the last region.
            times[count] = time < end ? time : Math.nextDown(end);
            found[count] = 0;
        }
        return count;
    }

    private void narrowRegions(int count, int stride) {
        for (int hit = 0; hit < count; hit++) {
            found[hit] += stride
                    & ~(int) (Double.doubleToRawLongBits(times[hit] - ratesBefore[found[hit] + stride])
                            >> (Long.SIZE - 1));
        }
    }

    private void narrowCompartments(int count, int stride) {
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
