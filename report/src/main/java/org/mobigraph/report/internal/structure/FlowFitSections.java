package org.mobigraph.report.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.model.Regions;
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
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.maps.Steps;

/** Observed against expected flows, the decay through the weeks, and the links that defy the model. */
public final class FlowFitSections {
    private static final int MOST_POINTS = 2500;
    private static final int BINS_A_DECADE = 8;

    private FlowFitSections() {}

    public static List<Section> of(FlowFits fits) {
        TableRows all = TableRows.of(fits.tables().get(0));
        TableRows expected = TableRows.of(fits.table("expected"));
        String week = expected.rows().isEmpty() ? all.text(0, "week") : expected.text(0, "week");
        return List.of(
                agreement(expected.where("week", week)),
                overTime(all),
                outliers(fits.regions(), TableRows.of(fits.table("links")).where("week", week)),
                models(all.where("week", week)));
    }

    private static String inWeek(TableRows rows) {
        String week = rows.texts("week").get(0);
        return week.equals(WeekId.STATIC.toString()) ? "" : ", " + week;
    }

    private static Section agreement(TableRows pairs) {
        TableRows links = pairs.where(row -> pairs.number(row, "trips") > 0);
        if (links.rows().isEmpty()) {
            return Section.NONE;
        }
        int stride = 1 + links.rows().size() / MOST_POINTS;
        TableRows drawn = new TableRows(
                pairs.table(),
                IntStream.iterate(0, at -> at < links.rows().size(), at -> at + stride)
                        .mapToObj(links.rows()::get)
                        .toList());
        DoubleSummaryStatistics range = Arrays.stream(drawn.numbers("trips")).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        double floor = range.getMin() / 100;
        Map<Double, List<Integer>> bins = pairs.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> Math.pow(
                                10, Math.rint(BINS_A_DECADE * Math.log10(pairs.number(row, "km"))) / BINS_A_DECADE),
                        TreeMap::new,
                        Collectors.toList()));
        BiFunction<String, Integer, Series> sums = (column, colour) -> Series.of(
                colour == 0 ? "Observed" : "Expected",
                colour == 0 ? Style.DOTTED : Style.DASHED,
                colour,
                List.copyOf(bins.entrySet()),
                Map.Entry::getKey,
                bin -> bin.getValue().stream()
                        .mapToDouble(row -> pairs.number(row, column))
                        .sum());
        int first = links.rows().get(0);
        return Section.of(
                "Observed against expected",
                "For '" + pairs.text(first, "model") + "' with the constraint '" + pairs.text(first, "constraint")
                        + "'. Pairs without trips have no place on logarithmic axes"
                        + (stride > 1 ? ", and one link in " + stride + " is drawn." : ".")
                        + " A link that is expected to have less than " + Words.rounded(floor, 1)
                        + " is drawn at that.",
                List.of(
                        new Chart.Plot(
                                "Each link's observed trips against the model's" + inWeek(drawn),
                                Axis.log("Expected (trips a day)"),
                                Axis.log("Observed (trips a day)"),
                                List.of(
                                        drawn.series(
                                                        "Links",
                                                        Style.POINTS,
                                                        0,
                                                        row -> Math.max(floor, drawn.number(row, "expected")),
                                                        "trips")
                                                .labelled(drawn.rows().stream()
                                                        .map(row -> drawn.text(row, "origin_name") + " to "
                                                                + drawn.text(row, "destination_name"))
                                                        .toList()),
                                        Series.of("Equal", Style.DASHED, 1, ends, ends))),
                        new Chart.Plot(
                                "All trips by their distance, observed and expected" + inWeek(drawn),
                                Axis.log("Distance (km)"),
                                Axis.linear("Trips a day"),
                                List.of(sums.apply("trips", 0), sums.apply("expected", 1)))));
    }

    private static Section overTime(TableRows all) {
        WeekAxis time = WeekAxis.of(all);
        List<Chart> charts = new ArrayList<>();
        for (FlowModel model : List.of(FlowModel.GRAVITY_POWER, FlowModel.GRAVITY_EXPONENTIAL)) {
            List<Series> lines = new ArrayList<>();
            all.where("model", model)
                    .where("converged", true)
                    .by("constraint")
                    .forEach((constraint, own) ->
                            lines.add(own.series(constraint, Style.LINE, lines.size(), time::place, "decay")
                                    .between(
                                            own.rows(),
                                            row -> own.number(row, "decay") - own.number(row, "decay_error"),
                                            row -> own.number(row, "decay") + own.number(row, "decay_error"))));
            charts.add(time.plot(
                    "How fast travel falls with distance, by week, in '" + model + "'",
                    new Axis(
                            model == FlowModel.GRAVITY_POWER ? "Decay (power of distance)" : "Decay (per km)",
                            Axis.Scale.NARROW),
                    lines));
        }
        return Section.of(
                "The decay, week by week",
                "A higher decay means more local travel. Each line is one constraint, with a band of one standard"
                        + " error.",
                charts);
    }

    private static Section outliers(Regions regions, TableRows links) {
        List<Chart> maps = new ArrayList<>();
        for (int sign : List.of(1, -1)) {
            TableRows side = links.where(row -> sign * links.number(row, "residual") > 0);
            if (Atlas.canDraw(regions) && !side.rows().isEmpty()) {
                String way = sign > 0 ? "above" : "below";
                maps.add(MapChart.of(
                        "The links furthest " + way + " the model" + inWeek(side),
                        way,
                        Steps.ONE,
                        null,
                        Links.listed(
                                regions,
                                side,
                                row -> sign * (side.number(row, "trips") - side.number(row, "expected")),
                                "trips a day " + way + " the model")));
            }
        }
        return Section.of(
                "Links that defy the model",
                "They are chosen by their deviance, which weighs both the difference and the ratio. The table"
                        + " 'links' lists them.",
                maps);
    }

    private static Section models(TableRows fits) {
        return Section.of(
                "The models compared",
                "Compare them under one constraint.",
                fits.rows().size() < 2
                        ? List.of()
                        : List.of(new Chart.Ranking(
                                "Common part of each model's flows with the observed ones" + inWeek(fits),
                                Axis.percent("Common part"),
                                "Model",
                                fits.rows().stream()
                                        .map(row -> fits.text(row, "model") + ", " + fits.text(row, "constraint"))
                                        .toList(),
                                List.of(Series.of(
                                        "Common part", Style.BARS, 0, new double[0], fits.numbers("common_part"))))));
    }
}
