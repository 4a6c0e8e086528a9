package org.mobigraph.epi.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.internal.arrays.Sums;

/**
 * Exact binomial draws for one probability and any number of trials, from tables that are built as they are needed. It
 * serves one thread.
 *
 * <p>A sum of binomials with one probability is a binomial, so n is split into its digits in base 128, and each digit
 * is drawn from an alias table (Walker 1977) with one random number and no branch. Chances are kept to 2^−48.
 */
public final class FixedBinomial {
    private static final int DIGIT_BITS = 7;
    private static final int DIGITS = 3;
    private static final int BASE = 1 << DIGIT_BITS;
    private static final int VALUE_BITS = 16;
    private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

    /** Beyond this many standard deviations, and as many counts again, lies less than 1e-17 of the mass. */
    private static final int REACH = 9;

    private final double p;
    private final double hazard;

    /** A cell has its own chance in the high bits, and its alias in the low ones. */
    private final long[][] tables = new long[DIGITS * BASE][];

    private final int[] least = new int[DIGITS * BASE];

    public FixedBinomial(double p) {
        this.p = Math.max(0, Math.min(1, p));
        hazard = -Math.log1p(-this.p);
    }

    public int draw(UniformRandomProvider random, int n) {
        if (p == 0 || p == 1) {
            return p == 0 ? 0 : n;
        }
        if (n >>> (DIGITS * DIGIT_BITS) != 0) {
            return Binomial.draw(random, n, p, hazard);
        }
        int hits = 0;
        for (int rest = n, offset = 0; rest != 0; rest >>>= DIGIT_BITS, offset += BASE) {
            int index = offset + (rest & (BASE - 1));
            long[] table = tables[index] != null ? tables[index] : build(index);
            long bits = random.nextLong();
            int cell = (int) bits & (table.length - 1);
            int keeps = (int) (((bits >>> VALUE_BITS) - (table[cell] >>> VALUE_BITS)) >> (Long.SIZE - 1));
            hits += least[index] + ((cell & keeps) | ((int) table[cell] & VALUE_MASK & ~keeps));
        }
        return hits;
    }

    private long[] build(int index) {
        int n = (index % BASE) << (DIGIT_BITS * (index / BASE));
        double reach = REACH * (Math.sqrt(n * p * (1 - p)) + 2);
        int low = (int) Math.max(0, n * p - reach);
        int high = (int) Math.min(n, n * p + reach);
        double[] masses = new double[Integer.highestOneBit(2 * (high - low) + 1)];
        int mode = Math.min(n, (int) ((n + 1) * p));
        masses[mode - low] = 1;
        for (int k = mode; k < high; k++) {
            masses[k + 1 - low] = masses[k - low] * p * (n - k) / ((1 - p) * (k + 1));
        }
        for (int k = mode; k > low; k--) {
            masses[k - 1 - low] = masses[k - low] * (1 - p) * k / (p * (n - k + 1));
        }
        least[index] = low;
        tables[index] = aliases(Vectors.scaled(masses, masses.length / Sums.compensated(masses)));
        return tables[index];
    }

    /** Vose's (1991) way: each cell with less than the mean of 1 is filled up from one with more. */
    private static long[] aliases(double[] masses) {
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
}
