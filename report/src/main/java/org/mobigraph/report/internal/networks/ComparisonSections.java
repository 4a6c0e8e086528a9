package org.mobigraph.report.internal.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.PathTree;
import org.mobigraph.analytics.Sides;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.RoundSteps;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** Two weeks side by side (Schlosser et al., figures 3 and 4). */
public final class ComparisonSections {
    private static final int DEGREE_BINS = 25;

    private final Comparison comparison;
    private final Sides<String> names;

    private ComparisonSections(Comparison comparison) {
        this.comparison = comparison;
        CompareOptions options = comparison.options();
        names = new Sides<>(options.before().toString(), options.afterName(), options.before() + " rescaled");
    }

    public static List<Section> of(Comparison comparison) {
        ComparisonSections sections = new ComparisonSections(comparison);
        return List.of(sections.flowMaps(), sections.structure());
    }

    public static List<Section> withTrees(Comparison comparison) {
        ComparisonSections sections = new ComparisonSections(comparison);
        int root = comparison.networks().before().busiestRegions(1).get(0);
        Map<String, List<PathTree>> trees = new LinkedHashMap<>();
        sections.weeks()
                .forEach((name, network) ->
                        trees.put(name, List.of(PathTree.from(network, root, LinkLength.INVERSE_FLOW))));
        return List.of(
                sections.flowMaps(),
                sections.changeMap(),
                sections.structure(),
                PathsSections.trees(trees, LinkLength.INVERSE_FLOW));
    }

    private Map<String, FlowNetwork> weeks() {
        Map<String, FlowNetwork> weeks = new LinkedHashMap<>();
        weeks.put(names.before(), comparison.networks().before());
        weeks.put(names.after(), comparison.networks().after());
        return weeks;
    }

    private Section flowMaps() {
        if (!Atlas.canDraw(comparison.networks().before().regions())) {
            return Section.NONE;
        }
        Links links = Links.of(2, comparison.networks().list()::get, Maps.TRIPS, true);
        return Section.of(
                "The two networks",
                "Both are on one scale. A line bends to the right of its direction of travel." + links.note(),
                IntStream.range(0, links.classes().length == 0 ? 0 : 2)
                        .mapToObj(side -> MapChart.of(
                                "Trips a day between regions, " + names.list().get(side),
                                names.list().get(side),
                                Steps.ONE,
                                null,
                                links.only(side)))
                        .toList());
    }

    private Section changeMap() {
        Regions regions = comparison.networks().before().regions();
        double[] changes = IntStream.range(0, regions.size())
                .mapToDouble(comparison::regionChange)
                .toArray();
        return Section.of(
                "Where traffic changed",
                "The change in each region's trips to and from other regions.",
                Maps.ofChange(
                        regions,
                        "Change in each region's traffic, " + names.before() + " to " + names.after(),
                        Steps.ONE,
                        new double[][] {changes}));
    }

    private Section structure() {
        List<Chart> charts = new ArrayList<>(ratios());
        if (comparison.networks().before().regions().hasDistances()) {
            Table distances = comparison.table("distances");
            double[] low = distances.numbers("low_km");
            double[] high = distances.numbers("high_km");
            double unit = comparison.measures().before().get(Measure.MEAN_PATH_LENGTH);
            charts.add(new Chart.Plot(
                    "Mean path length between regions, by their distance",
                    Axis.linear("Distance (km)"),
                    Axis.linear("Path length (mean of " + names.before() + " = 1)"),
                    three(
                            IntStream.range(0, low.length)
                                    .mapToDouble(bin -> (low[bin] + high[bin]) / 2)
                                    .toArray(),
                            column -> Arrays.stream(distances.numbers(column))
                                    .map(length -> length / unit)
                                    .toArray())));
            Table lengths = comparison.table("lengths");
            charts.add(new Chart.Plot(
                    "Share of links that reach a given length",
                    Axis.linear("Length (km)"),
                    Axis.log("Share of links at least so long"),
                    three(lengths.numbers("km"), lengths::numbers)));
        }
        charts.add(degrees());
        return Section.of(
                "Structure or only volume?",
                "The rescaled network is the first week with the second's total flow. A ratio whose interval"
                        + " leaves out 1 is more than"
                        + " volume and noise from day to day; no interval covers bias in the source. Path length"
                        + " that levels off with distance marks a small world, and path"
                        + " length that keeps rising a lattice.",
                charts);
    }

    private List<Chart> ratios() {
        List<Measure> shown = WeeksSections.SHOWN.stream()
                .filter(measure -> comparison.ratio(measure).value() > 0
                        && Double.isFinite(comparison.ratio(measure).value()))
                .toList();
        boolean intervals =
                shown.stream().anyMatch(measure -> comparison.ratio(measure).hasInterval());
        List<Series> series = Stream.of(
                        Series.of(
                                        intervals ? "Observed, with 95 % interval" : "Observed, with no interval",
                                        Style.POINTS,
                                        0,
                                        shown,
                                        shown::indexOf,
                                        measure -> comparison.ratio(measure).value())
                                .between(
                                        shown,
                                        measure -> comparison.ratio(measure).low(),
                                        measure -> comparison.ratio(measure).high()),
                        Series.of(
                                "The source's floor alone",
                                Style.POINTS,
                                1,
                                shown,
                                shown::indexOf,
                                comparison::censoringOnlyRatio))
                .filter(Series::hasPoints)
                .toList();
        return shown.isEmpty()
                ? List.of()
                : List.of(new Chart.Intervals(
                        "Each measure in " + names.after() + ", over what volume alone would give",
                        Axis.linear("Ratio (1 = volume explains it)"),
                        shown.stream().map(Measure::label).toList(),
                        series));
    }

    private Chart degrees() {
        Table degrees = comparison.table("degrees");
        int width = (int) Math.max(1, RoundSteps.covering(degrees.rowCount(), DEGREE_BINS));
        int bins = (degrees.rowCount() + width - 1) / width;
        return new Chart.Plot(
                "Degree distribution: how many links the regions have",
                Axis.linear("Outgoing links" + (width == 1 ? "" : " (in bins of " + width + ")")),
                Axis.percent("Share of regions"),
                three(
                        IntStream.range(0, bins)
                                .mapToDouble(bin -> bin * width + (width - 1) / 2.0)
                                .toArray(),
                        column -> {
                            double[] shares = degrees.numbers(column);
                            return IntStream.range(0, bins)
                                    .mapToDouble(bin -> Arrays.stream(
                                                    shares, bin * width, Math.min(shares.length, (bin + 1) * width))
                                            .sum())
                                    .toArray();
                        }));
    }

    private List<Series> three(double[] x, Function<String, double[]> column) {
        return List.of(
                Series.of(names.before(), Style.LINE, 0, x, column.apply("before")),
                Series.of(names.after(), Style.LINE, 1, x, column.apply("after")),
                Series.of(names.rescaled(), Style.DASHED, Series.GREY, x, column.apply("rescaled")));
    }
}
