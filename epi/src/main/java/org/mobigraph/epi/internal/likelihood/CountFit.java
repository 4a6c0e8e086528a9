package org.mobigraph.epi.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.mobigraph.analytics.internal.Vectors;

/**
 * Maximises a negative-binomial likelihood within bounds, by Fisher scoring with Marquardt's damping. σ is nearly
 * independent of the other parameters, and is found apart at each step.
 *
 * <p>A parameter at a bound stays there while the gradient points outwards, so an optimum on the boundary is exact. One
 * whose bounds are equal is fixed. No step moves a parameter by more than 1.
 *
 * @param low each parameter's least value, σ's last; {@code high}, its greatest
 * @param tolerance the search ends when a step promises less than this much log-likelihood
 */
public record CountFit(NegativeBinomial counts, Means model, double[] low, double[] high, double tolerance) {
    private static final int MOST_STEPS = 300;
    private static final double MOST_DAMPING = 1e8;
    private static final double RIDGE = 1e-10;
    private static final double TINY = 1e-300;

    /** The gradient and the information at a point, for the parameters that can move. */
    record Local(int[] free, double[] gradient, double[][] information, List<double[]> slopes) {
        /** Without one of its parameters, by its place among them. */
        Local without(int place) {
            int[] kept =
                    IntStream.range(0, free.length).filter(at -> at != place).toArray();
            return new Local(
                    Arrays.stream(kept).map(at -> free[at]).toArray(),
                    Arrays.stream(kept).mapToDouble(at -> gradient[at]).toArray(),
                    Arrays.stream(kept)
                            .mapToObj(row -> Arrays.stream(kept)
                                    .mapToDouble(at -> information[row][at])
                                    .toArray())
                            .toArray(double[][]::new),
                    Arrays.stream(kept).mapToObj(slopes::get).toList());
        }

        double[] solve(double damping, double[] right) {
            RealMatrix damped = MatrixUtils.createRealMatrix(information);
            IntStream.range(0, free.length)
                    .forEach(at -> damped.addToEntry(at, at, information[at][at] * (damping + RIDGE) + RIDGE));
            return new LUDecomposition(damped, 0)
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(right))
                    .toArray();
        }
    }

    public CountFit fixing(int parameter, double value) {
        CountFit fixed = new CountFit(counts, model, low.clone(), high.clone(), tolerance);
        fixed.low[parameter] = value;
        fixed.high[parameter] = value;
        return fixed;
    }

    public boolean isFree(int parameter) {
        return low[parameter] < high[parameter];
    }

    public Optimum from(double[] start) {
        Optimum best = at(start);
        double damping = 0;
        for (int round = 0; round < MOST_STEPS && Double.isFinite(best.logLikelihood()); round++) {
            Local local = local(best, false);
            if (local.free.length == 0 || Vectors.dot(local.gradient, local.solve(0, local.gradient)) / 2 < tolerance) {
                return settled(best);
            }
            Optimum next = step(best, local, damping);
            while (!(next.logLikelihood() > best.logLikelihood())) {
                damping = Math.max(1e-4, 8 * damping);
                if (damping > MOST_DAMPING) {
                    return settled(best);
                }
                next = step(best, local, damping);
            }
            if (next.logLikelihood() - best.logLikelihood() < tolerance / 100) {
                return settled(next);
            }
            damping /= 5;
            best = next;
        }
        return best;
    }

    private static Optimum settled(Optimum point) {
        return new Optimum(point.values(), point.means(), point.logLikelihood(), true);
    }

    private Optimum step(Optimum from, Local local, double damping) {
        double[] step = local.solve(damping, local.gradient);
        double longest = Math.max(1, Arrays.stream(step).map(Math::abs).max().orElseThrow());
        double[] values = from.values().clone();
        IntStream.range(0, step.length).forEach(at -> values[local.free[at]] += step[at] / longest);
        return Double.isFinite(longest) ? at(values) : from;
    }

    /** The likelihood at the nearest values within the bounds, with the best σ for them. */
    public Optimum at(double[] wanted) {
        double[] values = IntStream.range(0, low.length)
                .mapToDouble(at -> Math.max(low[at], Math.min(high[at], wanted[at])))
                .toArray();
        double[] means = model.at(values);
        int last = values.length - 1;
        values[last] = isFree(last) ? counts.bestSigma(means, values[last]) : values[last];
        return new Optimum(values, means, counts.logLikelihood(means, values[last]), false);
    }

    Local local(Optimum point, boolean atBoundsToo) {
        double[] means = point.means();
        double[] scores = new double[means.length];
        double[] weights = new double[means.length];
        for (int at = 0; at < means.length; at++) {
            double mean = Math.max(TINY, means[at]);
            double inflation = 1 + point.sigma() * point.sigma() * mean;
            scores[at] = (counts.count(at) / mean - 1) / inflation;
            // A count of 0 has no curvature at a tiny mean, where its expected information would stall the search.
            weights[at] = 1 / (inflation * (counts.count(at) == 0 ? Math.max(1, mean) : mean));
        }
        List<double[]> slopes = new ArrayList<>();
        IntStream.Builder free = IntStream.builder();
        for (int parameter :
                IntStream.range(0, low.length - 1).filter(this::isFree).toArray()) {
            double[] own = model.slopes(point.values(), means, parameter);
            if (atBoundsToo || point.values()[parameter] != (Vectors.dot(own, scores) > 0 ? high : low)[parameter]) {
                slopes.add(own);
                free.add(parameter);
            }
        }
        return new Local(
                free.build().toArray(),
                slopes.stream().mapToDouble(own -> Vectors.dot(own, scores)).toArray(),
                slopes.stream()
                        .map(own -> Vectors.product(own, weights))
                        .map(row -> slopes.stream()
                                .mapToDouble(column -> Vectors.dot(row, column))
                                .toArray())
                        .toArray(double[][]::new),
                slopes);
    }

    /** The inverse of the information, with zeros for what is fixed. σ is left out. */
    public double[][] covariance(Optimum optimum) {
        Local local = local(optimum, true);
        double[][] covariance = new double[low.length - 1][low.length - 1];
        for (int row = 0; row < local.free.length; row++) {
            double[] unit = new double[local.free.length];
            unit[row] = 1;
            double[] inverse = local.solve(0, unit);
            for (int column = 0; column < unit.length; column++) {
                covariance[local.free[row]][local.free[column]] = inverse[column];
            }
        }
        return covariance;
    }
}
