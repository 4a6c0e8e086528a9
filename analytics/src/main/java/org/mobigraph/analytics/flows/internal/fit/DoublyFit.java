package org.mobigraph.analytics.flows.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;

/**
 * Matches every outflow and inflow, and fits the decay.
 *
 * <p>Iterative proportional fitting has the same fixed point, but takes many thousands of rounds where travel is local.
 * So the origins' multipliers are taken in closed form, and the destinations' and the decay by damped Newton steps.
 * Each is solved by conjugate gradients, for O(m²) a product.
 */
final class DoublyFit {
    private static final int MOST_STEPS = 200;
    private static final double PRECISION = 1e-10;
    private static final double FLAT = 1e-8;

    private final double[][] costs;
    private final Margins margins;
    private final boolean free;
    private final int size;

    /** The rest describes the last point evaluated. Vectors have the destinations' terms, and then the decay. */
    private final double[][] shares;

    private final double[] logSums;
    private final double[] meanCosts;
    private final double[] inflows;
    private final double[] gradient;
    private final double[] diagonal;

    /** The information between the decay and each term, and last that of the decay itself. */
    private final double[] border;

    DoublyFit(double[][] costs, Margins margins, boolean free) {
        this.costs = costs;
        this.margins = margins;
        this.free = free;
        size = costs.length;
        shares = new double[size][size];
        logSums = new double[size];
        meanCosts = new double[size];
        inflows = new double[size];
        gradient = new double[size + 1];
        diagonal = new double[size + 1];
        border = new double[size + 1];
    }

    Solution solve(double decay) {
        double[] point = start(decay);
        double likelihood = evaluate(point);
        double damping = 0.1;
        for (int steps = 0; steps < MOST_STEPS && mismatch() > PRECISION; steps++) {
            double[] step = conjugateGradients(gradient, damping, free, 0.03);
            double[] from = point;
            double before = likelihood;
            // A term is a logarithm, and the quadratic model of it holds only nearby.
            double longest =
                    Math.min(1, 10 / Arrays.stream(step).map(Math::abs).max().orElseThrow());
            double length = 2 * longest;
            do {
                length /= 2;
                point = from.clone();
                Vectors.addScaled(step, length, point);
                likelihood = evaluate(point);
            } while (!(likelihood >= before - 1e-13 * (margins.total() + Math.abs(before))) && length > 1e-6 * longest);
            damping = Math.max(1e-12, length < longest ? 4 * damping : length < 1 ? damping : damping / 8);
        }
        return solution(point);
    }

    /** A remote destination starts as attractive as if it were near, or its shares would round to 0. */
    private double[] start(double decay) {
        double[] point = new double[size + 1];
        double[] nearest = new double[size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int from = 0; from < size; from++) {
            double least = Arrays.stream(costs[from])
                    .filter(cost -> !Double.isNaN(cost))
                    .min()
                    .orElse(0);
            for (int to = 0; to < size && margins.out()[from] > 0; to++) {
                nearest[to] = costs[from][to] - least < nearest[to] ? costs[from][to] - least : nearest[to];
            }
        }
        Arrays.setAll(
                point,
                to -> to == size
                        ? decay
                        : margins.in()[to] > 0 && Double.isFinite(nearest[to])
                                ? Math.log(margins.in()[to]) + decay * nearest[to]
                                : Double.NEGATIVE_INFINITY);
        return point;
    }

    private double evaluate(double[] point) {
        Stream.of(inflows, diagonal, border).forEach(sums -> Arrays.fill(sums, 0));
        double likelihood = -point[size] * margins.cost();
        for (int region = 0; region < size; region++) {
            likelihood += margins.in()[region] > 0 ? margins.in()[region] * point[region] : 0;
            if (margins.out()[region] > 0) {
                logSums[region] = Choice.shares(point, point[size], costs[region], shares[region]);
                likelihood -= margins.out()[region] * logSums[region];
                add(region);
            }
        }
        Arrays.setAll(
                gradient,
                to -> to < size
                        ? margins.in()[to] - inflows[to]
                        : free ? Vectors.dot(margins.out(), meanCosts) - margins.cost() : 0);
        diagonal[size] = border[size];
        return likelihood;
    }

