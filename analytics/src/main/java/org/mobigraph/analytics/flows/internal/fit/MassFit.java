package org.mobigraph.analytics.flows.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;

/**
 * Fits the exponents and the decay when the total, or each origin's outflow, is matched. Those multipliers have a
 * closed form, which leaves a concave likelihood of three parameters for Newton's method. Its gradient and curvature
 * are means and covariances under the model, so a step is one pass over the pairs, in O(m) memory.
 */
final class MassFit {
    private static final int N = Solution.PARAMETERS;
    private static final int MOST_STEPS = 100;

    /** A variance this far below its covariate's size is none, so the flows say nothing of that parameter. */
    private static final double FLAT = 1e-10;

    private final double[][] costs;
    private final double[] logPeople;
    private final Margins margins;
    private final boolean byOrigin;
    private final double total;

    /** The covariates' means over the observed trips. */
    private final double[] observed;

    /**
     * The model at some parameters. The likelihood and the information are for one trip; {@code means} are by origin.
     */
    private record Point(
            double[] parameters,
            double likelihood,
            double[] origins,
            double[][] means,
            double[] mean,
            double[][] information) {}

    MassFit(double[][] costs, double[] logPeople, Margins margins, boolean byOrigin) {
        this.costs = costs;
        this.logPeople = logPeople;
        this.margins = margins;
        this.byOrigin = byOrigin;
        total = margins.total();
        observed = new double[] {
            Vectors.dot(margins.out(), logPeople) / total,
            Vectors.dot(margins.in(), logPeople) / total,
            -margins.cost() / total
        };
    }

    Solution solve(double[] start, boolean free) {
        Point point = at(start);
        int[] atFirst = free ? determined(point) : new int[0];
        int[] active = atFirst;
        boolean settled = active.length == 0;
        for (int steps = 0; steps < MOST_STEPS && !settled; steps++) {
            double[] gradient = point.mean.clone();
            Arrays.setAll(gradient, at -> observed[at] - gradient[at]);
            double[] step = MatrixUtils.createRealMatrix(inverse(point, active)).operate(gradient);
            settled = Vectors.dot(step, gradient) < 1e-16;
            point = along(point, step);
            active = determined(point);
        }
        return solution(point, active, settled && Arrays.equals(active, atFirst));
    }

    /** Halves the step until the likelihood does not fall. */
    private Point along(Point from, double[] step) {
        for (double length = 1; length > 1e-9; length /= 2) {
            double[] parameters = from.parameters.clone();
            Vectors.addScaled(step, length, parameters);
            Point next = at(parameters);
            if (next.likelihood >= from.likelihood - 1e-13 * (1 + Math.abs(from.likelihood))) {
                return next;
            }
        }
        return from;
    }

    /** The parameters whose covariates still vary once those before them are accounted for, the decay first. */
    private int[] determined(Point point) {
        double[][] left = Arrays.stream(point.information).map(double[]::clone).toArray(double[][]::new);
        IntStream.Builder active = IntStream.builder();
        for (int pivot = N - 1; pivot >= 0; pivot--) {
            if (left[pivot][pivot] > FLAT * (pivot == Solution.DECAY ? 1 + observed[pivot] * observed[pivot] : 1)) {
                active.add(pivot);
                for (int row = 0; row < pivot; row++) {
                    Vectors.addScaled(left[pivot], -left[row][pivot] / left[pivot][pivot], left[row]);
                }
            }
        }
        return active.build().toArray();
    }

    /** Of the information among some parameters, with zeros for the others. */
    private static double[][] inverse(Point point, int[] active) {
        double[][] inverse = new double[N][N];
        if (active.length > 0) {
            RealMatrix part = new LUDecomposition(
                            MatrixUtils.createRealMatrix(point.information).getSubMatrix(active, active), 0)
                    .getSolver()
                    .getInverse();
            for (int cell = 0; cell < active.length * active.length; cell++) {
                inverse[active[cell / active.length]][active[cell % active.length]] =
                        part.getEntry(cell / active.length, cell % active.length);
            }
        }
        return inverse;
    }

