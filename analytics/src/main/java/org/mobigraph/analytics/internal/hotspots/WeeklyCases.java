package org.mobigraph.analytics.internal.hotspots;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.mobigraph.analytics.HotspotOptions;
import org.mobigraph.analytics.internal.cases.WholeWeeks;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;

/** Each region's cases by week, and whether they make it a hotspot. */
public final class WeeklyCases {
    private static final int SHORTEST_RUN = 3;

    private final Regions regions;
    private final HotspotOptions options;
    private final WholeWeeks whole;
    private final SortedMap<WeekId, double[]> cases;

    public WeeklyCases(Regions regions, CaseCounts counts, HotspotOptions options) {
        this.regions = regions;
        this.options = options;
        whole = WholeWeeks.of(counts, options.weekStart());
        cases = whole.single();
        if (options.rule() == HotspotOptions.Rule.INCIDENCE) {
            regions.populations();
        } else if (cases.size() <= SHORTEST_RUN) {
            throw new BadInputException("A hotspot by growth takes four full weeks of cases to see, and there are "
                    + cases.size() + "." + whole.whyFew());
        }
    }

    public LocalDate firstDay(WeekId week) {
        return week.monday()
                .with(TemporalAdjusters.nextOrSame(options.weekStart().plus(WholeWeeks.MIDDLE)))
                .minusDays(WholeWeeks.MIDDLE);
    }

    public List<WeekId> weeks() {
        return List.copyOf(cases.keySet());
    }

    public List<String> warnings() {
        return whole.warnings(regions, false);
    }

    public static WeekId shifted(WeekId week, int by) {
        return WeekId.of(week.monday().plusWeeks(by));
    }

    /** NaN where a region's week is not known. */
    public double in(int region, WeekId week) {
        double[] counts = cases.get(week);
        return counts == null ? Double.NaN : counts[region];
    }

    /** Per 100,000; NaN without a population. */
    public double incidence(int region, WeekId week) {
        Long people = regions.get(region).population();
        return people == null || people == 0 ? Double.NaN : 1e5 * in(region, week) / people.doubleValue();
    }

    public boolean isHotspot(int region, WeekId week) {
        if (in(region, week) < options.minCases()) {
            return false;
        }
        return options.rule() == HotspotOptions.Rule.INCIDENCE
                ? incidence(region, week) >= options.incidence()
                : grew(region, week)
                        && IntStream.range(0, SHORTEST_RUN).anyMatch(back -> IntStream.range(0, SHORTEST_RUN)
                                .allMatch(step -> grew(region, shifted(week, step - back))));
    }

    private boolean grew(int region, WeekId week) {
        double before = in(region, shifted(week, -1));
        // Without 1.2, which is not exact: 6 against 5 must count.
        return before > 0 && 5 * in(region, week) >= 6 * before;
    }
}
