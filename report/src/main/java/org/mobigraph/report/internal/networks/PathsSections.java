package org.mobigraph.report.internal.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.PathTree;
import org.mobigraph.analytics.Paths;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.RadialLayout;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;

/** Radial shortest-path trees (Schlosser et al., figures 4A, 7 and 8), and the hubs. */
public final class PathsSections {
    private static final int HUBS_SHOWN = 15;
    private static final int HOPS_PER_CLASS = 3;
    private static final List<String> HOP_CLASSES = List.of("0–2 hops", "3–5", "6–8", "9 or more");
    /** Far outliers would squeeze a tree into its middle. */
    private static final double SHARE_INSIDE = 0.97;

    private PathsSections() {}

    public static List<Section> of(Paths paths) {
        Map<String, List<PathTree>> trees = new LinkedHashMap<>();
        paths.trees().forEach((week, all) -> trees.put(week.toString(), all));
        return List.of(trees(trees, paths.options().length()), hubs(paths));
    }

    /** A row for each root and a column for each network, all on the scale of the first tree. */
    static Section trees(Map<String, List<PathTree>> trees, LinkLength length) {
        List<PathTree> first = trees.values().iterator().next();
        String firstName = trees.keySet().iterator().next();
        double[] all = trees.values().stream()
                .flatMap(List::stream)
                .flatMapToDouble(PathsSections::lengths)
                .sorted()
                .toArray();
        List<Chart> charts = new ArrayList<>();
        for (int root = 0; root < first.size() && all.length > 0; root++) {
            double unit = lengths(first.get(0)).average().orElse(all[all.length / 2]);
            double ring = lengths(first.get(root)).max().orElse(Double.NaN);
            for (Map.Entry<String, List<PathTree>> network : trees.entrySet()) {
                charts.add(chart(
                        network.getKey(),
                        network.getValue().get(root),
                        unit,
                        all[(int) (SHARE_INSIDE * all.length)],
                        ring,
                        "Longest in " + firstName));
            }
        }
        return new Section(
                "Shortest-path trees",
                "A region's distance from the middle is the length of the shortest path to it, by "
                        + (length == LinkLength.EFFECTIVE ? "effective distance" : "1/flow")
                        + ", in units of the first tree's mean. All trees share one scale; the"
                        + " furthest 3 % of regions may be drawn at the rim, and those out of reach are not drawn.",
                Math.max(2, Math.min(4, trees.size())),
                charts);
    }

    private static DoubleStream lengths(PathTree tree) {
        return IntStream.range(0, tree.network().regions().size())
                .filter(region -> region != tree.root())
                .mapToDouble(tree::length)
                .filter(Double::isFinite);
    }

    private static Chart chart(
            String network, PathTree tree, double unit, double extent, double ring, String ringLabel) {
        Regions regions = tree.network().regions();
        int[] hops = IntStream.range(0, regions.size())
                .map(region -> tree.route(region).size() - 1)
                .toArray();
        List<Integer> order = IntStream.range(0, regions.size())
                .filter(tree::reaches)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(region -> hops[region])
                        .thenComparingDouble(region -> bearing(regions, tree.root(), region)))
                .toList();
        int[] nodeOf = new int[regions.size()];
        IntStream.range(0, order.size()).forEach(node -> nodeOf[order.get(node)] = node);
        int[] parents = order.stream()
                .mapToInt(region -> region == tree.root() ? -1 : nodeOf[tree.parent(region)])
                .toArray();
        return new Chart.RadialTree(
                "Shortest paths from " + regions.get(tree.root()).name() + ", " + network,
                "Path length",
                extent / unit,
                ring / unit,
                ringLabel,
                order.stream().map(region -> regions.get(region).name()).toList(),
                parents,
                order.stream().mapToDouble(region -> tree.length(region) / unit).toArray(),
                RadialLayout.angles(parents),
                order.stream()
                        .mapToInt(region -> Math.min(HOP_CLASSES.size() - 1, hops[region] / HOPS_PER_CLASS))
                        .toArray(),
                HOP_CLASSES);
    }

    /** Siblings are ordered by compass direction, so that a region lies roughly alike in every week's tree. */
    private static double bearing(Regions regions, int root, int region) {
        GeoPoint from = regions.get(root).centre();
        GeoPoint to = regions.get(region).centre();
        return from == null || to == null
                ? 0
                : Math.atan2(from.longitude() - to.longitude(), from.latitude() - to.latitude());
    }

    private static Section hubs(Paths paths) {
        Table hubs = paths.table("hubs");
        List<WeekId> weeks = paths.options().weeks();
        int regions = hubs.rowCount() / weeks.size();
        List<Chart> charts = new ArrayList<>();
        for (int week : IntStream.of(0, weeks.size() - 1).distinct().toArray()) {
            int first = week * regions;
            double[] shares = Arrays.stream(hubs.numbers("share"), first, first + Math.min(HUBS_SHOWN, regions))
                    .filter(share -> share > 0)
                    .toArray();
            if (shares.length > 0) {
                charts.add(new Chart.Ranking(
                        "Regions on the most shortest paths, " + weeks.get(week),
                        Axis.percent("Pairs whose shortest path passes through"),
                        "Region",
                        IntStream.range(0, shares.length)
                                .mapToObj(rank -> String.valueOf(hubs.cell(first + rank, "region_name")))
                                .toList(),
                        List.of(Series.of(
                                "Betweenness", Series.Style.BARS, week == 0 ? 0 : 1, new double[0], shares))));
            }
        }
        return Section.of("Hubs", "The regions that most shortest paths pass through.", charts);
    }
}
