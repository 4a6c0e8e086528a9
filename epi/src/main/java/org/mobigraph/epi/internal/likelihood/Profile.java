package org.mobigraph.epi.internal.likelihood;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * Profile-likelihood intervals: the values of one parameter at which the others can still bring the likelihood near its
 * best.
 *
 * <p>The usual cut-off, χ² = 3.84, covers too seldom when σ comes from a few counts. So it is n·ln(1 + F/(n − p)), with
 * F the 95 % quantile of F(1, n − p). That is exact for n normal values and p linear parameters, and tends to 3.84.
 */
public final class Profile {
    private static final int MOST_POINTS = 40;
    private static final double CLOSE = 0.004;
    private static final double LONGEST_FIRST_STEP = 0.3;

    private final CountFit fit;
    private final Optimum best;
    private final double[][] covariance;

    /** The root of the cut-off. */
    private final double level;

    /** One end of an interval. It is {@code open} if the parameter's bound came first. */
    public record End(Optimum point, boolean open) {}

    public Profile(CountFit fit, Optimum best) {
        this.fit = fit;
        this.best = best;
        covariance = fit.covariance(best);
        int size = fit.counts().size();
        double left = size
                - (double) IntStream.range(0, covariance.length)
                        .filter(fit::isFree)
                        .count();
        level = Math.sqrt(
                fit.isFree(covariance.length)
                        ? size
                                * Math.log1p(new FDistribution(null, 1, left, 1e-9).inverseCumulativeProbability(0.95)
                                        / left)
                        : 3.841_458_8);
    }

    double level() {
        return level;
    }

    public boolean admits(Optimum point) {
        return depth(point) <= level;
    }

    /** The root of the deviance, which is nearly linear in the parameter. */
    double depth(Optimum point) {
        return Math.sqrt(2 * Math.max(0, best.logLikelihood() - point.logLikelihood()));
    }

    /** Walks from an admitted point, up for the {@code side} 1 and down for −1, and closes in by the secant rule. */
    public End end(Optimum from, int parameter, int side) {
        double bound = (side > 0 ? fit.high() : fit.low())[parameter];
        double error = parameter < covariance.length
                ? Math.sqrt(covariance[parameter][parameter])
                : 0.25 * best.sigma() + 1e-3;
        double step = Math.min(LONGEST_FIRST_STEP, level * error);
        Optimum inside = from;
        Optimum outside = null;
        Optimum before = from;
        for (int round = 0; round < MOST_POINTS && inside.values()[parameter] != bound; round++) {
            double here = inside.values()[parameter];
            double value = side * Math.min(side * here + step, side * bound);
            if (outside != null) {
                double share = (level - depth(inside)) / (depth(outside) - depth(inside));
                value = here + (outside.values()[parameter] - here) * (round % 5 == 4 ? 0.5 : Math.max(0.02, share));
            }
            Optimum point = nearBest(inside, outside != null ? outside : before, parameter, value);
            if (Math.abs(depth(point) - level) < CLOSE) {
                return new End(point, false);
            }
            if (admits(point)) {
                double rise = depth(point) - depth(inside);
                step = Math.abs(value - here) * (rise > 0 ? Math.min(2.5, (level - depth(point)) / rise) : 2.5);
                before = inside;
                inside = point;
            } else {
                outside = point;
            }
        }
        return new End(inside, inside.values()[parameter] == bound);
    }

    /** The best with one value fixed, sought from the line through two known points. */
    private Optimum nearBest(Optimum one, Optimum other, int parameter, double value) {
        double span = other.values()[parameter] - one.values()[parameter];
        double share = span == 0 ? 0 : (value - one.values()[parameter]) / span;
        CountFit fixed = fit.fixing(parameter, value);
        Optimum point = fixed.from(IntStream.range(0, one.values().length)
                .mapToDouble(at -> one.values()[at] + share * (other.values()[at] - one.values()[at]))
                .toArray());
        return Double.isFinite(point.logLikelihood()) ? point : fixed.from(one.values());
    }
}
