package org.mobigraph.graph.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.StoredPoint;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.DistanceTable;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

/**
 * Regions as nodes, and back. Borders, tabled distances, ages and aliases are bulky, so they have a node of their own.
 */
public final class RegionRecords {
    private static final String OUTLINE = "outline";
    private static final String RING_SIZES = "ringSizes";
    private static final String DISTANCE_TO = "distanceTo";
    private static final String DISTANCE_KM = "distanceKm";

    private static final String ALIASES = "aliases";
    private static final String AGES_FROM = "agesFrom";
    private static final String AGES_TO = "agesTo";
    private static final String PEOPLE = "peopleByAge";

    private RegionRecords() {}

    static Props region(String dataset, Region region) {
        return new Props()
                .with(Schema.DATASET_KEY, dataset)
                .with(Schema.ID, region.id())
                .with(Schema.NAME, region.name())
                .with("location", region.centre())
                .with("population", region.population())
                .with("group", region.group());
    }

    static List<Props> geography(String dataset, Regions regions) {
        Map<String, Props> nodes = new TreeMap<>();
        Function<String, Props> node = id -> nodes.computeIfAbsent(
                id, key -> new Props().with(Schema.DATASET_KEY, dataset).with(Schema.ID, id));
        regions.outlines().forEach((id, outline) -> node.apply(id)
                .with(
                        OUTLINE,
                        outline.rings().stream()
                                .flatMap(ring -> ring.points().stream())
                                .flatMapToDouble(point -> DoubleStream.of(point.longitude(), point.latitude()))
                                .toArray())
                .with(
                        RING_SIZES,
                        outline.rings().stream()
                                .mapToLong(ring -> ring.points().size() * (ring.hole() ? -1L : 1L))
                                .toArray()));
        regions.aliases().keySet().stream()
                .collect(Collectors.groupingBy(
                        alias -> requireNonNull(regions.aliases().get(alias))))
                .forEach((id, aliases) -> node.apply(id).with(ALIASES, aliases.toArray(String[]::new)));
        regions.ages().stream()
                .collect(Collectors.groupingBy(count -> requireNonNull(count.region())))
                .forEach((id, ages) -> node.apply(id)
                        .with(
                                AGES_FROM,
                                ages.stream()
                                        .mapToLong(count -> count.ages().first())
                                        .toArray())
                        .with(
                                AGES_TO,
                                ages.stream()
                                        .mapToLong(count -> count.ages().last())
                                        .toArray())
                        .with(
                                PEOPLE,
                                ages.stream().mapToDouble(AgeCount::people).toArray()));
        DistanceTable table = regions.distanceTable();
        for (int from = 0; from < table.ids().size(); from++) {
            double[] row = table.row(from);
            int[] known = IntStream.range(0, row.length)
                    .filter(to -> !Double.isNaN(row[to]))
                    .toArray();
            node.apply(table.ids().get(from))
                    .with(
                            DISTANCE_TO,
                            Arrays.stream(known).mapToObj(table.ids()::get).toArray(String[]::new))
                    .with(
                            DISTANCE_KM,
                            Arrays.stream(known).mapToDouble(to -> row[to]).toArray());
        }
        return List.copyOf(nodes.values());
    }

    /** Gives a data set these regions, under a new revision. They must include all that it has. */
    public static void overwrite(Tx tx, String dataset, Regions regions, boolean regionsListed, ProjectionCache cache) {
        tx.upsert(
                Schema.REGION,
                dataset,
                regions.list().stream().map(region -> region(dataset, region)).toList());
        // Emptied and filled rather than made anew, as users may have added to these nodes.
        Props emptied = new Props();
        Stream.of(OUTLINE, RING_SIZES, DISTANCE_TO, DISTANCE_KM, ALIASES, AGES_FROM, AGES_TO, PEOPLE)
                .forEach(key -> emptied.with(key, null));
        tx.updateNodes(Arrays.stream(tx.nodeIds(Schema.GEOGRAPHY, dataset))
                .mapToObj(id -> new Tx.Node(id, emptied))
                .toList());
        tx.upsert(Schema.GEOGRAPHY, dataset, geography(dataset, regions));
        tx.updateNode(
                Catalog.datasetNode(tx, dataset).orElseThrow().id(),
                FlowRecords.dataset(regions, regionsListed, cache));
    }

