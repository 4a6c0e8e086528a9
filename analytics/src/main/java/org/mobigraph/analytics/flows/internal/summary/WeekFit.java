package org.mobigraph.analytics.flows.internal.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.flows.internal.fit.Agreement;
import org.mobigraph.analytics.flows.internal.fit.LeftOutCounts;
import org.mobigraph.analytics.flows.internal.fit.Margins;
import org.mobigraph.analytics.flows.internal.fit.Observed;
import org.mobigraph.analytics.flows.internal.fit.Solution;
import org.mobigraph.analytics.flows.internal.fit.Solver;
import org.mobigraph.model.WeekId;

/**
 * One model under one constraint, fitted to one week.
 *
 * @param filledIn the fit with the counts that the source's floor hides; null without a floor
 */
public record WeekFit(
        WeekId week,
        FlowModel model,
        Constraint constraint,
        Solution solution,
        Agreement agreement,
        @Nullable Solution filledIn) {
    /** Empty if the week has no trips among the pairs that count. */
    static List<WeekFit> of(
            WeekId week,
            Observed flows,
            FlowModel model,
            double[][] allCosts,
            List<Constraint> constraints,
            boolean nonZero,
            @Nullable LeftOutCounts hidden) {
        double[][] costs = nonZero
                ? IntStream.range(0, allCosts.length)
                        .mapToObj(from -> flows.withoutZeros(from, allCosts[from]))
                        .toArray(double[][]::new)
                : allCosts;
        Margins margins = Margins.of(flows, costs);
        return constraints.stream()
                .filter(constraint -> margins.total() > 0)
                .map(constraint -> {
                    Solver solver = new Solver(flows.geography(), costs);
                    Solution solution = solver.fit(model, constraint, margins);
                    return new WeekFit(
                            week,
                            model,
                            constraint,
                            solution,
                            Agreement.of(solution, constraint, flows, costs, margins),
                            hidden == null || model == FlowModel.RADIATION || !solution.converged()
                                    ? null
                                    : solver.fit(
                                            model,
                                            constraint,
                                            hidden.filledIn(margins, solution, flows.geography(), costs)));
                })
                .toList();
    }

    String name() {
        return "'" + model + "' with the constraint '" + constraint + "'";
    }

    double decay() {
        return solution.estimate(Solution.DECAY);
    }

    double decayError() {
        return error(Solution.DECAY);
    }

    /** The standard error from the scatter, and from what a floor may do. */
    double error(int parameter) {
        double byFloor = filledIn == null ? 0 : filledIn.estimate(parameter) - solution.estimate(parameter);
        return Math.hypot(agreement.errors()[parameter], Double.isNaN(byFloor) ? 0 : byFloor);
    }
}
