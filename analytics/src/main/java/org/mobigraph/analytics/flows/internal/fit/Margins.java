package org.mobigraph.analytics.flows.internal.fit;

import org.mobigraph.model.internal.arrays.Sums;

/**
 * All that a Poisson likelihood needs of the observed flows.
 *
 * @param cost the sum of each flow times its pair's cost
 */
public record Margins(double[] out, double[] in, double cost) {
    public static Margins of(Observed flows, double[][] costs) {
        double[] out = new double[costs.length];
        double[] in = new double[costs.length];
        double cost = 0;
        for (int from = 0; from < costs.length; from++) {
            double[] row = flows.row(from);
            for (int to = 0; to < costs.length; to++) {
                if (row[to] > 0 && !Double.isNaN(costs[from][to])) {
                    out[from] += row[to];
                    in[to] += row[to];
                    cost += row[to] * costs[from][to];
                }
            }
        }
        return new Margins(out, in, cost);
    }

    public double total() {
        return Sums.compensated(out);
    }

    Margins transposed() {
        return new Margins(in, out, cost);
    }
}
