package org.mobigraph.report.internal.epidemics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.charts.TableRows;
import org.mobigraph.report.internal.charts.WeekAxis;

/** A fitted model against the cases, and with other mobility. */
public final class CalibrationSections {
    private CalibrationSections() {}

    public static List<Section> of(Calibration result) {
        TableRows weeks = TableRows.of(result.table("weeks"));
        return List.of(
                fit(weeks, TableRows.of(result.table("regions"))),
                result.tables().stream().anyMatch(table -> table.name().equals("counterfactuals"))
                        ? counterfactuals(result, weeks.where("fitted", true))
                        : Section.NONE);
    }

    /** Weeks that are known only together stand at the first of them, with their mean. */
    private static Series weekly(
            TableRows rows, String name, Style style, int colour, ToDoubleFunction<Integer> x, String column) {
        return Series.of(name, style, colour, rows.rows(), x, row -> perWeek(rows, row, column));
    }

    private static double perWeek(TableRows rows, int row, String column) {
        return rows.number(row, column) / rows.number(row, "weeks");
    }

    private static Section fit(TableRows weeks, TableRows all) {
        WeekAxis time = WeekAxis.of(weeks);
        TableRows later = weeks.where("fitted", false);
        List<Series> series = Stream.of(
                        weekly(weeks, "Model", Style.LINE, 0, time::place, "expected")
                                .between(
                                        weeks.rows(),
                                        row -> perWeek(weeks, row, "expected_low"),
                                        row -> perWeek(weeks, row, "expected_high")),
                        weekly(weeks.where("fitted", true), "Reported", Style.POINTS, 1, time::place, "cases"),
                        weekly(later, "Reported, not fitted", Style.POINTS, 2, time::place, "cases"),
                        weekly(later, "The same as last week", Style.DASHED, Series.GREY, time::place, "last_week"))
                .filter(Series::hasPoints)
                .toList();
        TableRows regions = all.where(row -> all.number(row, "cases") > 0 && all.number(row, "expected") >= 0.01);
        DoubleSummaryStatistics range = Arrays.stream(regions.numbers("cases")).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return Section.of(
                "The model against the cases",
                "The band holds 95 % of the fitted noise around the model. Only the country's total was fitted."
                        + " Regions without cases have no place on logarithmic axes.",
                List.of(
                        time.plot("Reported cases a week, in the whole country", Axis.linear("Cases a week"), series),
                        new Chart.Plot(
                                "Each region's cases against the model's",
                                Axis.log("Model (cases)"),
                                Axis.log("Reported (cases)"),
                                List.of(
                                        regions.series(
                                                        "Regions",
                                                        Style.POINTS,
                                                        0,
                                                        row -> regions.number(row, "expected"),
                                                        "cases")
                                                .labelled(regions.texts("region_name")),
                                        Series.of("Equal", Style.DASHED, Series.GREY, ends, ends)))));
    }

    private static Section counterfactuals(Calibration result, TableRows fitted) {
        TableRows worlds = TableRows.of(result.table("counterfactuals"));
        TableRows curves = TableRows.of(result.table("counterfactual-weeks"));
        WeekAxis time = WeekAxis.of(curves);
        List<Series> series = new ArrayList<>(List.of(weekly(
                fitted,
                "as it was",
                Style.DASHED,
                Series.GREY,
                row -> time.steps().x()[time.weeks().indexOf(WeekId.parse(fitted.text(row, "week")))],
                "expected")));
        curves.by("counterfactual")
                .forEach((name, rows) ->
                        series.add(rows.series(name, Style.LINE, series.size() - 1, time::place, "cases")));
        return Section.of(
                "Had mobility been different",
                (TableRows.of(result.table("fit")).number(0, "mean_error") > Calibration.FAR
                                ? "The model is far from the cases, so these say little. "
                                : "")
                        + "These are the model's answers, and they credit the whole change in transmission to"
                        + " mobility. The"
                        + " table 'counterfactuals' has each one's assumption.",
                List.of(
                        time.plot("The model's cases a week, with other mobility", Axis.log("Cases a week"), series),
                        new Chart.Intervals(
                                "All cases, against those with the real mobility",
                                Axis.log("Times the cases"),
                                worlds.texts("counterfactual"),
                                List.of(worlds.series(
                                        "Ratio", Style.POINTS, 0, row -> row, "ratio", "ratio_low", "ratio_high")))));
    }
}
