package org.mobigraph.analytics.flows.internal.fit;

import org.mobigraph.analytics.flows.Constraint;

/**
 * How well a solution matches the flows, and how far its parameters can be trusted. One pass over the pairs.
 *
 * @param errors the standard error of each parameter; NaN where there is no estimate
 * @param support on how many pairs the error of the decay rests, in effect
 */
public record Agreement(double commonPart, double deviance, double[] errors, double support) {
    public static Agreement of(
            Solution solution, Constraint constraint, Observed flows, double[][] costs, Margins margins) {
        Sandwich errors = new Sandwich(solution, constraint, margins);
        double common = 0;
        double expected = 0;
        double deviance = 0;
        for (int high = 0; high < costs.length; high++) {
            for (int turn = 0; turn < 2 * high; turn++) {
                int from = turn % 2 == 0 ? high : turn / 2;
                int to = turn % 2 == 0 ? turn / 2 : high;
                double cost = costs[from][to];
                double trips = Double.isNaN(cost) ? 0 : flows.trips(from, to);
                double mean = solution.expected(from, to, cost);
                common += Math.min(trips, mean);
                expected += mean;
                deviance += trips > 0 ? deviance(trips, solution.logExpected(from, to, cost)) : 2 * mean;
                errors.add(from, to, cost, trips, mean);
            }
        }
        return new Agreement(2 * common / (margins.total() + expected), deviance, errors.errors(), errors.support());
    }

    /** Poisson's deviance of one pair, from the logarithm of its expected flow, which may be too small for a double. */
    public static double deviance(double trips, double logExpected) {
        return Math.max(
                0, 2 * ((trips > 0 ? trips * (Math.log(trips) - logExpected) : 0) - trips + Math.exp(logExpected)));
    }
}