    public static Regions read(Tx tx, String dataset) {
        List<Region> regions = tx.nodes(Schema.REGION, dataset).stream()
                .map(node -> region(node.props()))
                .toList();
        Map<String, Outline> outlines = new HashMap<>();
        SortedMap<String, Props> distances = new TreeMap<>();
        Map<String, String> aliases = new HashMap<>();
        List<AgeCount> ages = new ArrayList<>();
        tx.forEachNode(Schema.GEOGRAPHY, dataset, node -> {
            node.props()
                    .anyOf(ALIASES, String.class)
                    .forEach(alias -> aliases.put(alias, node.props().text(Schema.ID)));
            ages.addAll(node.props().has(PEOPLE) ? ages(node.props()) : List.of());
            if (node.props().has(OUTLINE)) {
                outlines.put(node.props().text(Schema.ID), outline(node.props()));
            }
            if (node.props().has(DISTANCE_TO)) {
                distances.put(node.props().text(Schema.ID), node.props());
            }
        });
        return Regions.of(regions)
                .withOutlines(outlines)
                .withDistances(table(distances))
                .withAliases(aliases)
                .withAges(ages);
    }

    private static List<AgeCount> ages(Props node) {
        double[] first = node.numbers(AGES_FROM);
        double[] last = node.numbers(AGES_TO);
        double[] people = node.numbers(PEOPLE);
        return IntStream.range(0, people.length)
                .mapToObj(at ->
                        new AgeCount(node.text(Schema.ID), new AgeBand((int) first[at], (int) last[at]), people[at]))
                .toList();
    }

    private static Region region(Props node) {
        return new Region(
                node.text(Schema.ID),
                node.text(Schema.NAME),
                centre(node),
                node.has("population") ? node.whole("population") : null,
                node.optional("group", String.class));
    }

    /** Another tool may have given it a height. */
    private static @Nullable GeoPoint centre(Props node) {
        StoredPoint other = node.optional("location", StoredPoint.class);
        return other == null
                ? node.optional("location", GeoPoint.class)
                : new GeoPoint(other.coordinates().get(1), other.coordinates().get(0));
    }

    private static Outline outline(Props node) {
        double[] degrees = node.numbers(OUTLINE);
        List<Outline.Ring> rings = new ArrayList<>();
        int first = 0;
        for (double size : node.numbers(RING_SIZES)) {
            int end = first + (int) Math.abs(size);
            rings.add(new Outline.Ring(
                    IntStream.range(first, end)
                            .mapToObj(point -> new GeoPoint(degrees[2 * point + 1], degrees[2 * point]))
                            .toList(),
                    size < 0));
            first = end;
        }
        return new Outline(rings);
    }

    private static DistanceTable table(SortedMap<String, Props> rows) {
        List<String> ids = List.copyOf(rows.keySet());
        double[][] km = rows.values().stream()
                .map(row -> {
                    double[] distances = new double[ids.size()];
                    Arrays.fill(distances, Double.NaN);
                    List<String> to = row.list(DISTANCE_TO, String.class);
                    double[] known = row.numbers(DISTANCE_KM);
                    for (int i = 0; i < known.length; i++) {
                        distances[Collections.binarySearch(ids, to.get(i))] = known[i];
                    }
                    return distances;
                })
                .toArray(double[][]::new);
        return new DistanceTable(ids, km);
    }

    /** The regions' nodes, by their index. */
    static long[] nodesInOrder(Database database, String dataset) {
        return database.read(tx -> tx.nodes(Schema.REGION, dataset)).stream()
                .sorted(Comparator.comparing(node -> node.props().text(Schema.ID)))
                .mapToLong(Tx.Node::id)
                .toArray();
    }
}
