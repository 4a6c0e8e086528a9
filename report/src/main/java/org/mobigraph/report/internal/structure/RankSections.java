package org.mobigraph.report.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mobigraph.analytics.ranks.Centrality;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.charts.TableRows;
import org.mobigraph.report.internal.charts.WeekAxis;
import org.mobigraph.report.internal.maps.Fill;
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** The leading measure on the map, and its leaders. */
public final class RankSections {
    private static final int SHOWN = 15;

    private RankSections() {}

    public static List<Section> of(Ranks ranks) {
        Centrality by = ranks.options().by();
        String label = Character.toUpperCase(by.label().charAt(0)) + by.label().substring(1);
        Axis axis = by == Centrality.PAGERANK
                ? Axis.percent(label)
                : Axis.linear(label
                        + (by == Centrality.BETWEENNESS
                                ? " (pairs)"
                                : by == Centrality.CLUSTERING ? "" : " (trips a day)"));
        String inWeek = ranks.week().isStatic() ? "" : ", " + ranks.week();
        TableRows week = TableRows.of(ranks.table("rank")).where("week", ranks.week());
        TableRows top =
                new TableRows(week.table(), week.rows().stream().limit(SHOWN).toList());
        TableRows leaders = TableRows.of(ranks.table("leaders"));
        WeekAxis time = WeekAxis.of(leaders);
        List<Series> lines = new ArrayList<>();
        leaders.by("region")
                .values()
                .forEach(own -> lines.add(
                        own.series(own.texts("region_name").get(0), Style.DOTTED, lines.size(), time::place, "score")));
        return List.of(
                map(ranks, label, by == Centrality.PAGERANK ? axis : Axis.log(axis.label())),
                Section.of(
                        "The leaders",
                        "No measure counts the trips within a region.",
                        List.of(
                                new Chart.Ranking(
                                        "The regions of the highest " + by.label() + inWeek,
                                        axis,
                                        "Region",
                                        top.texts("region_name"),
                                        List.of(Series.of(
                                                label, Style.BARS, 0, new double[0], top.numbers(Words.keyword(by))))),
                                time.plot(label + " of the regions that lead over the weeks", axis, lines))),
                ranks.options().reference() == null
                        ? Section.NONE
                        : change(ranks, week.byRegion(ranks.regions(), Words.keyword(by) + "_rank_change")));
    }

    private static Section map(Ranks ranks, String label, Axis axis) {
        List<WeekId> weeks = List.copyOf(ranks.leadingScores().keySet());
        return Section.of(
                "On the map",
                "Darker regions matter more by this measure. Choose another with ‹by›.",
                Maps.throughTime(
                                ranks.regions(),
                                Map.of(label, ranks.leadingScores().values().toArray(double[][]::new)),
                                Steps.ofWeeks(weeks, ranks.week()),
                                name -> name + " of each region",
                                axis,
                                "Unknown")
                        .stream()
                        .map(map -> map.withLinks(
                                Links.of(weeks.size(), week -> ranks.network(weeks.get(week)), Maps.TRIPS, false)))
                        .toList());
    }

    private static Section change(Ranks ranks, double[] rises) {
        double[][] values = {rises};
        return Section.of(
                "Whose place changed",
                "Where scores lie close together, many places change by chance.",
                !Atlas.canDraw(ranks.regions())
                        ? List.of()
                        : List.of(MapChart.of(
                                "Places gained by " + ranks.options().by().label() + ", "
                                        + ranks.options().reference() + " to " + ranks.week(),
                                "Places",
                                Steps.ONE,
                                Fill.diverging(
                                        Axis.linear("Places gained"),
                                        values,
                                        Fill.finite(List.<double[][]>of(values)),
                                        "Unknown"),
                                null)));
    }
}
