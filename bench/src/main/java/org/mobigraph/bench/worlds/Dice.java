package org.mobigraph.bench.worlds;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** Seeded draws. */
public final class Dice {
    private final UniformRandomProvider random;

    public Dice(long seed) {
        random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    public double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public long seed() {
        return random.nextInt(Integer.MAX_VALUE);
    }

    /** Log-normal with the mean 1; {@code sigma} is the standard deviation of its logarithm. */
    public double factor(double sigma) {
        return Math.exp(sigma * ZigguratSampler.NormalizedGaussian.of(random).sample() - sigma * sigma / 2);
    }

    /** Gamma with the mean 1 and the variance 1/k. */
    public double gamma(double k) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, k, 1 / k).sample();
    }

    public double poisson(double mean) {
        return mean <= 0 ? 0 : PoissonSampler.of(random, mean).sample();
    }
}
