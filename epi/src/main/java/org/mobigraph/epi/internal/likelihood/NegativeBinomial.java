package org.mobigraph.epi.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.mobigraph.analytics.internal.Vectors;

/**
 * The log-likelihood of counts with the variance μ + (σμ)². So σ is 1/√k, and σ = 0 is Poisson's distribution.
 *
 * <p>It costs two logarithms a count, and a gamma function for each distinct count.
 */
public final class NegativeBinomial {
    public static final double MOST_SIGMA = 30;

    private static final double LEAST_SIGMA = 1e-6;
    private static final double STIRLING_FROM = 30;
    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double PROBE = 0.01;
    private static final int MOST_STEPS = 60;

    private final double[] counts;
    private final double[] distinct;
    private final int[] times;
    private final double factorials;

    public NegativeBinomial(double[] counts) {
        this.counts = counts.clone();
        distinct = Arrays.stream(counts).sorted().distinct().toArray();
        times = new int[distinct.length];
        Arrays.stream(counts).forEach(count -> times[Arrays.binarySearch(distinct, count)]++);
        factorials = IntStream.range(0, times.length)
                .mapToDouble(at -> times[at] * logGamma(distinct[at] + 1))
                .sum();
    }

    double count(int at) {
        return counts[at];
    }

    int size() {
        return counts.length;
    }

    /** Minus infinity if a count above 0 has the mean 0. */
    public double logLikelihood(double[] means, double sigma) {
        double sum = -factorials;
        for (int at = 0; at < counts.length; at++) {
            sum += counts[at] > 0 ? counts[at] * Math.log(means[at]) : 0;
        }
        return sum + dispersed(means, sigma);
    }

    /** The terms that σ changes. */
    private double dispersed(double[] means, double sigma) {
        if (sigma < LEAST_SIGMA) {
            return -Vectors.sum(means);
        }
        double k = 1 / (sigma * sigma);
        double gammaOfK = logGamma(k);
        double logOfK = Math.log(k);
        double sum = 0;
        for (int at = 0; at < distinct.length; at++) {
            double y = distinct[at];
            // ln Γ(y + k) − ln Γ(k) − y ln k, which at a large k would cancel to noise.
            sum += times[at]
                    * (k < STIRLING_FROM
                            ? logGamma(y + k) - gammaOfK - y * logOfK
                            : (y + k - 0.5) * logOnePlus(y / k) - y + stirling(y + k) - stirling(k));
        }
        for (int at = 0; at < counts.length; at++) {
            sum -= (counts[at] + k) * logOnePlus(means[at] / k);
        }
        return sum;
    }

    /** {@code Math.log} is several times as fast, and loses digits only for a small x. */
    private static double logOnePlus(double x) {
        return x > 0.01 ? Math.log(1 + x) : Math.log1p(x);
    }

    /** From 30 on, Stirling's series is as exact as the library's Lanczos sum, and quicker. */
    private static double logGamma(double x) {
        return x < STIRLING_FROM ? Gamma.logGamma(x) : (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + stirling(x);
    }

    private static double stirling(double x) {
        return (1 / 12.0 - (1 / 360.0 - 1 / (1260 * x * x)) / (x * x)) / x;
    }

    /** The likeliest σ for these means, by Newton's method on its logarithm from a guess. */
    double bestSigma(double[] means, double guess) {
        double excess = 0;
        for (int at = 0; at < counts.length; at++) {
            excess += (counts[at] - means[at]) * (counts[at] - means[at]) - counts[at];
        }
        if (excess <= 0 && (guess == 0 || dispersed(means, guess) <= dispersed(means, 0))) {
            return 0;
        }
        double sigma = guess > 0 ? guess : Math.min(1, Math.sqrt(excess / Vectors.dot(means, means)));
        double reach = 1;
        double last = 0;
        for (int round = 0; round < MOST_STEPS && sigma >= LEAST_SIGMA; round++) {
            double below = dispersed(means, sigma * Math.exp(-PROBE));
            double above = dispersed(means, sigma * Math.exp(PROBE));
            double bend = 2 * dispersed(means, sigma) - below - above;
            double newton = bend > 0 ? PROBE * (above - below) / 2 / bend : Math.signum(above - below) * reach;
            reach = newton * last < 0 ? reach / 2 : reach;
            last = Math.max(-reach, Math.min(reach, newton));
            sigma = Math.min(MOST_SIGMA, sigma * Math.exp(last));
            if (Math.abs(last) < PROBE || sigma == MOST_SIGMA) {
                break;
            }
        }
        return sigma < LEAST_SIGMA ? 0 : sigma;
    }

    /** The standard error of ln σ, from the likelihood's curvature; NaN where it has none. */
    public double logSigmaError(double[] means, double sigma) {
        return sigma == 0
                ? Double.NaN
                : PROBE
                        / Math.sqrt(2 * dispersed(means, sigma)
                                - dispersed(means, sigma * Math.exp(-PROBE))
                                - dispersed(means, sigma * Math.exp(PROBE)));
    }

    /** The least count whose cumulative chance reaches a share. */
    public static double quantile(double mean, double sigma, double share) {
        double k = 1 / (sigma * sigma);
        double below = -1;
        double above = Math.ceil(mean + Math.sqrt((mean + mean * mean / k) / (1 - share)));
        while (above - below > 1) {
            double middle = Math.floor((below + above) / 2);
            double chance = mean < 1e-6 * k
                    ? Gamma.regularizedGammaQ(middle + 1, mean)
                    : Beta.regularizedBeta(k / (k + mean), k, middle + 1);
            below = chance < share ? middle : below;
            above = chance < share ? above : middle;
        }
        return above;
    }
}
