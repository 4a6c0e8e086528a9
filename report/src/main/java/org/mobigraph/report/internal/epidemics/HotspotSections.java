package org.mobigraph.report.internal.epidemics;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.maps.Maps;

/** Hotspots, and how far the disease jumps (Bankhamer et al.). */
public final class HotspotSections {

    private static final int MOST_MAPS = 12;

    private HotspotSections() {}

    public static List<Section> of(Hotspots result) {
        List<Hotspots.Hotspot> fresh =
                result.hotspots().stream().filter(Hotspots.Hotspot::isNew).toList();
        double[] firstWeek = DoubleStream.generate(() -> Double.NaN)
                .limit(result.regions().size())
                .toArray();
        fresh.forEach(each -> firstWeek[each.region()] = (double) ChronoUnit.WEEKS.between(
                fresh.get(0).week().monday(), each.week().monday()));
        Table weekly = result.table("weekly");
        double[] firstDays = IntStream.range(0, weekly.rowCount())
                .mapToDouble(row -> (double) ((LocalDate) requireNonNull(weekly.cell(row, "first_day"))).toEpochDay())
                .toArray();
        return List.of(
                byWeek(result),
                Section.of(
                        "Where and when",
                        "Darker regions became hotspots later.",
                        fresh.isEmpty()
                                ? List.of()
                                : Maps.ofValues(
                                        result.regions(),
                                        Map.of("First week", firstWeek),
                                        name -> "The week in which each region first became a hotspot",
                                        Axis.linear(
                                                "Weeks after " + fresh.get(0).week()),
                                        "Never a hotspot")),
                Section.of(
                        "How far the disease jumps",
                        "Distances are from the nearest region that was a hotspot in an earlier week.",
                        List.of(
                                new Chart.Plot(
                                        "Number of hotspots in each week",
                                        new Axis("Week (its first day)", Axis.Scale.DATE),
                                        Axis.linear("Regions"),
                                        List.of(
                                                Series.of(
                                                        "All", Style.DOTTED, 0, firstDays, weekly.numbers("hotspots")),
                                                Series.of(
                                                        "New",
                                                        Style.DOTTED,
                                                        1,
                                                        firstDays,
                                                        weekly.numbers("new_hotspots")))),
                                new Chart.Plot(
                                        "Distance of each new hotspot from the earlier ones, in km and by travel",
                                        Axis.linear("Distance (km)"),
                                        Axis.linear("Effective distance"),
                                        List.of(Series.of(
                                                        "New hotspots",
                                                        Style.POINTS,
                                                        1,
                                                        fresh,
                                                        Hotspots.Hotspot::km,
                                                        Hotspots.Hotspot::effectiveDistance)
                                                .labelled(fresh.stream()
                                                        .map(
                                                                each -> result.regions()
                                                                                .get(each.region())
                                                                                .name() + ", " + each.week())
                                                        .toList()))))));
    }

    /** The paper's figure 1. */
    private static Section byWeek(Hotspots result) {
        List<Hotspots.Hotspot> all = result.hotspots();
        double[] incidence = result.table("hotspots").numbers("incidence");
        boolean perHead = Arrays.stream(incidence).allMatch(Double::isFinite);
        List<WeekId> weeks = all.stream().map(Hotspots.Hotspot::week).distinct().toList();
        Map<String, double[]> values = new LinkedHashMap<>();
        for (int row = 0; row < all.size() && weeks.indexOf(all.get(row).week()) < MOST_MAPS; row++) {
            values.computeIfAbsent(all.get(row).week().toString(), week -> DoubleStream.generate(() -> Double.NaN)
                            .limit(result.regions().size())
                            .toArray())[all.get(row).region()] =
                    perHead ? incidence[row] : all.get(row).cases();
        }
        List<Chart> maps = Maps.ofValues(
                        result.regions(),
                        values,
                        week -> "Hotspots and their cases, " + week,
                        Axis.log(perHead ? "Cases a week per 100,000" : "Cases a week"),
                        "No hotspot")
                .stream()
                .map(map -> result.circles().stream()
                        .filter(circle -> circle.week().toString().equals(map.name()))
                        .<Chart>map(circle -> map.circled(circle.around(), circle.km()))
                        .findFirst()
                        .orElse(map))
                .toList();
        return new Section(
                "Hotspots week by week",
                "The shaded circles lie around the hotspots of the week before, and hold 97 % of the trips"
                        + " that leave them."
                        + (weeks.size() > MOST_MAPS
                                ? " The first " + MOST_MAPS + " of " + weeks.size() + " weeks are shown."
                                : ""),
                3,
                maps);
    }
}
