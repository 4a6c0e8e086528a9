package org.mobigraph.epi.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Exact binomial draws for one probability and any number of trials, from tables that are built as they are needed.
 * Threads can share it.
 *
 * <p>A sum of binomials with one probability is a binomial, so n is split into its digits in base 128, and each digit
 * is drawn from an alias table (Walker 1977) with one random number and no branch. Chances are kept to 2^−48.
 */
public final class FixedBinomial {
    private static final int DIGIT_BITS = 7;
    private static final int DIGITS = 3;
    private static final int BASE = 1 << DIGIT_BITS;

    /** Beyond this many standard deviations, and as many counts again, lies less than 1e-17 of the mass. */
    private static final int REACH = 9;

    private static volatile FixedBinomial latest = new FixedBinomial(0);

    private final double p;
    private final double hazard;

    /** Its fields are final, so a thread sees another's table whole or not at all. */
    private record Digit(int least, long[] cells) {}

    private final @Nullable Digit[] digits = new Digit[DIGITS * BASE];

    public FixedBinomial(double p) {
        this.p = Math.max(0, Math.min(1, p));
        hazard = -Math.log1p(-this.p);
    }

    /** The same for all runs that have one probability, so that its tables are built once. */
    public static FixedBinomial shared(double p) {
        FixedBinomial known = latest;
        FixedBinomial own = known.p == p ? known : new FixedBinomial(p);
        latest = own;
        return own;
    }

    /**
     * Replaces each of the first numbers of trials by its draw. One random number starts a SplitMix64 stream, which
     * stays in a register.
     */
    public void draw(UniformRandomProvider random, int[] counts, int length) {
        if (p == 0 || p == 1) {
            Arrays.fill(counts, 0, p == 0 ? length : 0, 0);
            return;
        }
        long state = random.nextLong();
        for (int at = 0; at < length; at++) {
            int n = counts[at];
            if (n >>> (DIGITS * DIGIT_BITS) != 0) {
                counts[at] = Binomial.draw(random, n, p, hazard);
            } else if (n != 0) {
                long low = state + RandomStreams.GOLDEN;
                long middle = low + RandomStreams.GOLDEN;
                state = middle + RandomStreams.GOLDEN;
                counts[at] = digit(0, n, low) + digit(1, n, middle) + (n < BASE * BASE ? 0 : digit(2, n, state));
            }
        }
    }

    private int digit(int place, int n, long state) {
        int index = place * BASE + ((n >>> (place * DIGIT_BITS)) & (BASE - 1));
        Digit known = digits[index];
        Digit digit = known != null ? known : build(index);
        return digit.least + AliasTable.draw(digit.cells, 0, digit.cells.length, RandomStreams.mix(state));
    }

    private Digit build(int index) {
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
        Digit digit = new Digit(low, AliasTable.of(masses));
        digits[index] = digit;
        return digit;
    }
}
