package org.mobigraph.epi.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;

/**
 * Exact draws from many distributions of small counts, for 32 random bits and one look-up each.
 *
 * <p>Each has an alias table (Walker 1977) of 32 cells, with the chances of 0 to 30 rounded down to 2^−32. The last
 * value stands for all that this leaves out, the tail and the roundings, and leads to a slow draw among those.
 */
final class ShortTables {
    /** The greatest mean for which the slow draw is rare. */
    static final int MOST_MEAN = 16;

    static final int COUNT = 1024;

    private static final int CELL_BITS = 5;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int REST = CELLS - 1;
    private static final long CELL_WEIGHT = 1L << (Integer.SIZE - CELL_BITS);
    private static final double ALL_WEIGHT = 0x1p32;

    /** No such distribution has a chance that a double could add to 1 beyond this. */
    private static final int LONGEST = 96;

    /** A distribution by its chance of 0, and each count's chance over that of the one before. */
    interface Family {
        double first(int table);

        double ratio(int table, int count);
    }

    private final Family family;

    /** A cell has its own chance in the high bits, and its alias in the low ones. */
    private final int[] cells = new int[COUNT * CELLS];

    /** Builds the first {@code count} tables. */
    ShortTables(int count, Family family) {
        this.family = family;
        for (int table = 0; table < count; table++) {
            fill(table);
        }
    }

    private double[] weights(int table, int length) {
        double[] weights = new double[length];
        weights[0] = family.first(table) * ALL_WEIGHT;
        for (int count = 1; count < length; count++) {
            weights[count] = weights[count - 1] * family.ratio(table, count);
        }
        return weights;
    }

    /** By Vose's (1991) way, in whole numbers. */
    private void fill(int table) {
        double[] exact = weights(table, REST);
        long[] weights = new long[CELLS];
        weights[REST] = CELLS * CELL_WEIGHT;
        for (int cell = 0; cell < REST; cell++) {
            weights[cell] = (long) exact[cell];
            weights[REST] -= weights[cell];
        }
        int[] waiting = new int[CELLS];
        int small = 0;
        int large = CELLS;
        for (int cell = 0; cell < CELLS; cell++) {
            cells[table * CELLS + cell] = cell;
            waiting[weights[cell] < CELL_WEIGHT ? small++ : --large] = cell;
        }
        for (int next = 0; next < large; next++) {
            int cell = waiting[next];
            int donor = waiting[large];
            cells[table * CELLS + cell] = (int) (weights[cell] << CELL_BITS) | donor;
            weights[donor] -= CELL_WEIGHT - weights[cell];
            large += weights[donor] < CELL_WEIGHT ? 1 : 0;
        }
    }

    /**
     * Draws from the first {@code length} of some tables, whose numbers are first masked. One random number starts a
     * SplitMix64 stream, which stays in a register, and each of its numbers serves two draws. The loop has no branch
     * and no call, so that the processor can overlap its rounds.
     */
    void draw(int[] tables, int mask, int[] counts, int length, UniformRandomProvider random) {
        long state = random.nextLong();
        int seen = 0;
        for (int at = 0, other = length - 1; at <= other; at++, other--) {
            state += RandomStreams.GOLDEN;
            long bits = RandomStreams.mix(state);
            int first = lookUp(tables[at] & mask, (int) bits);
            int second = lookUp(tables[other] & mask, (int) (bits >>> Integer.SIZE));
            counts[at] = first;
            counts[other] = second;
            seen |= (first + 1) | (second + 1);
        }
        for (int at = 0; seen > REST && at < length; at++) {
            counts[at] = counts[at] == REST ? drawRest(tables[at] & mask, random) : counts[at];
        }
    }

    private int lookUp(int table, int bits) {
        int cell = bits & REST;
        int entry = cells[(table << CELL_BITS | cell) & (cells.length - 1)];
        int keeps = ((bits >>> CELL_BITS) - (entry >>> CELL_BITS)) >> (Integer.SIZE - 1);
        return (entry ^ ((entry ^ cell) & keeps)) & REST;
    }

    private int drawRest(int table, UniformRandomProvider random) {
        double[] weights = weights(table, LONGEST);
        for (int count = 0; count < REST; count++) {
            weights[count] -= Math.floor(weights[count]);
        }
        double left = random.nextDouble() * Vectors.sum(weights);
        int drawn = 0;
        for (int count = 0; count < LONGEST && left >= 0; count++) {
            drawn = weights[count] > 0 ? count : drawn;
            left -= weights[count];
        }
        return drawn;
    }
}