    private Point at(double[] parameters) {
        int size = costs.length;
        double[] terms = terms(parameters);
        double[] shares = new double[size];
        double[] logSums = new double[size];
        double[][] means = new double[size][];
        double[][] spreads = new double[size][];
        for (int from = 0; from < size; from++) {
            logSums[from] = parameters[Solution.ORIGIN] * logPeople[from]
                    + Choice.shares(terms, parameters[Solution.DECAY], costs[from], shares);
            double[] moments = moments(costs[from], shares);
            means[from] = new double[] {logPeople[from], moments[0], moments[1]};
            spreads[from] = moments;
        }
        double[] weights =
                Arrays.stream(margins.out()).map(trips -> trips / total).toArray();
        double normaliser = byOrigin
                ? IntStream.range(0, size)
                        .filter(from -> weights[from] > 0)
                        .mapToDouble(from -> weights[from] * logSums[from])
                        .sum()
                : Choice.shares(logSums, 0, new double[size], weights);
        double[] mean = new double[N];
        IntStream.range(0, size).forEach(from -> Vectors.addScaled(means[from], weights[from], mean));
        double[] origins = IntStream.range(0, size)
                .mapToDouble(from -> parameters[Solution.ORIGIN] * logPeople[from]
                        + (!byOrigin
                                ? Math.log(total) - normaliser
                                : weights[from] > 0
                                        ? Math.log(margins.out()[from]) - logSums[from]
                                        : Double.NEGATIVE_INFINITY))
                .toArray();
        return new Point(
                parameters,
                Vectors.dot(parameters, observed) - normaliser,
                origins,
                means,
                mean,
                information(weights, means, spreads, mean));
    }

    private double[] terms(double[] parameters) {
        return Arrays.stream(logPeople)
                .map(size -> parameters[Solution.DESTINATION] * size)
                .toArray();
    }

    /**
     * Of the destination's size and the negative cost: both means, the first variance, the covariance and the second
     * variance.
     */
    private double[] moments(double[] cost, double[] shares) {
        double size = 0;
        double near = 0;
        double sizeSize = 0;
        double sizeNear = 0;
        double nearNear = 0;
        for (int to = 0; to < shares.length; to++) {
            if (shares[to] > 0) {
                size += shares[to] * logPeople[to];
                near -= shares[to] * cost[to];
                sizeSize += shares[to] * logPeople[to] * logPeople[to];
                sizeNear -= shares[to] * logPeople[to] * cost[to];
                nearNear += shares[to] * cost[to] * cost[to];
            }
        }
        return new double[] {size, near, sizeSize - size * size, sizeNear - size * near, nearNear - near * near};
    }

    /** The covariance within origins, and that between them unless each has a multiplier of its own. */
    private double[][] information(double[] weights, double[][] means, double[][] moments, double[] mean) {
        double[][] information = new double[N][N];
        for (int from = 0; from < weights.length; from++) {
            for (int cell = 0; cell < N * N; cell++) {
                int row = cell / N;
                int column = cell % N;
                double within = row == Solution.ORIGIN || column == Solution.ORIGIN ? 0 : moments[from][row + column];
                information[row][column] += weights[from]
                        * (within
                                + (byOrigin
                                        ? 0
                                        : (means[from][row] - mean[row]) * (means[from][column] - mean[column])));
            }
        }
        return information;
    }

    private Solution solution(Point point, int[] active, boolean converged) {
        Solution.@Nullable Effect[] effects = new Solution.Effect[N];
        for (int parameter : active) {
            double[] ofOrigin = IntStream.range(0, costs.length)
                    .mapToDouble(from -> (parameter == Solution.ORIGIN ? logPeople[from] : 0)
                            - (byOrigin ? point.means[from] : point.mean)[parameter])
                    .toArray();
            effects[parameter] = new Solution.Effect(
                    ofOrigin,
                    parameter == Solution.DESTINATION ? logPeople : new double[costs.length],
                    parameter == Solution.DECAY ? -1 : 0);
        }
        return new Solution(
                point.origins,
                terms(point.parameters),
                point.parameters,
                effects,
                MatrixUtils.createRealMatrix(inverse(point, active))
                        .scalarMultiply(1 / total)
                        .getData(),
                converged);
    }
}
