package org.mobigraph.analytics.flows.internal.fit;

import java.time.LocalDate;
import java.util.List;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;

/**
 * The trips that a source's floor hides. Taken as zeros, they make travel look more local than it is, and more bound to
 * large regions. So each absent count is filled in with what the fit expects below the floor, as one step of the EM
 * algorithm would, and the model is fitted again.
 */
public record LeftOutCounts(WeekFlows counts, List<LocalDate> days, double floor) {
    /** An absent count whose mean is near the floor or above it lies about here, as a share of the floor. */
    private static final double JUST_BELOW = 0.75;

    /** The observed margins with the hidden trips added. */
    public Margins filledIn(Margins margins, Solution solution, Geography geography, double[][] costs) {
        double[] out = margins.out().clone();
        double[] in = margins.in().clone();
        double cost = margins.cost();
        int link = 0;
        for (int from = 0; from < costs.length; from++) {
            int[] present = new int[costs.length];
            for (; link < counts.linkCount() && counts.origin(link) <= geography.index(from); link++) {
                int to = geography.place(counts.destination(link));
                if (to >= 0 && counts.origin(link) == geography.index(from)) {
                    present[to] = daysWithCount(link);
                }
            }
            for (int to = 0; to < costs.length; to++) {
                if (!Double.isNaN(costs[from][to])) {
                    double hidden = Math.min(JUST_BELOW * floor, solution.expected(from, to, costs[from][to]))
                            * (days.size() - present[to])
                            / days.size();
                    out[from] += hidden;
                    in[to] += hidden;
                    cost += hidden * costs[from][to];
                }
            }
        }
        return new Margins(out, in, cost);
    }

    private int daysWithCount(int link) {
        return (int) days.stream()
                .filter(day -> counts.count(link, Week.weekday(day)) > 0)
                .count();
    }
}
