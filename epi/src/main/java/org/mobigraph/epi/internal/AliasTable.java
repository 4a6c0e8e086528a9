package org.mobigraph.epi.internal;

import java.util.function.IntToDoubleFunction;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.internal.arrays.Sums;

/**
 * Walker's (1977) table, which gives a draw for one random number and no branch. A cell has its own chance in the high
 * 48 bits, and its alias in the low 16.
 */
final class AliasTable {
    private static final int VALUE_BITS = 16;
    private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

    /** Beyond this many standard deviations, and twice as many counts, lies less than 1e-17 of the mass. */
    private static final int REACH = 9;

    private final int least;
    private final long[] cells;

    private AliasTable(int least, long[] cells) {
        this.least = least;
        this.cells = cells;
    }

    /**
     * Of a binomial or Poisson count.
     *
     * @param ratio a count's chance over that of the one before
     */
    static AliasTable around(int mode, double deviation, int most, IntToDoubleFunction ratio) {
        double reach = REACH * (deviation + 2);
        int low = (int) Math.max(0, mode - reach);
        int high = (int) Math.min(most, mode + 1 + reach);
        double[] masses = new double[Integer.highestOneBit(2 * (high - low) + 1)];
        masses[mode - low] = 1;
        for (int k = mode; k < high; k++) {
            masses[k + 1 - low] = masses[k - low] * ratio.applyAsDouble(k + 1);
        }
        for (int k = mode; k > low; k--) {
            masses[k - 1 - low] = masses[k - low] / ratio.applyAsDouble(k);
        }
        return new AliasTable(low, cells(masses));
    }

    /**
     * By Vose's (1991) way: each cell with less than the mean is filled up from one with more. The number of weights is
     * a power of 2.
     */
    private static long[] cells(double[] weights) {
        double[] masses = Vectors.scaled(weights, weights.length / Sums.compensated(weights));
        long[] table = new long[masses.length];
        int[] waiting = new int[masses.length];
        int small = 0;
        int large = masses.length;
        for (int cell = 0; cell < masses.length; cell++) {
            table[cell] = cell;
            waiting[masses[cell] < 1 ? small++ : --large] = cell;
        }
        for (int next = 0; next < large && large < masses.length; next++) {
            int cell = waiting[next];
            int donor = waiting[large];
            table[cell] = (long) (Math.max(0, masses[cell]) * 0x1p48) << VALUE_BITS | donor;
            masses[donor] -= 1 - masses[cell];
            large += masses[donor] < 1 ? 1 : 0;
        }
        return table;
    }

    int draw(long bits) {
        int cell = (int) bits & (cells.length - 1);
        long entry = cells[cell];
        int keeps = (int) (((bits >>> VALUE_BITS) - (entry >>> VALUE_BITS)) >> (Long.SIZE - 1));
        return least + ((cell & keeps) | ((int) entry & VALUE_MASK & ~keeps));
    }
}
