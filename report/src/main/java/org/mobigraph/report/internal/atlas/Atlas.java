package org.mobigraph.report.internal.atlas;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/**
 * The regions as a page's maps draw them: on a plane, in whole units.
 *
 * @param sizes each region's population, by which the places to name are chosen; 0 where unknown
 * @param centres x and y of each region; empty where unknown
 * @param shapes each region's SVG path; empty where unknown
 * @param land the countries' paths, unless every region on the map has a shape
 * @param view the first view's left, top, right and bottom
 * @param radius the Earth's, in these units, and {@code radiusKm} in km
 * @param note what a reader must know of what the maps lack
 */
public record Atlas(
        List<String> ids,
        List<String> names,
        double[] sizes,
        List<long[]> centres,
        List<String> shapes,
        List<String> land,
        long[] view,
        double radius,
        double radiusKm,
        boolean mercator,
        String note) {
    public static final Atlas NONE = new Atlas(
            List.of(), List.of(), new double[0], List.of(), List.of(), List.of(), new long[0], 0, 0, false, "");
    private static final int UNITS = 8000;

    /** Among this many regions, a few far-off ones would shrink the rest beyond reading. */
    private static final int CROWDED = 500;

    private static final double SMALLEST_VIEW_KM = 2;
    private static final double COARSE_BELOW_KM = 150;

    public static Atlas of(Regions regions) {
        List<Region> located = regions.list().stream()
                .filter(region -> region.centre() != null)
                .toList();
        if (located.isEmpty()) {
            return NONE;
        }
        Projection projection = Projection.around(located);
        List<Optional<Coordinate>> centres = regions.list().stream()
                .map(region -> Optional.ofNullable(region.centre()).map(projection::project))
                .toList();
        List<Geometry> shapes = regions.ids().stream()
                .map(id -> Optional.ofNullable(regions.outlines().get(id))
                        .map(Shapes::of)
                        .map(projection::project)
                        .orElseGet(Shapes.FACTORY::createPolygon))
                .toList();
        Envelope core = core(centres.stream().flatMap(Optional::stream).toList());
        Envelope view = view(core, centres, shapes);
        double units = UNITS / view.maxExtent();
        boolean shaped = located.stream().allMatch(region -> regions.outlines().containsKey(region.id()));
        long outside = centres.stream()
                .flatMap(Optional::stream)
                .filter(centre -> !core.covers(centre))
                .count();
        return new Atlas(
                regions.ids(),
                regions.list().stream().map(Region::name).toList(),
                regions.list().stream()
                        .mapToDouble(region -> Objects.requireNonNullElse(region.population(), 0L)
                                .doubleValue())
                        .toArray(),
                centres.stream()
                        .map(centre -> centre.map(point -> whole(units, point.x, point.y))
                                .orElse(new long[0]))
                        .toList(),
                SvgPaths.of(shapes, units),
                shaped ? List.of() : SvgPaths.of(land(projection, view), units),
                whole(units, view.getMinX(), view.getMinY(), view.getMaxX(), view.getMaxY()),
                units,
                Projection.EARTH_KM,
                projection.mercator(),
                note(regions, outside, !shaped && view.maxExtent() * Projection.EARTH_KM < COARSE_BELOW_KM));
    }

    public static boolean canDraw(Regions regions) {
        return regions.list().stream().anyMatch(region -> region.centre() != null);
    }

    private static long[] whole(double units, double... values) {
        return Arrays.stream(values)
                .mapToLong(value -> Math.round(units * value))
                .toArray();
    }

    /** Around the centres; in a crowded map, without those beyond Tukey's fences. */
    private static Envelope core(List<Coordinate> centres) {
        double[][] ranges = IntStream.of(Coordinate.X, Coordinate.Y)
                .mapToObj(axis -> {
                    double[] sorted = centres.stream()
                            .mapToDouble(centre -> centre.getOrdinate(axis))
                            .sorted()
                            .toArray();
                    double lower = sorted[sorted.length / 4];
                    double upper = sorted[3 * sorted.length / 4];
                    double reach = sorted.length < CROWDED ? Double.POSITIVE_INFINITY : 1.9 * (upper - lower);
                    return new double[] {lower - reach, upper + reach};
                })
                .toArray(double[][]::new);
        Envelope fences = new Envelope(ranges[0][0], ranges[0][1], ranges[1][0], ranges[1][1]);
        Envelope core = new Envelope();
        centres.stream().filter(fences::covers).forEach(core::expandToInclude);
        return core;
    }

    /** Overseas parts of a region do not widen the view. */
    private static Envelope view(Envelope core, List<Optional<Coordinate>> centres, List<Geometry> shapes) {
        Envelope view = core.copy();
        Envelope near = core.copy();
        near.expandBy(0.1 * core.maxExtent());
        for (int region = 0; region < shapes.size(); region++) {
            if (centres.get(region).filter(core::covers).isPresent()) {
                Shapes.polygons(shapes.get(region)).stream()
                        .map(Geometry::getEnvelopeInternal)
                        .filter(near::intersects)
                        .forEach(view::expandToInclude);
            }
        }
        view.expandBy(Math.max(
                (view.equals(core) ? 0.08 : 0.02) * view.maxExtent(), SMALLEST_VIEW_KM / 2 / Projection.EARTH_KM));
        return view;
    }

    private static List<Geometry> land(Projection projection, Envelope view) {
        Envelope reach = view.copy();
        reach.expandBy(2 * view.maxExtent());
        return Countries.read().stream()
                .map(projection::project)
                .map(country -> Shapes.FACTORY.buildGeometry(Shapes.polygons(country).stream()
                        .filter(polygon -> reach.intersects(polygon.getEnvelopeInternal()))
                        .toList()))
                .filter(country -> !country.isEmpty())
                .toList();
    }

    private static String note(Regions regions, long outside, boolean coarse) {
        List<String> lost = regions.list().stream()
                .filter(region -> region.centre() == null)
                .map(Region::name)
                .toList();
        return (lost.isEmpty()
                        ? ""
                        : " The maps lack " + Words.count(lost.size(), "region") + " whose place is unknown: "
                                + Words.some(lost) + ".")
                + (outside == 0
                        ? ""
                        : " " + Words.count(outside, "far-off region is", "far-off regions are")
                                + " outside the first view.")
                + (coarse ? " At this scale, coasts and borders are off by some kilometres." : "");
    }
}
