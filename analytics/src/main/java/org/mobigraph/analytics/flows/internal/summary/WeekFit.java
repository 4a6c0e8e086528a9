package org.mobigraph.analytics.flows.internal.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.flows.internal.fit.Agreement;
import org.mobigraph.analytics.flows.internal.fit.Margins;
import org.mobigraph.analytics.flows.internal.fit.Observed;
import org.mobigraph.analytics.flows.internal.fit.Solution;
import org.mobigraph.analytics.flows.internal.fit.Solver;
import org.mobigraph.model.WeekId;

/** One model under one constraint, fitted to one week. */
public record WeekFit(WeekId week, FlowModel model, Constraint constraint, Solution solution, Agreement agreement) {
    /** Empty if the week has no trips among the pairs that count. */
    static List<WeekFit> of(
            WeekId week,
            Observed flows,
            FlowModel model,
            double[][] allCosts,
            List<Constraint> constraints,
            boolean nonZero) {
        double[][] costs = nonZero
                ? IntStream.range(0, allCosts.length)
                        .mapToObj(from -> flows.withoutZeros(from, allCosts[from]))
                        .toArray(double[][]::new)
                : allCosts;
        Margins margins = Margins.of(flows, costs);
        return constraints.stream()
                .filter(constraint -> margins.total() > 0)
                .map(constraint -> {
                    Solution solution = new Solver(flows.geography(), costs).fit(model, constraint, margins);
                    return new WeekFit(
                            week,
                            model,
                            constraint,
                            solution,
                            Agreement.of(solution, constraint, flows, costs, margins));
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
        return agreement.errors()[Solution.DECAY];
    }
}
