package org.mobigraph.report.internal.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.geometry.JoinedRegions;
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

/** Communities on the map and through time. */
public final class CommunitySections {
    private static final int COLOURS = 9;
    private static final int MOST_BLOCKS = 24;
    private static final int MOST_COLUMNS = 30;
    private static final int LONE = 0;

    private final Communities result;
    private final Regions regions;
    private final List<WeekId> weeks;

    /** By week, then region; {@link #LONE} for a region that is alone. */
    private final int[][] labels;

    /** By label, the largest first. */
    private final Map<Integer, List<Region>> members = new LinkedHashMap<>();

    private final int[] colours;

    private CommunitySections(Communities result) {
        this.result = result;
        regions = result.regions();
        weeks = Stream.concat(Stream.ofNullable(result.options().reference()), result.weeks().stream())
                .distinct()
                .sorted()
                .toList();
        labels = weeks.stream()
                .map(result::labels)
                .map(CommunitySections::withoutLone)
                .toArray(int[][]::new);
        Map<Integer, List<Region>> found = new TreeMap<>();
        for (int[] week : labels) {
            IntStream.range(0, week.length)
                    .filter(region -> week[region] != LONE)
                    .forEach(region -> found.computeIfAbsent(week[region], label -> new ArrayList<>())
                            .add(regions.get(region)));
        }
        found.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .forEach(entry -> members.put(entry.getKey(), entry.getValue()));
        colours = colours();
    }

    public static List<Section> of(Communities result) {
        CommunitySections sections = new CommunitySections(result);
        return List.of(sections.map(), sections.flow(), sections.measures());
    }

    private static int[] withoutLone(int[] labels) {
        int[] sizes = new int[Arrays.stream(labels).max().orElse(0) + 1];
        Arrays.stream(labels).forEach(label -> sizes[label]++);
        return Arrays.stream(labels)
                .map(label -> sizes[label] > 1 ? label : LONE)
                .toArray();
    }

    /**
     * Few colours can be told apart, so each community takes the one that is least used near it, in the weeks that it
     * lasts.
     */
    private int[] colours() {
        int[] chosen =
                new int[members.keySet().stream().mapToInt(label -> label).max().orElse(0) + 1];
        List<GeoPoint> placed = new ArrayList<>();
        List<Integer> order = List.copyOf(members.keySet());
        List<BitSet> lives = order.stream().map(this::life).toList();
        for (int label : order) {
            List<Region> located = requireNonNull(members.get(label)).stream()
                    .filter(region -> region.centre() != null)
                    .map(region -> new Region("", "", region.centre(), null, null))
                    .toList();
            GeoPoint middle = located.isEmpty()
                    ? new GeoPoint(0, 0)
                    : requireNonNull(JoinedRegions.of("", located).centre());
            double[] crowding = new double[COLOURS];
            for (int other = 0; other < placed.size(); other++) {
                double km = middle.distanceKm(placed.get(other));
                crowding[chosen[order.get(other)]] +=
                        (lives.get(other).intersects(lives.get(placed.size())) ? 1 : 0.01) / Math.pow(1e-3 + km, 4);
            }
            chosen[label] = IntStream.range(0, COLOURS)
                    .boxed()
                    .min(Comparator.comparingDouble(colour -> crowding[colour]))
                    .orElseThrow();
            placed.add(middle);
        }
        return chosen;
    }

    private BitSet life(int label) {
        BitSet life = new BitSet();
        IntStream.range(0, labels.length)
                .filter(week -> Arrays.stream(labels[week]).anyMatch(own -> own == label))
                .forEach(life::set);
        return life;
    }

    /** With the region that gives it most of its people over the weeks. */
    private String name(int label) {
        Map<Region, Long> weights = members.getOrDefault(label, List.of()).stream()
                .collect(Collectors.groupingBy(
                        region -> region,
                        LinkedHashMap::new,
                        Collectors.summingLong(region -> Objects.requireNonNullElse(region.population(), 1L))));
        return weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(largest -> label + ": " + largest.getKey().name())
                .orElse("");
    }

