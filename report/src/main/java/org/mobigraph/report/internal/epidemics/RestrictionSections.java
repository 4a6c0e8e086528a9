package org.mobigraph.report.internal.epidemics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.charts.TableRows;
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** What each strategy buys, and the optimised plans on the map. */
public final class RestrictionSections {
    private static final int MOST_MAPS = 3;
    private static final int MOST_LINKS = 600;

    private RestrictionSections() {}

    public static List<Section> of(Restrictions result) {
        TableRows plans = TableRows.of(result.table("restrict"));
        List<String> budgets = List.copyOf(plans.by("budget").keySet());
        List<String> shown = IntStream.range(0, MOST_MAPS)
                .map(at -> at * (budgets.size() - 1) / (MOST_MAPS - 1))
                .distinct()
                .mapToObj(budgets::get)
                .toList();
        return List.of(delays(plans, shown.get((shown.size() - 1) / 2)), links(result, shown), regions(result, shown));
    }

    private static String percent(String budget) {
        return Words.percent(Double.parseDouble(budget));
    }

    private static Section delays(TableRows plans, String budget) {
        List<Series> lines = new ArrayList<>();
        plans.by("strategy")
                .forEach((name, rows) -> lines.add(rows.series(
                        name, Style.DOTTED, lines.size(), row -> 100 * rows.number(row, "budget"), "delay_days")));
        TableRows one = plans.where("budget", budget);
        TableRows ranked = new TableRows(
                one.table(),
                one.rows().stream()
                        .sorted(Comparator.comparingDouble(row -> -one.number(row, "delay_days")))
                        .toList());
        return Section.of(
                "What each strategy buys",
                "A rule such as a cordon may spend less than its budget. The table 'restrict' says what each plan"
                        + " cuts.",
                List.of(
                        new Chart.Plot(
                                "Delay against budget",
                                Axis.linear("Budget (% of trips between regions)"),
                                Axis.linear("Delay (days)"),
                                lines),
                        new Chart.Ranking(
                                "The delay with a budget of " + percent(budget),
                                Axis.linear("Delay (days)"),
                                "Strategy",
                                ranked.texts("strategy"),
                                List.of(ranked.series(
                                        "Delay",
                                        Style.BARS,
                                        0,
                                        row -> ranked.rows().indexOf(row),
                                        "delay_days")))));
    }

    private static Section links(Restrictions result, List<String> budgets) {
        TableRows all = TableRows.of(result.table("links"));
        ToDoubleFunction<Integer> cut = row -> all.number(row, "trips") * (1 - all.number(row, "factor"));
        List<MapChart> maps = new ArrayList<>();
        all.by("budget").forEach((budget, rows) -> {
            if (budgets.contains(budget) && Atlas.canDraw(result.regions())) {
                TableRows largest = new TableRows(
                        all.table(),
                        rows.rows().stream()
                                .sorted(Comparator.comparingDouble(row -> -cut.applyAsDouble(row)))
                                .limit(MOST_LINKS)
                                .toList());
                maps.add(MapChart.of(
                        "The links to cut with " + percent(budget)
                                + (rows.rows().size() > MOST_LINKS
                                        ? ": the largest " + MOST_LINKS + " of "
                                                + Words.count(rows.rows().size(), "cut")
                                        : ""),
                        percent(budget),
                        Steps.ONE,
                        null,
                        Links.listed(result.regions(), largest, cut, "trips a day cut")));
            }
        });
        return Section.of(
                "The optimised plans",
                "A line bends to the right of its direction of travel. A link with few trips can matter most, as it"
                        + " lets the disease jump ahead.",
                maps);
    }

    private static Section regions(Restrictions result, List<String> budgets) {
        Map<String, double[]> delays = new LinkedHashMap<>();
        budgets.forEach(budget -> delays.put(
                percent(budget),
                TableRows.of(result.table("regions"))
                        .where("budget", budget)
                        .byRegion(result.regions(), "delay_days")));
        return Section.of(
                "Who gains time",
                "Each region's delay under the optimised plan.",
                Maps.ofValues(
                        result.regions(),
                        delays,
                        budget -> "Days gained with " + budget,
                        Axis.linear("Delay (days)"),
                        "Never reached"));
    }
}
