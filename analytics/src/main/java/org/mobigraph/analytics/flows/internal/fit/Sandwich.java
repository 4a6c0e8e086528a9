package org.mobigraph.analytics.flows.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.internal.Vectors;

/**
 * Standard errors that allow for any scatter (White 1980). Real flows vary far more than Poisson counts, and a link's
 * two directions mostly carry the same people, so they are one observation.
 *
 * <p>A fit bends towards its largest links, which hides their scatter. So each pair counts with the change that leaving
 * it out would make, to first order (MacKinnon and White 1985).
 */
final class Sandwich {
    private static final int N = Solution.PARAMETERS;

    /** A pair that alone settles a multiplier has no residual to enlarge. */
    private static final double LEAST_KEPT = 0.02;

    private final Solution solution;
    private final double perTrip;
    private final double[] perOutflow;
    private final double[] perInflow;
    private final double[] variances = new double[N];
    private double weights;
    private double squaredWeights;
    private final Direction there = new Direction();
    private final Direction back = new Direction();

    private final class Direction {
        final double[] covariates = new double[N];
        final double[] pull = new double[N];
        double mean;
        double residual;
        double kept;

        void set(int from, int to, double cost, double trips, double expected) {
            boolean counts = !Double.isNaN(cost);
            mean = expected;
            residual = counts ? trips - expected : 0;
            for (int at = 0; at < N; at++) {
                Solution.Effect effect = solution.effects()[at];
                covariates[at] = effect == null || !counts ? 0 : effect.at(from, to, cost);
            }
            for (int at = 0; at < N; at++) {
                pull[at] = Vectors.dot(solution.covariance()[at], covariates);
            }
            kept = (1 - mean * perOutflow[from]) * (1 - mean * perInflow[to]) - leverage(this);
        }

        /** How far this expected flow follows another's observed one. */
        double leverage(Direction other) {
            return mean * (perTrip + Vectors.dot(pull, other.covariates));
        }
    }

    Sandwich(Solution solution, Constraint constraint, Margins margins) {
        this.solution = solution;
        boolean both = constraint == Constraint.DOUBLY;
        perTrip = constraint == Constraint.TOTAL ? 1 / margins.total() : 0;
        perOutflow = Arrays.stream(margins.out())
                .map(trips -> trips > 0 && (both || constraint == Constraint.PRODUCTION) ? 1 / trips : 0)
                .toArray();
        perInflow = Arrays.stream(margins.in())
                .map(trips -> trips > 0 && (both || constraint == Constraint.ATTRACTION) ? 1 / trips : 0)
                .toArray();
    }

    /** Takes one direction of a pair, and then the other. The first has the higher origin. */
    void add(int from, int to, double cost, double trips, double expected) {
        (from > to ? there : back).set(from, to, cost, trips, expected);
        if (from < to) {
            double determinant =
                    Math.max(LEAST_KEPT, there.kept * back.kept - there.leverage(back) * back.leverage(there));
            double first = (back.kept * there.residual + there.leverage(back) * back.residual) / determinant;
            double second = (there.kept * back.residual + back.leverage(there) * there.residual) / determinant;
            double weight =
                    Math.pow(there.mean * there.pull[Solution.DECAY] + back.mean * back.pull[Solution.DECAY], 2);
            weights += weight;
            squaredWeights += weight * weight;
            for (int at = 0; at < N; at++) {
                variances[at] += Math.pow(first * there.pull[at] + second * back.pull[at], 2);
            }
        }
    }

    /**
     * The number of equal pairs that the decay's error is worth, if flows scatter in proportion to their size
     * (Satterthwaite 1946).
     */
    double support() {
        return weights * weights / squaredWeights;
    }

    /** NaN where there is no estimate. */
    double[] errors() {
        return IntStream.range(0, N)
                .mapToDouble(at ->
                        solution.converged() && solution.effects()[at] != null ? Math.sqrt(variances[at]) : Double.NaN)
                .toArray();
    }
}
