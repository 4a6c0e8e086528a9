package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.model.internal.geometry.Shapes;

/** Turns the records of one Shapefile into points and polygons. Heights and measures are passed over. */
final class ShapeRecords {
    static final int POINT_BYTES = 16;
    private static final int BOX_BYTES = 32;

    private final Source source;
    private final Notes notes;
    private final ShapeBudget budget;

    ShapeRecords(Source source, Notes notes) {
        this.source = source;
        this.notes = notes;
        budget = new ShapeBudget(source);
    }

    /** Types with heights or measures are 10 or 20 more than the plain ones. */
    Geometry geometry(ByteBuffer record) throws IOException {
        int type = record.order(ByteOrder.LITTLE_ENDIAN).getInt();
        return switch (type) {
            case 0 -> Shapes.FACTORY.createGeometryCollection();
            case 1, 11, 21 -> Shapes.FACTORY.createPoint(positions(record, 1)[0]);
            case 3, 13, 23 -> leftOut("its lines give no centre or shape. Regions need points or polygons.");
            case 5, 15, 25 -> polygons(afterBox(record));
            case 8, 18, 28 ->
                Shapes.FACTORY.createMultiPointFromCoords(
                        positions(record, afterBox(record).getInt()));
            case 31 ->
                leftOut("its MultiPatch features are surfaces in three dimensions, and give no centre or shape."
                        + " Convert them in a GIS, or with GDAL's ogr2ogr -nlt MULTIPOLYGON.");
            default -> throw new IOException("a feature has the unknown type " + type);
        };
    }

    private Geometry leftOut(String why) {
        notes.add(source, why);
        return Shapes.FACTORY.createGeometryCollection();
    }

    private static ByteBuffer afterBox(ByteBuffer record) {
        return record.position(record.position() + BOX_BYTES);
    }

    private Coordinate[] positions(ByteBuffer record, int count) throws IOException {
        if (count < 0 || count > record.remaining() / POINT_BYTES) {
            throw new IOException("a feature states more points than it has");
        }
        budget.addPoints(count);
        Coordinate[] points = new Coordinate[count];
        Arrays.setAll(points, at -> new CoordinateXY(record.getDouble(), record.getDouble()));
        return points;
    }

    private Geometry polygons(ByteBuffer record) throws IOException {
        int parts = record.getInt();
        int points = record.getInt();
        if (parts < 0
                || points < 0
                || (long) Integer.BYTES * parts + (long) POINT_BYTES * points > record.remaining()) {
            throw new IOException("a polygon states more points than it has");
        }
        int[] starts = IntStream.rangeClosed(0, parts)
                .map(part -> part < parts ? record.getInt() : points)
                .toArray();
        List<LinearRing> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            if (starts[0] != 0 || starts[part + 1] < starts[part] || starts[part + 1] > points) {
                throw new IOException("a polygon's rings are out of order");
            }
            Coordinate[] ring = positions(record, starts[part + 1] - starts[part]);
            if (ring.length > 0) {
                rings.add(Shapes.ring(ring));
            }
        }
        return Rings.polygons(rings);
    }
}
