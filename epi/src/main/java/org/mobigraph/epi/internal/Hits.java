package org.mobigraph.epi.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * How many of n people are hit when each is under a hazard: exactly Binomial(n, 1 − e^(−hazard)), for parameters that
 * change with every draw. It serves one thread.
 *
 * <p>It keeps an exponential clock of the hazard until the next rare event. Being memoryless, that carries over from
 * draw to draw, so a draw in which nothing happens takes no random number.
 */
public final class Hits {
    private static final int TABLED_BELOW = 48;
    private static final int WHOLE_CELLS = 128;
    private static final int FRACTION_BITS = 7;
    private static final int FRACTIONS = 1 << FRACTION_BITS;
    private static final int FRACTION_CELLS = 32;

    /** Twice the expected number of people who are hit twice, up to which the tables are quicker than rejection. */
    private static final double FEW_REPEATS = 0.5;

    private static final long[] WHOLE = poissonTables(TABLED_BELOW, 1, WHOLE_CELLS);
    private static final long[] FRACTION = poissonTables(FRACTIONS, 1.0 / FRACTIONS, FRACTION_CELLS);

    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential waits;
    private double clock;

    public Hits(UniformRandomProvider random) {
        this.random = random;
        waits = ZigguratSampler.Exponential.of(random);
        clock = waits.sample();
    }

    private static long[] poissonTables(int count, double spacing, int cells) {
        return IntStream.range(0, count)
                .boxed()
                .flatMapToLong(at -> {
                    double[] masses = new double[cells];
                    Arrays.setAll(masses, k -> k == 0 ? 1 : masses[k - 1] * at * spacing / k);
                    return Arrays.stream(AliasTable.of(masses));
                })
                .toArray();
    }

    private boolean spares(double total) {
        if (clock < total) {
            return false;
        }
        clock -= total;
        return true;
    }

    /** At a cost by the hit. */
    public int few(int n, double hazard) {
        int spared = n;
        double left = hazard;
        while (!spares(spared * left)) {
            left -= clock / spared--;
            clock = waits.sample();
        }
        return n - spared;
    }

    /**
     * Runs down the clock over some sums of hazards, up to the first under which somebody is hit. Gives its place, or
     * the end. {@link #poisson} or {@link #few} must draw that one next.
     */
    public int spares(double[] totals, int from, int to) {
        double left = clock;
        int at = from;
        for (; at < to && left >= totals[at]; at++) {
            left -= totals[at];
        }
        clock = left;
        return at;
    }

    /**
     * Replaces each of the first counts by its hits, at a constant cost: a Poisson number from two tables, less those
     * that fall on one person twice.
     */
    public void many(int[] counts, double[] hazards, int length) {
        long state = random.nextLong();
        for (int at = 0; at < length; at++) {
            int n = counts[at];
            double mean = n * hazards[at];
            if (mean >= TABLED_BELOW || mean * hazards[at] > FEW_REPEATS) {
                counts[at] = Binomial.draw(random, n, Binomial.probability(hazards[at]), hazards[at]);
                continue;
            }
            int grid = (int) (mean * FRACTIONS);
            long first = state + RandomStreams.GOLDEN;
            state = first + RandomStreams.GOLDEN;
            int hits = AliasTable.draw(
                            WHOLE, (grid >>> FRACTION_BITS) * WHOLE_CELLS, WHOLE_CELLS, RandomStreams.mix(first))
                    + AliasTable.draw(
                            FRACTION,
                            (grid & (FRACTIONS - 1)) * FRACTION_CELLS,
                            FRACTION_CELLS,
                            RandomStreams.mix(state));
            double rest = mean - grid * (1.0 / FRACTIONS);
            // The hazard of any repeat, −Σ ln(1 − j/n), is at most this.
            counts[at] = hits < n && spares(rest + hits * (hits - 1) / (2.0 * (n - hits)))
                    ? hits
                    : distinct(hits + poisson(rest), n);
        }
    }

    /** At a cost by the hit. */
    public int poisson(double mean) {
        int hits = 0;
        for (clock -= mean; clock < 0; clock += waits.sample()) {
            hits++;
        }
        return hits;
    }

    private int distinct(int hits, int n) {
        double level = Math.exp(-clock);
        double noRepeat = 1;
        int people = 0;
        for (int hit = 0; hit < hits; hit++) {
            noRepeat *= 1 - (double) people / n;
            if (noRepeat > level) {
                people++;
            } else {
                noRepeat = 1;
                level = random.nextDouble();
            }
        }
        clock = waits.sample();
        return people;
    }
}
