package org.mobigraph.report;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.Series.Style;

/** Hotspots, and how far the disease jumps (Bankhamer et al.). */
final class HotspotSections {

    private HotspotSections() {}

    static List<Section> of(Hotspots result) {
        List<Hotspots.Hotspot> fresh =
                result.hotspots().stream().filter(Hotspots.Hotspot::isNew).toList();
        double[] firstWeek = DoubleStream.generate(() -> Double.NaN)
                .limit(result.regions().size())
                .toArray();
        fresh.forEach(each -> firstWeek[each.region()] = (double) ChronoUnit.WEEKS.between(
                fresh.get(0).week().monday(), each.week().monday()));
        Table weekly = result.table("weekly");
        double[] mondays = IntStream.range(0, weekly.rowCount())
                .mapToDouble(row -> (double) WeekId.parse(String.valueOf(weekly.cell(row, "week")))
                        .monday()
                        .toEpochDay())
                .toArray();
        return List.of(
                Section.of(
                        "Where and when",
                        "The week in which each region first became a hotspot.",
                        fresh.isEmpty()
                                ? List.of()
                                : Maps.ofValues(
                                        result.regions(),
                                        Map.of("First week as a hotspot", firstWeek),
                                        Axis.linear(
                                                "Weeks after " + fresh.get(0).week()),
                                        "Never a hotspot")),
                Section.of(
                        "How far the disease jumps",
                        "Distances are from the nearest region that was a hotspot in an earlier week.",
                        List.of(
                                new Chart.Plot(
                                        "Hotspots by week",
                                        new Axis("Week (its Monday)", Axis.Scale.DATE),
                                        Axis.linear("Regions"),
                                        List.of(
                                                Series.of("All", Style.DOTTED, 0, mondays, weekly.numbers("hotspots")),
                                                Series.of(
                                                        "New",
                                                        Style.DOTTED,
                                                        1,
                                                        mondays,
                                                        weekly.numbers("new_hotspots")))),
                                new Chart.Plot(
                                        "Distance of new hotspots",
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
}
