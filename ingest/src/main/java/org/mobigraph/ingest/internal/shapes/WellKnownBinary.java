package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.model.internal.geometry.Shapes;

/**
 * Reads a geometry in well-known binary, as ISO 13249 or PostGIS writes it. Heights and measures are passed over.
 *
 * <p>JTS's reader lacks the types that may hold curves, in which GIS programs also store straight shapes.
 */
public final class WellKnownBinary {
    private static final int POINT = 1;
    private static final int LINE_STRING = 2;
    private static final int POLYGON = 3;
    private static final int MULTI_POINT = 4;
    private static final int MULTI_LINE_STRING = 5;
    private static final int MULTI_POLYGON = 6;
    private static final int COLLECTION = 7;
    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;
    private static final int MULTI_CURVE = 11;
    private static final int MULTI_SURFACE = 12;
    private static final int POLYHEDRAL_SURFACE = 15;
    private static final int TIN = 16;
    private static final int TRIANGLE = 17;

    /**
     * PostGIS flags a height, a measure and a system in the top bits. ISO adds 1000, 2000 or 3000 for the first two.
     */
    private static final int HEIGHT_AND_MEASURE = 0xc0000000;

    private static final int SYSTEM = 0x20000000;

    private final ByteBuffer bytes;

    private WellKnownBinary(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /**
     * The geometry that the bytes start with.
     *
     * @throws UnsupportedShapeException if it is sound, but has arcs or is a surface in space
     * @throws IOException if it is damaged
     */
    public static Geometry read(byte[] bytes) throws IOException {
        try {
            return new WellKnownBinary(bytes).geometry(0);
        } catch (BufferUnderflowException e) {
            throw new IOException("a geometry ends early", e);
        }
    }

    private Geometry geometry(int depth) throws IOException {
        byte order = bytes.get();
        if (order < 0 || order > 1 || depth > Limits.NESTING) {
            throw broken();
        }
        int flagged = bytes.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        int code = flagged & ~(HEIGHT_AND_MEASURE | SYSTEM);
        int axes = 2 + Math.max(Integer.bitCount(flagged & HEIGHT_AND_MEASURE), Integer.bitCount(code / 1000));
        if ((flagged & SYSTEM) != 0) {
            bytes.getInt();
        }
        return switch (code < 4000 ? code % 1000 : 0) {
            case POINT -> point(position(axes));
            case LINE_STRING -> line(positions(axes));
            case POLYGON, TRIANGLE -> polygon(rings(axes));
            case MULTI_POINT, MULTI_LINE_STRING, MULTI_POLYGON, COLLECTION, MULTI_CURVE, MULTI_SURFACE ->
                Shapes.FACTORY.buildGeometry(members(depth));
            case COMPOUND_CURVE ->
                line(Shapes.FACTORY.buildGeometry(members(depth)).getCoordinates());
            case CURVE_POLYGON ->
                polygon(members(depth).stream().map(Geometry::getCoordinates).toList());
            case CIRCULAR_STRING ->
                throw new UnsupportedShapeException("true curves", "ogr2ogr -nlt CONVERT_TO_LINEAR");
            case POLYHEDRAL_SURFACE, TIN ->
                throw new UnsupportedShapeException("surfaces in three dimensions", "ogr2ogr -nlt MULTIPOLYGON");
            default -> throw broken();
        };
    }

    private List<Geometry> members(int depth) throws IOException {
        List<Geometry> members = new ArrayList<>();
        for (int left = count(1 + Integer.BYTES); left > 0; left--) {
            members.add(geometry(depth + 1));
        }
        return members;
    }

    private List<Coordinate[]> rings(int axes) throws IOException {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int left = count(Integer.BYTES); left > 0; left--) {
            rings.add(positions(axes));
        }
        return rings;
    }

    private Coordinate[] positions(int axes) throws IOException {
        Coordinate[] points = new Coordinate[count(axes * Double.BYTES)];
        Arrays.setAll(points, at -> position(axes));
        if (!Arrays.stream(points).allMatch(Coordinate::isValid)) {
            throw broken();
        }
        return points;
    }

    private Coordinate position(int axes) {
        Coordinate point = new CoordinateXY(bytes.getDouble(), bytes.getDouble());
        for (int axis = 2; axis < axes; axis++) {
            bytes.getDouble();
        }
        return point;
    }

    /** A stated number of parts, for which there must be room. */
    private int count(int bytesEach) throws IOException {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / bytesEach) {
            throw new IOException("a geometry states more parts than it has");
        }
        return count;
    }

    /** An empty point is written as one whose numbers are missing. */
    private static Geometry point(Coordinate point) {
        return point.isValid() ? Shapes.FACTORY.createPoint(point) : Shapes.FACTORY.createPoint();
    }

    private static Geometry line(Coordinate[] points) {
        return Shapes.FACTORY.createLineString(points.length == 1 ? new Coordinate[] {points[0], points[0]} : points);
    }

    private static Geometry polygon(List<Coordinate[]> rings) {
        List<LinearRing> closed =
                rings.stream().filter(ring -> ring.length > 0).map(Shapes::ring).toList();
        return closed.isEmpty() ? Shapes.FACTORY.createPolygon() : Shapes.polygon(closed);
    }

    private static IOException broken() {
        return new IOException("a geometry is broken");
    }
}
