package org.mobigraph.analytics;

import java.util.Arrays;

/**
 * The LU factors of the Laplacian L = diag(outflow) − W of a strongly connected network.
 *
 * <p>Regions are eliminated as by Grassmann, Taksar and Heyman (1985): each pivot is a sum of flows and never a
 * difference, so nothing cancels however unequal the flows are. Costs m³/3 multiplications on a dense network and far
 * fewer on a sparse one. All vectors are by position in the order of elimination.
 */
final class LaplacianFactors {
    private final int[] positions;
    /** Row i's flows to earlier positions, once all later ones are eliminated. */
    private final FactorRow[] onward;
    /** Row i's multipliers of the later rows. */
    private final FactorRow[] multipliers;

    private final double[] pivots;

    LaplacianFactors(Core core) {
        int size = core.size();
        positions = MinimumDegreeOrder.positions(core.neighbours());
        onward = new FactorRow[size];
        multipliers = new FactorRow[size];
        pivots = new double[size];
        int[] regionAt = new int[size];
        for (int region = 0; region < size; region++) {
            regionAt[positions[region]] = region;
        }
        double[] row = new double[size];
        for (int position = size - 1; position >= 0; position--) {
            int region = regionAt[position];
            Arrays.fill(row, 0);
            for (int at = 0; at < core.neighbours()[region].length; at++) {
                row[positions[core.neighbours()[region][at]]] = core.flows()[region][at];
            }
            eliminate(position, row);
        }
    }

    private void eliminate(int position, double[] row) {
        for (int later = row.length - 1; later > position; later--) {
            if (row[later] != 0) {
                row[later] /= pivots[later];
                onward[later].addTo(row, row[later]);
            }
        }
        onward[position] = new FactorRow(row, 0, position);
        multipliers[position] = new FactorRow(row, position + 1, row.length);
        pivots[position] = onward[position].sum();
    }

    int position(int region) {
        return positions[region];
    }

    /** The π with πᵀL = 0 and π₀ = 1. */
    double[] stationary() {
        double[] stationary = new double[pivots.length];
        stationary[0] = 1;
        for (int position = 0; position < pivots.length; position++) {
            multipliers[position].addTo(stationary, stationary[position]);
        }
        return stationary;
    }

    /** Overwrites b, for which πᵀb must be 0, with the x that has Lx = b and x₀ = 0. */
    double[] solve(double[] b) {
        for (int position = b.length - 1; position > 0; position--) {
            b[position] += multipliers[position].dot(b);
        }
        b[0] = 0;
        for (int position = 1; position < b.length; position++) {
            b[position] = (b[position] + onward[position].dot(b)) / pivots[position];
        }
        return b;
    }
}
