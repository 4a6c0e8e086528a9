package org.mobigraph.epi.spread.internal;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Where one fit says that the imported cases came from: each cell's likeliest sources, and the routes over all weeks.
 */
final class LikelySources {
    static final int EACH = 3;
    static final int MOST_ROUTES = 1000;

    /** By cell, then rank. */
    private final int[] regions;

    private final double[] shares;
    private final List<Route> routes;

    /** The reported cases that the fit puts down to one region's cases in another. */
    record Route(int origin, int destination, double cases) {}

    LikelySources(SpreadFit fit, WeekSteps steps) {
        regions = new int[steps.cases().length * EACH];
        shares = new double[regions.length];
        double[] values = fit.optimum().values();
        double[] means = fit.optimum().means();
        PriorityQueue<Route> largest = new PriorityQueue<>(Comparator.comparingDouble(Route::cases));
        for (int source = 0; source < steps.before().length; source++) {
            double[] sent = new double[steps.before().length];
            for (Coupling coupling : fit.couplings()) {
                double[] row = coupling.row(source, values[SpreadModel.POWER]);
                for (int at = 0; at < row.length; at++) {
                    int target = coupling.targets()[source][at];
                    for (int step = coupling.first(); step < coupling.end(); step++) {
                        int cell = target * steps.count() + step;
                        double share = means[cell] > 0
                                ? values[SpreadModel.IMPORTED]
                                        * row[at]
                                        * steps.before()[source][step]
                                        * steps.totals()[step]
                                        / means[cell]
                                : 0;
                        sent[target] += share * steps.cases()[cell];
                        offer(cell, source, share);
                    }
                }
            }
            for (int target = 0; target < sent.length; target++) {
                if (sent[target] > (largest.size() < MOST_ROUTES ? 0 : largest.element().cases)) {
                    largest.add(new Route(source, target, sent[target]));
                }
                if (largest.size() > MOST_ROUTES) {
                    largest.remove();
                }
            }
        }
        routes = largest.stream()
                .sorted(Comparator.comparingDouble(route -> -route.cases))
                .toList();
    }

    private void offer(int cell, int source, double share) {
        for (int at = (cell + 1) * EACH - 1; at >= cell * EACH && share > shares[at]; at--) {
            if (at < (cell + 1) * EACH - 1) {
                shares[at + 1] = shares[at];
                regions[at + 1] = regions[at];
            }
            shares[at] = share;
            regions[at] = source;
        }
    }

    /** Of the cell's expected cases; 0 if it has no source of that rank. */
    double share(int cell, int rank) {
        return shares[cell * EACH + rank];
    }

    int region(int cell, int rank) {
        return regions[cell * EACH + rank];
    }

    List<Route> routes() {
        return routes;
    }
}
