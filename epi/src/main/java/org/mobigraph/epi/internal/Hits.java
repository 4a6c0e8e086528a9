package org.mobigraph.epi.internal;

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
    /** Short tables serve the means below this, in equal steps. Longer tables serve its multiples. */
    private static final int SHORT_BELOW = ShortTables.MOST_MEAN;

    private static final double STEP = (double) SHORT_BELOW / ShortTables.COUNT;
    private static final int TABLED_BELOW = 1024;

    /** Twice the expected number of people who are hit twice, up to which the tables are quicker than rejection. */
    private static final double FEW_REPEATS = 2;

    private static final ShortTables SHORT = new ShortTables(ShortTables.COUNT, new ShortTables.Family() {
        @Override
        public double first(int table) {
            return Math.exp(-table * STEP);
        }

        @Override
        public double ratio(int table, int count) {
            return table * STEP / count;
        }
    });
    private static final AliasTable[] MULTIPLES = IntStream.range(0, TABLED_BELOW / SHORT_BELOW)
            .map(at -> at * SHORT_BELOW)
            .mapToObj(
                    mean -> AliasTable.around(mean, Math.sqrt(mean), Integer.MAX_VALUE, count -> (double) mean / count))
            .toArray(AliasTable[]::new);

    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential waits;
    private double clock;

    /** Each mean of a batch, in whole steps. */
    private int[] grid = new int[0];

    public Hits(UniformRandomProvider random) {
        this.random = random;
        waits = ZigguratSampler.Exponential.of(random);
        clock = waits.sample();
    }

    /** Runs down the clock by a sum of hazards, unless an event comes first. */
    public boolean spares(double total) {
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

    /** The sum of hazards until the next rare event, which is thereby used up. */
    public double nextEvent() {
        double wait = clock;
        clock = waits.sample();
        return wait;
    }

    /** Whether a draw with this mean is a single look-up. */
    public static boolean isShort(double mean) {
        return mean < SHORT_BELOW;
    }

    /**
     * The hits among the first {@code length} groups, at a constant cost: a Poisson number from tables, less those that
     * fall on one person twice. It is quickest if the short ones stand together.
     */
    public void many(int[] sizes, double[] hazards, int[] hits, int length) {
        grid = grid.length < length ? new int[sizes.length] : grid;
        for (int at = 0; at < length; at++) {
            grid[at] = (int) (sizes[at] * hazards[at] * (1 / STEP));
        }
        SHORT.draw(grid, ShortTables.COUNT - 1, hits, length, random);
        for (int at = skipFinal(sizes, hazards, hits, 0, length);
                at < length;
                at = skipFinal(sizes, hazards, hits, at + 1, length)) {
            hits[at] = complete(sizes[at], hazards[at], grid[at], hits[at]);
        }
    }

    /** Runs down the clock over the groups for which the short table's number is final, up to the first other. */
    private int skipFinal(int[] sizes, double[] hazards, int[] hits, int from, int to) {
        double left = clock;
        int at = from;
        for (; at < to && grid[at] < ShortTables.COUNT && hits[at] <= sizes[at]; at++) {
            double stretch = sizes[at] * hazards[at] - grid[at] * STEP + pairs(hits[at]) / (sizes[at] - hits[at] + 1);
            if (left < stretch) {
                break;
            }
            left -= stretch;
        }
        clock = left;
        return at;
    }

    /** Adds what the short table left out of the mean, and takes away the repeats. */
    private int complete(int n, double hazard, int steps, int tabled) {
        double mean = n * hazard;
        if (!isShort(mean) && (mean >= TABLED_BELOW || mean * hazard > FEW_REPEATS)) {
            return Binomial.draw(random, n, Binomial.probability(hazard), hazard);
        }
        int hits = isShort(mean) ? tabled : tabled + MULTIPLES[steps / ShortTables.COUNT].draw(random.nextLong());
        return distinct(hits + poisson(mean - steps * STEP), n);
    }

    /** At a cost by the hit. */
    private int poisson(double mean) {
        int hits = 0;
        for (clock -= mean; clock < 0; clock += waits.sample()) {
            hits++;
        }
        return hits;
    }

    /**
     * The people among n on whom so many hits fall. Hit j has a stretch of j / (n − hits + 1) on the clock, which is at
     * least its hazard of being a repeat, so the clock leads straight to the next hit that might be one.
     */
    private int distinct(int hits, int n) {
        if (hits > n) {
            return distinctOneByOne(hits, n);
        }
        double unit = 1.0 / (n - hits + 1);
        int repeats = 0;
        for (int hit = 0; !spares(unit * (pairs(hits) - pairs(hit))); hit++) {
            double place = pairs(hit) + clock / unit;
            hit = Math.max(hit, Math.min(hits - 1, (int) (0.5 + Math.sqrt(0.25 + 2 * place))));
            double within = (place - pairs(hit)) * unit;
            double taken = (double) (hit - repeats) / n;
            repeats += within < taken || within < -Math.log1p(-taken) ? 1 : 0;
            clock = waits.sample();
        }
        return hits - repeats;
    }

    private static double pairs(int count) {
        return 0.5 * count * (count - 1);
    }

    private int distinctOneByOne(int hits, int n) {
        int people = 0;
        for (int hit = 0; hit < hits; hit++) {
            people += random.nextInt(n) >= people ? 1 : 0;
        }
        return people;
    }
}
