package org.mobigraph.epi.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Exact binomial draws in constant time, with no set-up, for parameters that change with every draw: inversion for a
 * mean below 14, else transformed rejection (Hörmann 1993, BTRS). Commons RNG's samplers build tables for fixed
 * parameters, and Commons Math's searches the distribution function.
 */
public final class Binomial {
    private static final double INVERSION_BELOW = 14;
    private static final int PRODUCT_UP_TO = 20;
    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double[] LOG_FACTORIALS = IntStream.range(0, 256)
            .mapToDouble(CombinatoricsUtils::factorialLog)
            .toArray();
    private static final double[] RECIPROCALS =
            IntStream.range(0, 128).mapToDouble(k -> 1.0 / k).toArray();

    private Binomial() {}

    /** How many of {@code n} are hit, each with probability p = 1 − e^(−hazard); the caller gives both. */
    public static int draw(UniformRandomProvider random, int n, double p, double hazard) {
        if (p > 0.5) {
            double rest = Math.exp(-hazard);
            return n - draw(random, n, rest, -Math.log1p(-rest));
        }
        return n * p < INVERSION_BELOW ? invert(random, n, p, hazard) : reject(random, n, p);
    }

    /** 1 − e^(−hazard) to full precision. The series is several times as fast as {@code Math.expm1}. */
    public static double probability(double hazard) {
        if (hazard > 0.04) {
            return 1 - Math.exp(-hazard);
        }
        double square = hazard * hazard;
        double early = 1 - hazard / 2 + square * (1 / 6.0 - hazard * (1 / 24.0));
        double late = 1 / 120.0 - hazard * (1 / 720.0) + square * (1 / 5040.0 - hazard * (1 / 40320.0));
        return hazard * (early + square * square * late);
    }

    private static int invert(UniformRandomProvider random, int n, double p, double hazard) {
        double u = random.nextDouble();
        // The chance of no hit is at least 1 − np, which spares the exponential when hits are rare.
        if (u < 1 - n * p) {
            return 0;
        }
        double odds = p / (1 - p);
        double mass = Math.exp(-n * hazard);
        int k = 0;
        while (u >= mass && k < n && k < RECIPROCALS.length - 1) {
            u -= mass;
            mass *= odds * (n - k) * RECIPROCALS[++k];
        }
        return k;
    }

    private static int reject(UniformRandomProvider random, int n, double p) {
        double deviation = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        double centre = n * p + 0.5;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double margin = 0.5 - Math.abs(u);
            double position = (2 * a / margin + b) * u + centre;
            if (position < 0 || position >= n + 1.0) {
                continue;
            }
            if ((margin >= 0.07 && v * b <= 0.92 * b - 4.2)
                    || isBelowMass(
                            v * (2.83 + 5.1 / b) * deviation / (a / (margin * margin) + b), (int) position, n, p)) {
                return (int) position;
            }
        }
    }

    /** Whether {@code height} is at most the mass at k over the mass at the mode. */
    private static boolean isBelowMass(double height, int k, int n, double p) {
        int mode = (int) ((n + 1.0) * p);
        double odds = p / (1 - p);
        if (Math.abs(k - mode) > PRODUCT_UP_TO) {
            return Math.log(height)
                    <= logFactorial(mode)
                            - logFactorial(k)
                            + logFactorial(n - mode)
                            - logFactorial(n - k)
                            + (k - mode) * Math.log(odds);
        }
        double above = 1;
        double below = 1;
        for (int step = Math.min(k, mode); step < Math.max(k, mode); step++) {
            above *= odds * (n - step);
            below *= step + 1;
        }
        return k >= mode ? height * below <= above : height * above <= below;
    }

    private static double logFactorial(int k) {
        if (k < LOG_FACTORIALS.length) {
            return LOG_FACTORIALS[k];
        }
        double inverse = 1.0 / k;
        return (k + 0.5) * Math.log(k) - k + HALF_LOG_TWO_PI + inverse * (1 / 12.0 - inverse * inverse / 360);
    }
}
