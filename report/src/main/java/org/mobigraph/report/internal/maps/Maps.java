package org.mobigraph.report.internal.maps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Section;

/** The usual kinds of map. Without coordinates there are none. */
public final class Maps {
    public static final String TRIPS = "trips a day";

    private Maps() {}

    /** A relative change by step and region. */
    public static List<MapChart> ofChange(Regions regions, String title, Steps steps, double[][] changes) {
        double[] all = Fill.finite(List.<double[][]>of(changes));
        return !Atlas.canDraw(regions) || all.length == 0
                ? List.of()
                : List.of(MapChart.of(
                        title,
                        "Change",
                        steps,
                        Fill.diverging(Axis.percent("Change"), changes, all, "No trips to compare with"),
                        null));
    }

    /** A map for each name, on one scale. {@code title} makes a map's title of its name. */
    public static List<MapChart> ofValues(
            Regions regions, Map<String, double[]> values, UnaryOperator<String> title, Axis axis, String missing) {
        Map<String, double[][]> oneStep = new LinkedHashMap<>();
        values.forEach((name, each) -> oneStep.put(name, new double[][] {each}));
        return throughTime(regions, oneStep, Steps.ONE, title, axis, missing);
    }

    /** The same with values by step, then region. */
    public static List<MapChart> throughTime(
            Regions regions,
            Map<String, double[][]> values,
            Steps steps,
            UnaryOperator<String> title,
            Axis axis,
            String missing) {
        double[] all = Fill.finite(values.values());
        return !Atlas.canDraw(regions) || all.length == 0
                ? List.of()
                : values.entrySet().stream()
                        .map(map -> MapChart.of(
                                title.apply(map.getKey()),
                                map.getKey(),
                                steps,
                                Fill.sequential(axis, map.getValue(), all, missing),
                                null))
                        .toList();
    }

    /** The weeks of a network on a slider, with each region's trips as its curves. */
    public static Section weeklyFlows(
            Regions regions, List<WeekId> weeks, @Nullable WeekId shown, Function<WeekId, FlowNetwork> network) {
        if (!Atlas.canDraw(regions)) {
            return Section.NONE;
        }
        double[][] leaving = new double[weeks.size()][];
        double[][] arriving = new double[weeks.size()][];
        Links links = Links.of(
                weeks.size(),
                step -> {
                    FlowNetwork between = network.apply(weeks.get(step)).withoutSelfFlows();
                    leaving[step] = IntStream.range(0, regions.size())
                            .mapToDouble(between::outflow)
                            .toArray();
                    arriving[step] = between.inflows();
                    return between;
                },
                TRIPS,
                true);
        Axis trips = Axis.linear("Trips a day");
        return Section.of(
                weeks.size() > 1 ? "The network through the weeks" : "The network",
                "A line is a link"
                        + " between two regions, and bends to the right of its direction of"
                        + " travel." + (weeks.size() > 1 ? " All weeks share one scale." : "") + links.note(),
                links.classes().length == 0
                        ? List.of()
                        : List.of(MapChart.of(
                                        "Trips a day between regions",
                                        "Trips a day",
                                        Steps.ofWeeks(weeks, shown),
                                        null,
                                        links)
                                .withCurves(List.of(
                                        new MapChart.Curve("To other regions", trips, leaving),
                                        new MapChart.Curve("From other regions", trips, arriving)))));
    }
}
