package org.mobigraph.epi.internal;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Exact binomial draws for one small probability that serves many runs, and so repays 128 KB of tables. Up to 1,023
 * trials take one look-up, and the others are left to a {@link FixedBinomial}. Threads can share it.
 */
public final class QuickBinomial {
    private static volatile QuickBinomial latest = new QuickBinomial(0);

    private final double p;

    /** The bits of a number of trials that the short tables serve. */
    private final int lowBits;

    private final ShortTables tables;
    private final FixedBinomial many;

    private QuickBinomial(double p) {
        this.p = p;
        many = new FixedBinomial(p);
        int count = p == 0 || p > 0.5
                ? 1
                : Integer.highestOneBit((int) Math.min(ShortTables.COUNT, ShortTables.MOST_MEAN / p));
        lowBits = count - 1;
        tables = new ShortTables(count, new ShortTables.Family() {
            @Override
            public double first(int n) {
                return n == 0 ? 1 : Math.exp(n * Math.log1p(-p));
            }

            @Override
            public double ratio(int n, int hits) {
                return hits > n ? 0 : p * (n - hits + 1) / ((1 - p) * hits);
            }
        });
    }

    /** The same for all runs that have one probability, so that its tables are built once. */
    public static QuickBinomial shared(double p) {
        QuickBinomial known = latest;
        QuickBinomial own = known.p == p ? known : new QuickBinomial(p);
        latest = own;
        return own;
    }

    /** Whether a draw for so many trials is a single look-up. */
    public boolean isShort(int n) {
        return n <= lowBits;
    }

    /** Draws for the first {@code length} numbers of trials. It is quickest if the short ones stand together. */
    public void draw(int[] trials, int[] counts, int length, UniformRandomProvider random) {
        tables.draw(trials, lowBits, counts, length, random);
        for (int at = skipShort(trials, 0, length); at < length; at = skipShort(trials, at + 1, length)) {
            counts[at] += many.draw(random, trials[at] & ~lowBits);
        }
    }

    private int skipShort(int[] trials, int from, int to) {
        int at = from;
        while (at < to && isShort(trials[at])) {
            at++;
        }
        return at;
    }
}
