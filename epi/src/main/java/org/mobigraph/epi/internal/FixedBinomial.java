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

    private final double p;
    private final double hazard;

    /** A table's fields are final, so a thread sees another's table whole or not at all. */
    private final @Nullable AliasTable[] digits = new AliasTable[DIGITS * BASE];

    public FixedBinomial(double p) {
        this.p = Math.max(0, Math.min(1, p));
        hazard = -Math.log1p(-this.p);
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
                counts[at] = digit(0, n, RandomStreams.mix(low))
                        + digit(1, n, RandomStreams.mix(middle))
                        + (n < BASE * BASE ? 0 : digit(2, n, RandomStreams.mix(state)));
            }
        }
    }

    /** A single draw, which passes over a last digit of 0. */
    int draw(UniformRandomProvider random, int n) {
        if (p == 0 || p == 1) {
            return p == 0 ? 0 : n;
        }
        if (n >>> (DIGITS * DIGIT_BITS) != 0) {
            return Binomial.draw(random, n, p, hazard);
        }
        return (n % BASE == 0 ? 0 : digit(0, n, random.nextLong()))
                + digit(1, n, random.nextLong())
                + (n < BASE * BASE ? 0 : digit(2, n, random.nextLong()));
    }

    private int digit(int place, int n, long bits) {
        int index = place * BASE + ((n >>> (place * DIGIT_BITS)) & (BASE - 1));
        AliasTable known = digits[index];
        return (known != null ? known : build(index)).draw(bits);
    }

    private AliasTable build(int index) {
        int n = (index % BASE) << (DIGIT_BITS * (index / BASE));
        AliasTable table = AliasTable.around(
                Math.min(n, (int) ((n + 1) * p)), Math.sqrt(n * p * (1 - p)), n, k -> p * (n - k + 1) / ((1 - p) * k));
        digits[index] = table;
        return table;
    }
}