    private Section map() {
        if (!Atlas.canDraw(regions)) {
            return Section.NONE;
        }
        Fill fill = new Fill(
                Axis.linear("Each colour is a community; far-apart ones may share one"),
                Arrays.stream(labels)
                        .map(week -> Arrays.stream(week)
                                .mapToDouble(label -> label == LONE ? Double.NaN : label)
                                .toArray())
                        .toArray(double[][]::new),
                new double[0],
                false,
                "Alone",
                IntStream.range(0, colours.length)
                        .mapToObj(label -> "Community " + name(label))
                        .toList(),
                colours);
        return Section.of(
                "The communities on the map",
                "A community keeps its colour from week to week, and is named after its largest region.",
                List.of(MapChart.of(
                        "The community of each region",
                        "Trips a day",
                        Steps.ofWeeks(weeks, result.weeks().get(0)),
                        fill,
                        Links.of(weeks.size(), week -> result.network(weeks.get(week)), Maps.TRIPS, false))));
    }

    private Section flow() {
        int stride = 1 + (weeks.size() - 1) / MOST_COLUMNS;
        int[] shown = IntStream.iterate(0, week -> week < weeks.size(), week -> week + stride)
                .toArray();
        List<Integer> order = Stream.concat(
                        members.keySet().stream()
                                .limit(MOST_BLOCKS)
                                .sorted(Comparator.comparingDouble(label -> -latitude(label))),
                        Stream.of(LONE))
                .toList();
        int[][] places = Arrays.stream(shown)
                .mapToObj(week -> Arrays.stream(labels[week])
                        .map(label -> order.indexOf(order.contains(label) ? label : LONE))
                        .toArray())
                .toArray(int[][]::new);
        List<Chart.Alluvial.Block> blocks = new ArrayList<>();
        int[][] blockOf = new int[shown.length][order.size()];
        List<Chart.Alluvial.Ribbon> ribbons = new ArrayList<>();
        for (int column = 0; column < shown.length; column++) {
            for (int place : Arrays.stream(places[column]).distinct().sorted().toArray()) {
                int label = order.get(place);
                blockOf[column][place] = blocks.size();
                blocks.add(new Chart.Alluvial.Block(
                        column,
                        label != LONE ? name(label) : members.size() > MOST_BLOCKS ? "Alone or small" : "Alone",
                        label == LONE ? Series.GREY : colours[label]));
            }
            Map<List<Integer>, Integer> moves = new LinkedHashMap<>();
            for (int region = 0; region < regions.size() && column > 0; region++) {
                moves.merge(
                        List.of(
                                blockOf[column - 1][places[column - 1][region]],
                                blockOf[column][places[column][region]]),
                        1,
                        Integer::sum);
            }
            moves.forEach((ends, size) -> ribbons.add(new Chart.Alluvial.Ribbon(ends.get(0), ends.get(1), size)));
        }
        return Section.of(
                "Splits and merges",
                "A band is as wide as its number of regions. Where it forks, a community splits."
                        + (stride > 1 ? " One week in " + stride + " is shown." : ""),
                shown.length < 2
                        ? List.of()
                        : List.of(new Chart.Alluvial(
                                "How the regions move between communities",
                                "regions",
                                Arrays.stream(shown)
                                        .mapToObj(week -> weeks.get(week).toString())
                                        .toList(),
                                blocks,
                                ribbons)));
    }

    private double latitude(int label) {
        return requireNonNull(members.get(label)).stream()
                .map(Region::centre)
                .filter(Objects::nonNull)
                .mapToDouble(GeoPoint::latitude)
                .average()
                .orElse(0);
    }

    private Section measures() {
        TableRows rows = TableRows.of(result.tables().get(0));
        WeekAxis time = WeekAxis.of(rows);
        boolean rescaled = result.options().reference() != null;
        Function<String, List<Series>> both = column -> Stream.concat(
                        Stream.of(rows.series("Observed", Style.DOTTED, 0, time::place, column)),
                        rescaled
                                ? Stream.of(rows.series(
                                        "Rescaled", Style.DASHED, Series.GREY, time::place, "rescaled_" + column))
                                : Stream.of())
                .toList();
        return Section.of(
                "Week by week",
                rescaled
                        ? "The dashed lines show what the change in volume alone would do."
                        : "With ‹reference›, each line gets a twin that shows what the change in volume alone would"
                                + " do.",
                List.of(
                        time.plot(
                                "Number of communities by week, lone regions included",
                                Axis.linear("Communities"),
                                both.apply("communities")),
                        time.plot(
                                "Modularity by week",
                                new Axis("Modularity", Axis.Scale.NARROW),
                                both.apply("modularity")),
                        time.plot(
                                "Similarity of each week's communities to those of "
                                        + (rescaled ? result.options().reference() : "the week before"),
                                Axis.linear("Similarity"),
                                both.apply("similarity"))));
    }
}
