package org.mobigraph.epi.internal.likelihood;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** Negative-binomial noise for tests. */
public final class Counts {
    private Counts() {}

    public static double draw(RandomGenerator random, double mean, double k) {
        double rate = Double.isInfinite(k) ? mean : new GammaDistribution(random, k, Math.max(1e-9, mean) / k).sample();
        return rate < 1e-9 ? 0 : new PoissonDistribution(random, rate, 1e-12, 10_000_000).sample();
    }
}
