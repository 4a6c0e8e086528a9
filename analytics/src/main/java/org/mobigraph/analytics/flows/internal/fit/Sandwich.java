package org.mobigraph.analytics.flows.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.internal.Vectors;

/**
 * Standard errors that allow for any scatter (White 1980). Real flows vary far more than Poisson counts, and a link's
 * two directions mostly carry the same people, so they are one observation.
 *
 * <p>A fit bends towards its largest links, which hides their scatter. So each pair counts with the change that leaving
 * it out would make, to first order (MacKinnon and White 1985).
 *
 * <p>A source also sees more of one region's travellers than of another's, so all pairs of a region err together. The
 * variance is therefore at least the dyadic one (Aronow, Samii and Assenova 2015): the sum over the regions of the
 * squared change that leaving out all their pairs would make, less the pairs, which that counts twice.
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
    /** By parameter, then region: its pairs' pull on the estimate, and their share of the information. */
    private final double[][] regionPulls;

    private final double[][] regionShares;
    /** For each exponent, by the region whose population it weighs: its flows' pull, and that of a change in all. */
    private final double[][] ownPulls;

    private final double[][] ownSizes;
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

        double information(int parameter) {
            return mean * pull[parameter] * covariates[parameter];
        }

        /** How far this expected flow follows another's observed one. */
        double leverage(Direction other) {
            return mean * (perTrip + Vectors.dot(pull, other.covariates));
        }
    }

    Sandwich(Solution solution, Constraint constraint, Margins margins) {
        this.solution = solution;
        regionPulls = new double[N]
                [margins.out()
                        .length]; // An exponent is measured against the mean level, which a large region moves too.
        regionShares = new double[][] {
            Vectors.scaled(margins.out(), 1 / margins.total()),
            Vectors.scaled(margins.in(), 1 / margins.total()),
            new double[margins.out().length]
        };
        ownPulls = new double[Solution.DECAY][margins.out().length];
        ownSizes = new double[Solution.DECAY][margins.out().length];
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
        Direction flow = from > to ? there : back;
        flow.set(from, to, cost, trips, expected);
        for (int exponent = 0; exponent < ownPulls.length; exponent++) {
            int region = exponent == Solution.ORIGIN ? from : to;
            ownPulls[exponent][region] += flow.residual * flow.pull[exponent];
            ownSizes[exponent][region] += flow.mean * flow.pull[exponent];
        }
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
                double pull = first * there.pull[at] + second * back.pull[at];
                double share = there.information(at) + back.information(at);
                variances[at] += pull * pull;
                double plain = there.residual * there.pull[at] + back.residual * back.pull[at];
                regionPulls[at][from] += plain;
                regionPulls[at][to] += plain;
                regionShares[at][from] += share;
                regionShares[at][to] += share;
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

    private double dyadic(int parameter) {
        double[] shares = regionShares[parameter];
        // Few large regions make this variance itself uncertain, so it grows as that of Student's t.
        double regions = Math.pow(Vectors.sum(shares), 2) / Vectors.dot(shares, shares);
        double fewRegions = 1 + 2 / Math.max(1, regions - 2);
        return fewRegions
                * (IntStream.range(0, shares.length)
                                .mapToDouble(region -> Math.pow(
                                        regionPulls[parameter][region] / Math.max(LEAST_KEPT, 1 - shares[region]), 2))
                                .sum()
                        - variances[parameter]);
    }

    /**
     * An exponent rests on the few largest and smallest regions. So it takes the jackknife over the regions, widened
     * until 1.96 errors are Student's interval for as many equal regions as those are worth (Bell and McCaffrey 2002).
     */
    private double byOwnRegion(int exponent) {
        double[] weight =
                Arrays.stream(ownSizes[exponent]).map(size -> size * size).toArray();
        double regions = Math.pow(Vectors.sum(weight), 2) / Vectors.dot(weight, weight);
        double t = new TDistribution(null, regions > 2 ? regions : 2).inverseCumulativeProbability(0.975);
        return Math.pow(t / 1.96, 2)
                * IntStream.range(0, weight.length)
                        .mapToDouble(region -> Math.pow(ownPulls[exponent][region], 2)
                                / Math.max(LEAST_KEPT, 1 - regionShares[exponent][region]))
                        .sum();
    }

    /** NaN where there is no estimate. */
    double[] errors() {
        return IntStream.range(0, N)
                .mapToDouble(at -> solution.converged() && solution.effects()[at] != null
                        ? Math.sqrt(Math.max(
                                Math.max(variances[at], dyadic(at)), at == Solution.DECAY ? 0 : byOwnRegion(at)))
                        : Double.NaN)
                .toArray();
    }
}
