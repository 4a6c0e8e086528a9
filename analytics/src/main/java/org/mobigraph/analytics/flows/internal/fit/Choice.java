package org.mobigraph.analytics.flows.internal.fit;

/** One origin's shares among the destinations, in proportion to e^(term − decay · cost). */
final class Choice {
    /** A share below e^−50 of the largest changes no sum. */
    private static final double NEGLIGIBLE = -50;

    private Choice() {}

    /** Fills in the shares, and gives the logarithm of the sum of the weights; −∞ if no pair counts. */
    static double shares(double[] terms, double decay, double[] costs, double[] shares) {
        double top = Double.NEGATIVE_INFINITY;
        for (int to = 0; to < costs.length; to++) {
            shares[to] = terms[to] - decay * costs[to];
            top = shares[to] > top ? shares[to] : top;
        }
        double sum = 0;
        for (int to = 0; to < costs.length; to++) {
            shares[to] = shares[to] - top > NEGLIGIBLE ? Math.exp(shares[to] - top) : 0;
            sum += shares[to];
        }
        double scale = sum > 0 ? 1 / sum : 0;
        for (int to = 0; to < costs.length; to++) {
            shares[to] *= scale;
        }
        return top + Math.log(sum);
    }
}
