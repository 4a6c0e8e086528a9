package org.mobigraph.model;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.model.internal.bytes.BinaryReader;
import org.mobigraph.model.internal.bytes.BinaryWriter;

/**
 * Model objects as bytes, for caches and for sending to other processes. The form is for one version of mobigraph
 * only: never keep data in it, and check bytes for damage before reading them.
 */
public final class BinaryForm {
    private BinaryForm() {}

    public static ByteBuffer of(WeekFlows flows) {
        BinaryWriter out = new BinaryWriter(64L * flows.linkCount());
        out.ints(flows.week().days().stream()
                .mapToInt(day -> (int) day.toEpochDay())
                .toArray());
        out.ints(flows.origins()).ints(flows.destinations());
        for (int weekday = 0; weekday < WeekFlows.WEEKDAYS; weekday++) {
            out.doubles(flows.counts(weekday));
        }
        return out.bytes();
    }

    public static WeekFlows readWeekFlows(ByteBuffer bytes) {
        BinaryReader in = new BinaryReader(bytes);
        List<LocalDate> days =
                Arrays.stream(in.ints()).mapToObj(LocalDate::ofEpochDay).toList();
        int[] origins = in.ints();
        int[] destinations = in.ints();
        double[][] counts = new double[WeekFlows.WEEKDAYS][];
        Arrays.setAll(counts, weekday -> in.doubles());
        return new WeekFlows(days.isEmpty() ? Week.STATIC : Week.of(days), origins, destinations, counts);
    }

    public static ByteBuffer of(VisitGraph graph) {
        return graph.toBytes();
    }

    public static VisitGraph readVisitGraph(ByteBuffer bytes) {
        return VisitGraph.read(new BinaryReader(bytes));
    }

    public static ByteBuffer of(Regions regions) {
        BinaryWriter out = new BinaryWriter(0);
        out.list(regions.list(), region -> write(region, out));
        DistanceTable table = regions.distanceTable();
        out.list(table.ids(), out::text);
        IntStream.range(0, table.ids().size()).forEach(row -> out.doubles(table.row(row)));
        out.list(new TreeMap<>(regions.outlines()).entrySet(), entry -> {
            out.text(entry.getKey());
            out.list(entry.getValue().rings(), ring -> out.flag(ring.hole())
                    .doubles(ring.points().stream()
                            .flatMapToDouble(point -> DoubleStream.of(point.latitude(), point.longitude()))
                            .toArray()));
        });
        out.list(regions.aliases().entrySet(), alias -> out.text(alias.getKey()).text(alias.getValue()));
        out.list(regions.ages(), count -> out.text(Objects.requireNonNull(count.region()))
                .ints(new int[] {count.ages().first(), count.ages().last()})
                .number(count.people()));
        return out.bytes();
    }

    public static Regions readRegions(ByteBuffer bytes) {
        BinaryReader in = new BinaryReader(bytes);
        List<Region> regions = in.list(() -> readRegion(in));
        List<String> ids = in.list(in::text);
        double[][] km = new double[ids.size()][];
        Arrays.setAll(km, row -> in.doubles());
        List<Map.Entry<String, List<PackedRing>>> borders =
                in.list(() -> Map.entry(in.text(), in.list(() -> new PackedRing(in.flag(), in.doubles()))));
        Map<String, String> aliases = new HashMap<>();
        in.list(() -> Map.entry(in.text(), in.text())).forEach(alias -> aliases.put(alias.getKey(), alias.getValue()));
        return Regions.of(regions)
                .withDistances(new DistanceTable(ids, km))
                .withAliases(aliases)
                .withAges(in.list(() -> new AgeCount(in.text(), readBand(in.ints()), in.number())))
                .withOutlinesFrom(() -> borders.stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                border -> new Outline(border.getValue().stream()
                                        .map(PackedRing::unpacked)
                                        .toList()))));
    }

    private static AgeBand readBand(int[] ends) {
        return new AgeBand(ends[0], ends[1]);
    }

    private static void write(Region region, BinaryWriter out) {
        out.text(region.id()).text(region.name());
        out.optional(region.centre(), centre -> write(centre, out));
        out.optional(region.population(), out::whole);
        out.optional(region.group(), out::text);
    }

    private static Region readRegion(BinaryReader in) {
        return new Region(
                in.text(), in.text(), in.optional(() -> readPoint(in)), in.optional(in::whole), in.optional(in::text));
    }

    /** Most analyses never look at a border, so its points become objects only on demand. */
    private record PackedRing(boolean hole, double[] degrees) {
        Outline.Ring unpacked() {
            return new Outline.Ring(
                    IntStream.range(0, degrees.length / 2)
                            .mapToObj(at -> new GeoPoint(degrees[2 * at], degrees[2 * at + 1]))
                            .toList(),
                    hole);
        }
    }

    private static void write(GeoPoint point, BinaryWriter out) {
        out.number(point.latitude()).number(point.longitude());
    }

    private static GeoPoint readPoint(BinaryReader in) {
        return new GeoPoint(in.number(), in.number());
    }
}
