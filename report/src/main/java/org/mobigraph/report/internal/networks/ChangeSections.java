package org.mobigraph.report.internal.networks;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.analytics.ChangeOptions.Breakdown;
import org.mobigraph.analytics.ChangeSeries;
import org.mobigraph.analytics.MobilityChange;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** The daily change over time, by distance and on the map (Schlosser et al., figures 1 and 2). */
public final class ChangeSections {
    private static final int MOST_GROUPS = 7;

    private static final int LONGEST_GAP_DAYS = 45;
    private static final Axis CHANGE = Axis.percent("Change against the baseline");

    private final MobilityChange change;
    /** The days to draw, with −1 for each break in the dates. */
    private final List<Integer> drawn = new ArrayList<>();

    private ChangeSections(MobilityChange change) {
        this.change = change;
        List<LocalDate> days = change.days();
        for (int day = 0; day < days.size(); day++) {
            long step = day == 0 ? 1 : ChronoUnit.DAYS.between(days.get(day - 1), days.get(day));
            // A baseline from long before would leave most of the chart empty.
            if (step > LONGEST_GAP_DAYS
                    && !days.get(day - 1).isAfter(change.options().baseline().last())) {
                drawn.clear();
            } else if (step > 2) {
                drawn.add(-1);
            }
            drawn.add(day);
        }
    }

    public static List<Section> of(MobilityChange change) {
        ChangeSections sections = new ChangeSections(change);
        return List.of(sections.overTime(), sections.byDistance(), sections.maps());
    }

    private Section overTime() {
        List<Series> total = new ArrayList<>(List.of(
                series("Each day", Style.THIN, Series.GREY, change.total()::change),
                series("Seven-day mean", Style.LINE, 0, change.total()::smoothed)));
        if (change.options().selfFlows() == SelfFlows.INCLUDE) {
            total.add(
                    series("Between regions only, seven-day mean", Style.DASHED, 1, change.betweenRegions()::smoothed));
        }
        List<Chart> charts =
                new ArrayList<>(List.of(plot("Change in daily trips against the baseline", CHANGE, total)));
        List<ChangeSeries> groups = change.by(Breakdown.GROUP);
        if (groups.size() > MOST_GROUPS) {
            int day = focus().orElse(0);
            List<ChangeSeries> sorted = groups.stream()
                    .sorted(Comparator.comparingDouble(group -> group.smoothed(day)))
                    .toList();
            List<ChangeSeries> spread = IntStream.range(0, MOST_GROUPS)
                    .mapToObj(at -> sorted.get(at * (sorted.size() - 1) / (MOST_GROUPS - 1)))
                    .toList();
            charts.add(plot(
                    "Change in trips in " + MOST_GROUPS + " of the " + groups.size() + " groups, from least"
                            + " to most, seven-day mean",
                    CHANGE,
                    means(spread)));
        } else if (!groups.isEmpty()) {
            charts.add(plot("Change in trips by group, seven-day mean", CHANGE, means(groups)));
        }
        return Section.of(
                "Mobility over time",
                "Each day is set against the same weekday of the baseline, "
                        + change.options().baseline() + ".",
                charts);
    }

    private Section byDistance() {
        String split = Words.exact(change.options().splitKm()) + " km";
        return Section.of(
                "Short and long trips",
                "A trip's length is the distance between its regions. A gap above 0 means that long trips fell"
                        + " more than short ones.",
                List.of(
                        plot(
                                "Change in trips by their length, seven-day mean",
                                CHANGE,
                                means(change.by(Breakdown.DISTANCE))),
                        plot(
                                "Change in trips of up to " + split + ", minus that in longer ones",
                                new Axis("Gap (percentage points)", Axis.Scale.PERCENT),
                                List.of(
                                        series("Each day", Style.THIN, Series.GREY, change.gap()::change),
                                        series("Seven-day mean", Style.LINE, 0, change.gap()::smoothed)))));
    }

    private OptionalInt focus() {
        return change.total().extremeDay();
    }

    private Section maps() {
        List<LocalDate> days = change.days();
        Map<WeekId, List<Integer>> weeks = drawn.stream()
                .filter(day -> day >= 0)
                .collect(Collectors.groupingBy(day -> WeekId.of(days.get(day)), TreeMap::new, Collectors.toList()));
        double[][] values = weeks.values().stream()
                .map(inWeek -> change.by(Breakdown.REGION).stream()
                        .mapToDouble(region -> inWeek.stream()
                                .mapToDouble(region::change)
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        return Section.of(
                "Where mobility changed",
                "Each week's mean of the daily changes. The map opens on the week of the largest change.",
                Maps.ofChange(
                        change.regions(),
                        "Change in the trips that start in each region, against the baseline",
                        Steps.ofWeeks(
                                List.copyOf(weeks.keySet()), WeekId.of(days.get(focus().orElse(days.size() - 1)))),
                        values));
    }

    private List<Series> means(List<ChangeSeries> parts) {
        List<ChangeSeries> known = parts.stream().filter(ChangeSeries::isKnown).toList();
        return IntStream.range(0, known.size())
                .mapToObj(at -> series(known.get(at).label(), Style.LINE, at, known.get(at)::smoothed))
                .toList();
    }

    private Series series(String name, Style style, int colour, IntToDoubleFunction value) {
        return Series.of(
                name,
                style,
                colour,
                drawn,
                day -> day < 0 ? Double.NaN : (double) change.days().get(day).toEpochDay(),
                day -> day < 0 ? Double.NaN : value.applyAsDouble(day));
    }

    private Chart plot(String title, Axis y, List<Series> series) {
        List<Chart.Mark> marks = change.options().policies().stream()
                .map(policy -> new Chart.Mark((double) policy.date().toEpochDay(), policy.label()))
                .toList();
        return new Chart.Plot(title, Axis.DATE, y, series, marks);
    }
}
