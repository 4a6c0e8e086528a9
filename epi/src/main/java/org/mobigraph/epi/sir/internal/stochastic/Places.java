package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.internal.arrays.Buckets;

/**
 * The susceptible of some compartments as numbered places, by home or by workplace, so that a region's hazard can hit
 * them at random.
 */
final class Places {
    /** The compartments in the order of their regions, and where each region's start. */
    private final int[] order;

    private final int[] first;

    /** The places before each of those compartments. */
    private final long[] before;

    private final double[] hazards;
    private final double[] sizes;

    /** Each region's expected hits in this step. */
    final double[] rates;

    /** {@code hazards} is read anew in every step. */
    Places(int[] members, int[] regionOf, double[] hazards) {
        this.hazards = hazards;
        Buckets byRegion = Buckets.of(members.length, hazards.length, index -> regionOf[members[index]]);
        order = Arrays.stream(byRegion.order()).map(index -> members[index]).toArray();
        first = byRegion.first();
        before = new long[members.length + 1];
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

    /** The compartment of a random place in a region; −1 if that place is no longer among its susceptible. */
    int hit(int region, int[] susceptible, UniformRandomProvider random) {
        int index = first[region];
        long place = before[index] + Math.multiplyHigh(random.nextLong() >>> 1, 2 * (long) sizes[region]);
        // A search without branches, which would be mispredicted at every turn.
        for (int length = first[region + 1] - index; length > 1; length -= length / 2) {
            index += length / 2 & (int) ((before[index + length / 2] - place - 1) >> (Long.SIZE - 1));
        }
        return place - before[index] < susceptible[order[index]] ? order[index] : -1;
    }
}
