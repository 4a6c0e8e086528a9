package org.mobigraph.ingest.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.model.internal.geometry.Shapes;

/**
 * Reads the points and polygons of an Esri Shapefile (Esri's technical description, 1998). Heights and measures are
 * passed over.
 *
 * <p>The libraries that read this form bring a database engine with them. Here every stated size is checked before room
 * is made for it.
 */
final class Shapefile {
    private static final int HEADER = 100;
    private static final int LENGTH_AT = 24;
    private static final int POINT_BYTES = 16;
    private static final int BOX_BYTES = 32;
    private static final int POINT = 1;
    private static final int POLYGON = 5;
    private static final int LONGEST_SIDECAR = 1 << 16;

    private Shapefile() {}

    static Layer layer(Source shp, Bundle files, ReadOptions options, Notes notes) throws IOException {
        Source table = files.beside(shp, "dbf")
                .orElseThrow(() -> shp.problem("there is no .dbf beside it, which"
                        + " holds the ids and names. A Shapefile is several files: keep them together, or give them"
                        + " as a"
                        + " zip."));
        String codePage = text(files.beside(shp, "cpg"));
        return new Layer(
                Bundle.stem(shp.fileName()),
                shp,
                () -> DbaseFile.rows(table, codePage, options, notes),
                () -> geometries(shp),
                text(files.beside(shp, "prj")));
    }

    private static String text(Optional<Source> sidecar) throws IOException {
        if (sidecar.isEmpty()) {
            return "";
        }
        try (InputStream in = sidecar.get().open()) {
            return new String(in.readNBytes(LONGEST_SIDECAR), UTF_8)
                    .replace("\ufeff", "")
                    .strip();
        }
    }

    private static List<Geometry> geometries(Source shp) throws IOException {
        ShapeBudget budget = new ShapeBudget(shp);
        List<Geometry> geometries = new ArrayList<>();
        try (InputStream in = shp.open()) {
            long left = 2L * bytes(in, HEADER).getInt(LENGTH_AT) - HEADER;
            // With heights and measures, a point takes twice the room.
            new ShapeBudget(shp).addPoints(left / POINT_BYTES / 2);
            while (left > 0) {
                long length = 2L * bytes(in, 2 * Integer.BYTES).getInt(Integer.BYTES);
                left -= 2 * Integer.BYTES + length;
                if (length < Integer.BYTES || left < 0) {
                    throw new IOException("the length of feature " + (geometries.size() + 1) + " is wrong");
                }
                geometries.add(geometry(bytes(in, (int) length).order(ByteOrder.LITTLE_ENDIAN), budget));
                budget.checkFeatures(geometries.size());
            }
            // An archive's checksum is tested at the end.
            in.transferTo(OutputStream.nullOutputStream());
        }
        return geometries;
    }

    static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("it ends early");
        }
        return ByteBuffer.wrap(bytes);
    }

    private static Geometry geometry(ByteBuffer record, ShapeBudget budget) throws IOException {
        // Types with heights or measures are 10 or 20 more.
        int type = record.getInt() % 10;
        if (type == POINT) {
            return Shapes.FACTORY.createPoint(new CoordinateXY(record.getDouble(), record.getDouble()));
        }
        if (type != POLYGON) {
            return Shapes.FACTORY.createGeometryCollection();
        }
        int parts = record.position(record.position() + BOX_BYTES).getInt();
        int points = record.getInt();
        if (parts < 0
                || points < 0
                || (long) Integer.BYTES * parts + (long) POINT_BYTES * points > record.remaining()) {
            throw new IOException("a polygon states more points than it has");
        }
        budget.addPoints(points);
        int[] starts = IntStream.rangeClosed(0, parts)
                .map(part -> part < parts ? record.getInt() : points)
                .toArray();
        List<LinearRing> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            if (starts[0] != 0 || starts[part + 1] < starts[part] || starts[part + 1] > points) {
                throw new IOException("a polygon's rings are out of order");
            }
            Coordinate[] ring = new Coordinate[starts[part + 1] - starts[part]];
            Arrays.setAll(ring, at -> new CoordinateXY(record.getDouble(), record.getDouble()));
            if (ring.length > 0) {
                rings.add(Shapes.ring(ring));
            }
        }
        return polygons(rings);
    }

    /** A ring that runs anticlockwise is a hole in the smallest clockwise one around it, if there is one. */
    private static Geometry polygons(List<LinearRing> rings) {
        List<List<LinearRing>> polygons = new ArrayList<>();
        Map<Boolean, List<LinearRing>> byTurn =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCWArea(ring.getCoordinates())));
        STRtree outer = new STRtree();
        for (LinearRing ring : requireNonNull(byTurn.get(false))) {
            outer.insert(ring.getEnvelopeInternal(), polygons.size());
            polygons.add(new ArrayList<>(List.of(ring)));
        }
        for (LinearRing hole : requireNonNull(byTurn.get(true))) {
            List<?> near = outer.query(hole.getEnvelopeInternal());
            near.stream()
                    .map(index -> polygons.get((Integer) index))
                    .filter(polygon -> surrounds(polygon.get(0), hole))
                    .min(Comparator.comparingDouble(
                            polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(polygon -> polygon.add(hole), () -> polygons.add(List.of(hole)));
        }
        return Shapes.FACTORY.buildGeometry(
                polygons.stream().map(Shapes::polygon).toList());
    }

    private static boolean surrounds(LinearRing outer, LinearRing inner) {
        return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())
                && Arrays.stream(inner.getCoordinates())
                                .mapToInt(point -> PointLocation.locateInRing(point, outer.getCoordinates()))
                                .filter(place -> place != Location.BOUNDARY)
                                .findFirst()
                                .orElse(Location.EXTERIOR)
                        == Location.INTERIOR;
    }
}