    private void add(int from) {
        double[] share = shares[from];
        double[] cost = costs[from];
        double mean = 0;
        for (int to = 0; to < size; to++) {
            mean += share[to] > 0 ? share[to] * cost[to] : 0;
        }
        meanCosts[from] = mean;
        double variance = 0;
        for (int to = 0; to < size; to++) {
            if (share[to] > 0) {
                double trips = margins.out()[from] * share[to];
                inflows[to] += trips;
                diagonal[to] += trips * (1 - share[to]);
                border[to] -= trips * (cost[to] - mean);
                variance += trips * (cost[to] - mean) * (cost[to] - mean);
            }
        }
        border[size] += variance;
    }

    /** The size of the costs' sum, against which the decay's gradient and information count. */
    private double costScale() {
        return 1 + Math.abs(margins.cost() / margins.total());
    }

    /** The largest relative error of an inflow or of the mean cost. */
    private double mismatch() {
        return IntStream.rangeClosed(0, size)
                .filter(at -> at == size || margins.in()[at] > 0)
                .mapToDouble(
                        at -> Math.abs(gradient[at]) / (at < size ? margins.in()[at] : margins.total() * costScale()))
                .max()
                .orElseThrow();
    }

    /** The damped information times a vector. */
    private double[] times(double[] vector, double damping, boolean withDecay) {
        double[] product = new double[size + 1];
        for (int from = 0; from < size; from++) {
            if (margins.out()[from] > 0) {
                Vectors.addScaled(shares[from], -margins.out()[from] * Vectors.dot(shares[from], vector), product);
            }
        }
        for (int to = 0; to < size; to++) {
            product[to] += (inflows[to] + damping * margins.in()[to]) * vector[to] + border[to] * vector[size];
        }
        product[size] = withDecay ? Vectors.dot(border, vector) + damping * border[size] * vector[size] : 0;
        return product;
    }

    /** With the diagonal as the preconditioner. Every iterate leads uphill, so stopping early is safe. */
    private double[] conjugateGradients(double[] target, double damping, boolean withDecay, double tolerance) {
        double[] scale = IntStream.rangeClosed(0, size)
                .mapToDouble(at -> at < size ? diagonal[at] + damping * margins.in()[at] : withDecay ? diagonal[at] : 0)
                .map(value -> value > 0 ? 1 / value : 0)
                .toArray();
        double[] solution = new double[size + 1];
        double[] residual = target.clone();
        double[] direction = new double[size + 1];
        double first = 0;
        double last = 1;
        for (int round = 0; round < 4 * size + 20; round++) {
            double[] scaled = IntStream.rangeClosed(0, size)
                    .mapToDouble(at -> scale[at] * residual[at])
                    .toArray();
            double norm = Vectors.dot(scaled, residual);
            first = round == 0 ? norm : first;
            Vectors.addScaled(direction, norm / last, scaled);
            direction = scaled;
            double[] product = times(direction, damping, withDecay);
            double curvature = Vectors.dot(direction, product);
            if (norm <= tolerance * tolerance * first || !(curvature > 0)) {
                break;
            }
            Vectors.addScaled(direction, norm / curvature, solution);
            Vectors.addScaled(product, -norm / curvature, residual);
            last = norm;
        }
        return solution;
    }

    private Solution solution(double[] point) {
        Solution.@Nullable Effect[] effects = new Solution.Effect[Solution.PARAMETERS];
        double[][] covariance = new double[Solution.PARAMETERS][Solution.PARAMETERS];
        if (free) {
            // What the multipliers can mimic of a change in the decay says nothing about it.
            double[] mimic = conjugateGradients(border, 1e-12, false, size < 500 ? 1e-7 : 1e-3);
            double information = border[size] - Vectors.dot(border, mimic);
            if (information > FLAT * margins.total() * costScale() * costScale()) {
                effects[Solution.DECAY] = new Solution.Effect(
                        IntStream.range(0, size)
                                .mapToDouble(from -> meanCosts[from] + Vectors.dot(shares[from], mimic))
                                .toArray(),
                        Arrays.stream(mimic).map(term -> -term).toArray(),
                        -1);
                covariance[Solution.DECAY][Solution.DECAY] = 1 / information;
            }
        }
        double[] origins = IntStream.range(0, size)
                .mapToDouble(from -> Math.log(margins.out()[from]) - logSums[from])
                .toArray();
        return new Solution(
                origins,
                Arrays.copyOf(point, size),
                new double[] {0, 0, point[size]},
                effects,
                covariance,
                mismatch() <= PRECISION && (!free || effects[Solution.DECAY] != null));
    }
}
