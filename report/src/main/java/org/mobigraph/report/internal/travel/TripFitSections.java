package org.mobigraph.report.internal.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mobigraph.analytics.trips.LawFit;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.analytics.trips.TripLaw;
import org.mobigraph.model.Table;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;

/** Trip lengths and their laws (Bankhamer et al.). */
public final class TripFitSections {
    private static final double LOWEST_SHARE = 1e-4;

    private TripFitSections() {}

    public static List<Section> of(TripFits result) {
        Table curves = result.table("ccdf");
        Map<String, List<LawFit>> byWeek = result.fits().stream()
                .collect(Collectors.groupingBy(LawFit::week, LinkedHashMap::new, Collectors.toList()));
        int points = curves.rowCount() / byWeek.size();
        List<Series> data = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        byWeek.forEach((week, fits) -> {
            int first = data.size() * points;
            Function<String, double[]> column = name -> Arrays.stream(curves.numbers(name), first, first + points)
                    .map(value -> value < LOWEST_SHARE ? Double.NaN : value)
                    .toArray();
            List<Series> series = new ArrayList<>(
                    List.of(Series.of("data", Style.POINTS, Series.GREY, column.apply("km"), column.apply("data"))));
            fits.forEach(fit -> series.add(Series.of(
                    fit.law().toString(),
                    series.size() <= 3 ? Style.LINE : Style.THIN,
                    List.of(TripLaw.values()).indexOf(fit.law()),
                    column.apply("km"),
                    column.apply(fit.law().toString()))));
            sections.add(Section.of(
                    "Data and laws" + (week.isEmpty() ? "" : ", " + week),
                    "The legend is in order of sMAPE, and the first three are drawn thick.",
                    bothScales(series)));
            data.add(Series.of(week, Style.LINE, data.size(), column.apply("km"), column.apply("data")));
        });
        if (data.size() > 1) {
            sections.add(
                    0,
                    Section.of(
                            curves.columns().contains("mode") ? "The modes compared" : "The weeks compared",
                            "The data alone.",
                            bothScales(data)));
        }
        return sections;
    }

    private static List<Chart> bothScales(List<Series> series) {
        return List.of(
                new Chart.Plot(
                        "Share of trips that reach a given length, on logarithmic axes",
                        Axis.log("Length (km)"),
                        Axis.log("Share of trips at least so long"),
                        series),
                new Chart.Plot(
                        "Share of trips that reach a given length, on linear axes",
                        Axis.linear("Length (km)"),
                        Axis.percent("Share of trips at least so long"),
                        series));
    }
}
