package org.mobigraph.epi.internal;

import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.internal.arrays.Sums;

/**
 * Walker's (1977) tables, which give a draw for one random number and no branch. A cell has its own chance in the high
 * 48 bits, and its alias in the low 16.
 */
final class AliasTable {
    private static final int VALUE_BITS = 16;
    private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

    private AliasTable() {}

    /**
     * By Vose's (1991) way: each cell with less than the mean is filled up from one with more. The number of weights is
     * a power of 2.
     */
    static long[] of(double[] weights) {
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

    /** From the table of {@code size} cells that starts at {@code first}. */
    static int draw(long[] cells, int first, int size, long bits) {
        int cell = (int) bits & (size - 1);
        long entry = cells[first + cell];
        int keeps = (int) (((bits >>> VALUE_BITS) - (entry >>> VALUE_BITS)) >> (Long.SIZE - 1));
        return (cell & keeps) | ((int) entry & VALUE_MASK & ~keeps);
    }
}
