package org.mobigraph.model.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Outline;

/**
 * Outlines as JTS geometries in the plane of longitude and latitude, and back. A geometry's longitudes run on past
 * ±180°, so that a shape on the date line is in one piece.
 */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int FEWEST_POINTS = 4;

    private Shapes() {}

    public static Geometry of(Outline outline) {
        List<List<LinearRing>> polygons = new ArrayList<>();
        for (Outline.Ring ring : outline.rings()) {
            if (!ring.hole() || polygons.isEmpty()) {
                polygons.add(new ArrayList<>());
            }
            polygons.get(polygons.size() - 1)
                    .add(ring(ring.points().stream()
                            .map(point -> new CoordinateXY(point.longitude(), point.latitude()))
                            .toArray(Coordinate[]::new)));
        }
        return unwrapped(
                FACTORY.buildGeometry(polygons.stream().map(Shapes::polygon).toList()));
    }

    /** Of a geometry that has a polygon. */
    public static Outline outline(Geometry shape) {
        List<Outline.Ring> rings = new ArrayList<>();
        for (Polygon polygon : polygons(shape)) {
            int outer = rings.size();
            for (LinearRing ring : rings(polygon)) {
                rings.add(new Outline.Ring(
                        Arrays.stream(ring.getCoordinates()).map(Shapes::point).toList(), rings.size() > outer));
            }
        }
        return new Outline(rings);
    }

    /** The centroid; of a shape without area, its first point. */
    public static GeoPoint centre(Geometry shape) {
        return point((shape.getArea() > 0 ? shape.getCentroid() : shape).getCoordinate());
    }

    /** The mean of at least one point, also across the date line. */
    public static GeoPoint middle(List<GeoPoint> points) {
        double first = points.get(0).longitude();
        double east = points.stream()
                .mapToDouble(point -> Math.IEEEremainder(point.longitude() - first, 360))
                .average()
                .orElseThrow();
        return point(new CoordinateXY(
                first + east,
                points.stream().mapToDouble(GeoPoint::latitude).average().orElseThrow()));
    }

    public static GeoPoint point(Coordinate degrees) {
        return new GeoPoint(degrees.y, Math.IEEEremainder(degrees.x, 360));
    }

    /** A ring through at least one point, which is closed if it is open. */
    public static LinearRing ring(Coordinate[] points) {
        boolean closed = points[0].equals2D(points[points.length - 1]);
        Coordinate[] ring = Arrays.copyOf(points, Math.max(FEWEST_POINTS, points.length + (closed ? 0 : 1)));
        for (int at = points.length; at < ring.length; at++) {
            ring[at] = points[0].copy();
        }
        return FACTORY.createLinearRing(ring);
    }

    /** The outer ring is followed by its holes. */
    public static Polygon polygon(List<LinearRing> rings) {
        return FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    public static List<LinearRing> rings(Polygon polygon) {
        return Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .filter(ring -> !ring.isEmpty())
                .toList();
    }

    /** The polygons in any geometry; points and lines are passed over. */
    public static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        shape.apply((GeometryFilter) part -> {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        });
        return polygons;
    }

    /** The polygons of a geometry in degrees, with every ring moved to within half a turn of the largest. */
    public static Geometry unwrapped(Geometry shape) {
        List<List<LinearRing>> polygons = polygons(shape).stream()
                .map(polygon -> rings(polygon).stream().map(Shapes::continuous).toList())
                .toList();
        double middle = polygons.stream()
                .map(rings -> rings.get(0).getEnvelopeInternal())
                .max(Comparator.comparingDouble(Envelope::getArea))
                .map(box -> box.centre().x)
                .orElse(0.0);
        return FACTORY.createMultiPolygon(polygons.stream()
                .map(rings -> {
                    LinearRing outer = near(middle, rings.get(0));
                    return polygon(rings.stream()
                            .map(ring -> near(outer.getEnvelopeInternal().centre().x, ring))
                            .toList());
                })
                .toArray(Polygon[]::new));
    }

    /** Each edge goes the shorter way, unless the ring runs around a pole or the whole world. */
    private static LinearRing continuous(LinearRing ring) {
        if (ring.getEnvelopeInternal().getWidth() <= 180) {
            return ring;
        }
        Coordinate[] points = CoordinateArrays.copyDeep(ring.getCoordinates());
        for (int at = 1; at < points.length; at++) {
            points[at].x -= 360 * Math.rint((points[at].x - points[at - 1].x) / 360);
        }
        return CoordinateArrays.isRing(points) && Area.ofRing(points) > 0 ? FACTORY.createLinearRing(points) : ring;
    }

    private static LinearRing near(double longitude, LinearRing ring) {
        double turns = Math.rint((longitude - ring.getEnvelopeInternal().centre().x) / 360);
        return turns == 0 ? ring : (LinearRing) turned(ring, turns);
    }

    private static Geometry turned(Geometry shape, double turns) {
        return AffineTransformation.translationInstance(360 * turns, 0).transform(shape);
    }

    /** One shape for several that may touch or overlap. Self-crossing rings, which real files have, are mended. */
    public static Geometry union(List<Geometry> parts) {
        Geometry all = unwrapped(FACTORY.buildGeometry(parts));
        Geometry union = parts.size() == 1
                ? all
                : OverlayNGRobust.union(
                        polygons(all).stream().map(Shapes::valid).toList(), FACTORY);
        return polygons(union).isEmpty() ? all : union;
    }

    private static Geometry valid(Geometry shape) {
        return shape.isValid() ? shape : GeometryFixer.fix(shape);
    }

    /**
     * A shape within ±180°, cut in two where it crosses the date line, as RFC 7946 asks. Pieces are left out if they
     * have no area at the precision in which they will be written.
     */
    public static Geometry cutAtDateLine(Geometry shape, double stepsADegree) {
        PrecisionModel grid = new PrecisionModel(stepsADegree);
        Geometry world = FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));
        List<Polygon> pieces = new ArrayList<>();
        for (Polygon polygon : polygons(shape)) {
            for (int turns = -1; turns <= 1; turns++) {
                Geometry moved = turns == 0 ? polygon : turned(polygon, turns);
                if (world.getEnvelopeInternal().contains(moved.getEnvelopeInternal())) {
                    pieces.add((Polygon) moved);
                } else if (world.getEnvelopeInternal().intersects(moved.getEnvelopeInternal())) {
                    pieces.addAll(polygons(OverlayNG.overlay(valid(moved), world, OverlayNG.INTERSECTION, grid)));
                }
            }
        }
        return FACTORY.createMultiPolygon(pieces.stream()
                .filter(piece -> hasArea(GeometryPrecisionReducer.reducePointwise(piece, grid)))
                .toArray(Polygon[]::new));
    }

    /** The loops of a ring that crosses itself may cancel each other. */
    private static boolean hasArea(Geometry polygon) {
        return polygon.getArea() > 0 || GeometryFixer.fix(polygon).getArea() > 0;
    }

    /**
     * Douglas and Peucker's thinning, ring by ring. Rings smaller than the tolerance go, but the largest always stays.
     */
    public static Geometry thinned(Geometry shape, double tolerance) {
        List<Polygon> kept = new ArrayList<>();
        for (Polygon polygon : polygons(shape)) {
            List<Coordinate[]> rings = rings(polygon).stream()
                    .map(ring -> DouglasPeuckerSimplifier.simplify(
                                    FACTORY.createLineString(ring.getCoordinates()), tolerance)
                            .getCoordinates())
                    .toList();
            if (rings.get(0).length >= FEWEST_POINTS) {
                kept.add(polygon(rings.stream()
                        .filter(ring -> ring.length >= FEWEST_POINTS)
                        .map(Shapes::ring)
                        .toList()));
            }
        }
        if (kept.isEmpty()) {
            polygons(shape).stream()
                    .max(Comparator.comparingDouble(Polygon::getArea))
                    .ifPresent(largest -> kept.addAll(polygons(new MinimumDiameter(largest).getMinimumRectangle())));
        }
        return kept.isEmpty() ? shape : FACTORY.createMultiPolygon(kept.toArray(Polygon[]::new));
    }
}
