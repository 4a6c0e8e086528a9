package org.mobigraph.analytics.flows.internal.fit;

import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowModel;

/** Solves a model under a constraint. Attraction is production with origins and destinations exchanged. */
public record Solver(Geography geography, double[][] costs) {
    /** Fits the free exponents and the decay; radiation has none. */
    public Solution fit(FlowModel model, Constraint constraint, Margins margins) {
        double[] start =
                switch (model) {
                    case GRAVITY_POWER -> new double[] {1, 1, 2};
                    case GRAVITY_EXPONENTIAL -> new double[] {1, 1, margins.total() / margins.cost()};
                    case RADIATION -> new double[] {0, 0, 1};
                };
        return solve(constraint, margins, start, model != FlowModel.RADIATION);
    }

    /** Only matches the margins, for given exponents and decay. */
    public Solution balance(Constraint constraint, Margins margins, double[] parameters) {
        return solve(constraint, margins, parameters, false);
    }

    private Solution solve(Constraint constraint, Margins margins, double[] start, boolean free) {
        return switch (constraint) {
            case TOTAL, PRODUCTION ->
                new MassFit(costs, geography.logPeople(), margins, constraint == Constraint.PRODUCTION)
                        .solve(start, free);
            case ATTRACTION ->
                new MassFit(transposedCosts(), geography.logPeople(), margins.transposed(), true)
                        .solve(
                                new double[] {start[Solution.DESTINATION], start[Solution.ORIGIN], start[Solution.DECAY]
                                },
                                free)
                        .transposed();
            case DOUBLY -> new DoublyFit(costs, margins, free).solve(start[Solution.DECAY]);
        };
    }

    private double[][] transposedCosts() {
        double[][] transposed = new double[costs.length][costs.length];
        for (int from = 0; from < costs.length; from++) {
            for (int to = 0; to < costs.length; to++) {
                transposed[to][from] = costs[from][to];
            }
        }
        return transposed;
    }
}
