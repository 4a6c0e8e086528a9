package org.mobigraph.analytics.flows.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.mobigraph.analytics.flows.internal.fit.Agreement;
import org.mobigraph.analytics.flows.internal.fit.Observed;

/** A fit's flows beside the observed ones: the pairs to list, and those that depart most. */
record ExpectedFlows(List<Pair> listed, List<Pair> above, List<Pair> below) {
    /** Of a large network, a pair without trips is listed only if this many are expected. */
    static final double LEAST_LISTED = 0.5;

    private static final int OUTLIERS = 25;

    /** A departure this small is rounding. */
    private static final double LEAST_RESIDUAL = 1e-3;

    /**
     * Regions are by their place in the geography. The residual is the root of the pair's deviance, negative below the
     * model.
     */
    record Pair(WeekFit fit, int from, int to, double trips, double expected, double residual) {}

    static ExpectedFlows of(WeekFit fit, Observed flows, boolean nonZero, Predicate<Pair> toList) {
        List<Pair> listed = new ArrayList<>();
        Comparator<Pair> size = Comparator.comparingDouble(pair -> Math.abs(pair.residual));
        List<PriorityQueue<Pair>> extremes = List.of(new PriorityQueue<>(size), new PriorityQueue<>(size));
        for (int from = 0; from < flows.geography().size(); from++) {
            double[] trips = flows.row(from);
            double[] costs = flows.geography().costs(fit.model(), from);
            for (int to = 0; to < trips.length; to++) {
                if (Double.isNaN(costs[to]) || (nonZero && trips[to] == 0)) {
                    continue;
                }
                double log = fit.solution().logExpected(from, to, costs[to]);
                double expected = Math.exp(log);
                Pair pair = new Pair(
                        fit,
                        from,
                        to,
                        trips[to],
                        expected,
                        Math.signum(trips[to] - expected) * Math.sqrt(Agreement.deviance(trips[to], log)));
                if (toList.test(pair)) {
                    listed.add(pair);
                }
                PriorityQueue<Pair> side = extremes.get(pair.residual > 0 ? 0 : 1);
                if (Math.abs(pair.residual)
                        > (side.size() < OUTLIERS ? LEAST_RESIDUAL : Math.abs(side.element().residual))) {
                    side.add(pair);
                    if (side.size() > OUTLIERS) {
                        side.remove();
                    }
                }
            }
        }
        return new ExpectedFlows(
                listed,
                extremes.get(0).stream().sorted(size.reversed()).toList(),
                extremes.get(1).stream().sorted(size.reversed()).toList());
    }
}
