package org.mobigraph.report.internal.epidemics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.model.Regions;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.charts.TableRows;
import org.mobigraph.report.internal.charts.WeekAxis;
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** The networks against each other, and where the best of them says that cases came from. */
public final class SpreadSections {
    private static final int MOST_ROUTES = 150;

    private SpreadSections() {}

    public static List<Section> of(Spread spread) {
        TableRows cells = TableRows.of(spread.table("regions"));
        return List.of(
                networks(TableRows.of(spread.table("spread"))),
                routes(spread, cells),
                TableRows.of(spread.table("spread"))
                                .where("supported", true)
                                .rows()
                                .isEmpty()
                        ? Section.NONE
                        : imported(spread.regions(), cells),
                weeks(cells));
    }

    private static Section networks(TableRows fits) {
        List<Series> shares = new ArrayList<>();
        // Rounded down, as a sum just above 1 would stretch the axis.

        List.of("local", "imported", "background")
                .forEach(term -> shares.add(Series.of(
                        term,
                        Style.BARS,
                        shares.size(),
                        fits.rows(),
                        row -> row,
                        row -> Math.floor(1e6 * fits.number(row, term)) / 1e6)));
        return Section.of(
                "Which network explains the cases?",
                "The best network has no bar on the left. A difference below 4 means little, and a larger one"
                        + " counts only if the network is supported in the table below.",
                List.of(
                        new Chart.Ranking(
                                "How much worse each network fits than the best",
                                Axis.linear("AIC above the lowest"),
                                "Network",
                                fits.texts("network"),
                                List.of(fits.series("AIC above the lowest", Style.BARS, 0, row -> row, "delta_aic"))),
                        new Chart.Ranking(
                                "Where each network says that cases come from",
                                Axis.percent("Share of expected cases"),
                                "Network",
                                fits.texts("network"),
                                shares)));
    }

    private static Section routes(Spread spread, TableRows cells) {
        TableRows routes = TableRows.of(spread.table("routes")).where(row -> row < MOST_ROUTES);
        return !Atlas.canDraw(spread.regions()) || routes.rows().isEmpty()
                ? Section.NONE
                : Section.of(
                        "Where cases came from, by '" + cells.text(0, "network") + "'",
                        "A route is the model's attribution, not a traced chain. It bends to the right of its"
                                + " direction. At most "
                                + MOST_ROUTES + " are drawn.",
                        List.of(MapChart.of(
                                "The largest routes over all weeks",
                                "Routes",
                                Steps.ONE,
                                null,
                                Links.listed(spread.regions(), routes, row -> routes.number(row, "cases"), "cases"))));
    }

    private static Section imported(Regions regions, TableRows cells) {
        Function<String, double[][]> byWeek = column -> cells.by("week").values().stream()
                .map(week -> week.byRegion(regions, column))
                .toArray(double[][]::new);
        Axis cases = Axis.linear("Cases a week");
        return Arrays.stream(cells.numbers("imported")).noneMatch(share -> share > 0)
                ? Section.NONE
                : Section.of(
                        "Imported cases, week by week",
                        "The table 'regions' names each region's likeliest sources.",
                        Maps.throughTime(
                                        regions,
                                        Map.of("Imported", byWeek.apply("imported")),
                                        WeekAxis.of(cells).steps(),
                                        name -> "The share of cases that are imported",
                                        Axis.percent("Imported"),
                                        "No cases expected")
                                .stream()
                                .map(map -> map.withCurves(List.of(
                                        new MapChart.Curve("Reported", cases, byWeek.apply("cases")),
                                        new MapChart.Curve("Expected", cases, byWeek.apply("expected")))))
                                .toList());
    }

    private static Section weeks(TableRows cells) {
        WeekAxis time = WeekAxis.of(cells);
        List<TableRows> weeks = List.copyOf(cells.by("week").values());
        ToDoubleFunction<TableRows> common = week -> week.rows().stream()
                        .mapToDouble(row -> Math.min(week.number(row, "cases"), week.number(row, "expected")))
                        .sum()
                * 2
                / (Vectors.sum(week.numbers("cases")) + Vectors.sum(week.numbers("expected")));
        return Section.of(
                "How well it places the cases",
                "The model is given each week's total, and says where those cases appear.",
                List.of(time.plot(
                        "The common part of expected and reported cases, by week",
                        Axis.percent("Common part"),
                        List.of(Series.of(
                                "Common part",
                                Style.DOTTED,
                                0,
                                weeks,
                                week -> time.place(week.rows().get(0)),
                                common)))));
    }
}
