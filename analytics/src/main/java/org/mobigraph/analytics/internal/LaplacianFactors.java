package org.mobigraph.analytics.internal;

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
    private final double[] stationary;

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
        int[] scratch = new int[size];
        for (int position = size - 1; position >= 0; position--) {
            Arrays.fill(row, 0);
            scatter(core.neighbours()[regionAt[position]], core.flows()[regionAt[position]], row);
            eliminate(position, row);
            onward[position] = new FactorRow(row, 0, position, scratch);
            multipliers[position] = new FactorRow(row, position + 1, size, scratch);
            pivots[position] = onward[position].sum();
        }
        stationary = new double[size];
        stationary[0] = 1;
        substitute(stationary);
    }

    private void scatter(int[] neighbours, double[] flows, double[] row) {
        for (int at = 0; at < neighbours.length; at++) {
            row[positions[neighbours[at]]] = flows[at];
        }
    }

    private void eliminate(int position, double[] row) {
        for (int later = row.length - 1; later > position; later--) {
            if (row[later] != 0) {
                row[later] /= pivots[later];
                onward[later].addTo(row, row[later]);
            }
        }
    }

    int position(int region) {
        return positions[region];
    }

    /** The π with πᵀL = 0 and π₀ = 1. */
    double[] stationary() {
        return stationary;
    }

    /**
     * Overwrites b, for which πᵀb must be 0, with the x that has Π⁻¹LᵀΠx = b and x₀ = 0. That is the Laplacian of the
     * network reversed in time, which has the same eigenvalues and π. Solving with it only adds rows, which vectorises.
     */
    double[] solveReversed(double[] b) {
        for (int position = 0; position < b.length; position++) {
            b[position] *= stationary[position];
        }
        for (int position = b.length - 1; position > 0; position--) {
            b[position] /= pivots[position];
            onward[position].addTo(b, b[position]);
        }
        b[0] = 0;
        substitute(b);
        for (int position = 0; position < b.length; position++) {
            b[position] /= stationary[position];
        }
        return b;
    }

    private void substitute(double[] vector) {
        for (int position = 0; position < vector.length; position++) {
            multipliers[position].addTo(vector, vector[position]);
        }
    }
}
