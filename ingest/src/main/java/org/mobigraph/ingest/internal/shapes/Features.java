package org.mobigraph.ingest.internal.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.projections.CoordinateSystem;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/** A layer as a table, with each row's geometry in degrees. */
public final class Features {
    /** Rounding puts the edge of a world map a little beyond the pole. */
    private static final Envelope DEGREES = new Envelope(-180.01, 360.01, -90.01, 90.01);

    private final Source source;
    private final TableFile table;
    private final Map<Long, Geometry> byLine;
    private final @Nullable CoordinateSystem system;

    public Features(Layer layer, ReadOptions options, Notes notes) {
        source = layer.source().countedIn("feature");
        List<Row> read = layer.readRows();
        table = table(source, read, options, notes);
        List<Geometry> geometries = layer.readGeometries();
        int rows = read.size() - 1;
        if (geometries.size() != rows) {
            throw source.problem("it has " + Words.count(geometries.size(), "shape") + ", but its table has "
                    + Words.count(rows, "row") + ". Do the files belong together?");
        }
        byLine = IntStream.range(0, rows).boxed().collect(Collectors.toMap(index -> index + 1L, geometries::get));
        system = checkedSystem(layer.system(), options, notes);
    }

    /** Of a table that holds its shapes itself. */
    Features(TableFile table, Map<Long, Geometry> byLine, String stated) {
        source = table.source();
        this.table = table;
        this.byLine = byLine;
        system = checkedSystem(stated, table.options(), table.notes());
    }

    private @Nullable CoordinateSystem checkedSystem(String stated, ReadOptions options, Notes notes) {
        CoordinateSystem found = system(stated, options.crs(), notes);
        if (found != null) {
            found.noteDoubts(source, notes);
        }
        return found;
    }

    /** A layer's properties alone. */
    public static TableFile table(Layer layer, ReadOptions options, Notes notes) {
        return table(layer.source().countedIn("feature"), layer.readRows(), options, notes);
    }

    private static TableFile table(Source source, List<Row> read, ReadOptions options, Notes notes) {
        List<Row> rows = read.stream().filter(row -> !row.cells().isEmpty()).toList();
        if (rows.size() < 2) {
            throw source.problem("it has no features with properties, so nothing says which region a shape is.");
        }
        return TableFile.typed(source, () -> Rows.of(rows), options, notes);
    }

    /** The user's word counts, unless it cannot be meant for this file: a projection for degrees, or the reverse. */
    private @Nullable CoordinateSystem system(String stated, @Nullable String named, Notes notes) {
        Envelope extent = new Envelope();
        byLine.values().forEach(geometry -> extent.expandToInclude(geometry.getEnvelopeInternal()));
        boolean fitsDegrees = extent.isNull() || DEGREES.covers(extent);
        CoordinateSystem given = named == null ? null : CoordinateSystem.named(named);
        if (given != null && given.isProjected() != fitsDegrees) {
            return given;
        }
        if (stated.isEmpty() && fitsDegrees) {
            notes.add(
                    source,
                    "it names no coordinate system, and was taken for"
                            + " degrees of WGS 84. If that is wrong, give ‹crs›.");
        }
        if (stated.isEmpty() && !fitsDegrees) {
            throw source.problem("it names no coordinate system (a Shapefile"
                    + " has it in its .prj), and its coordinates are not degrees. " + CoordinateSystem.WAY_OUT);
        }
        return stated.isEmpty() || stated.equals("CRS84")
                ? null
                : CoordinateSystem.of(
                        stated,
                        why -> source.problem("its coordinate"
                                + " system " + Cells.quoted(stated) + " cannot be"
                                + " used: " + why + ". " + CoordinateSystem.WAY_OUT));
    }

    public TableFile table() {
        return table;
    }

    /** The polygons of the sheet's current row, in degrees; null if it has none. */
    public @Nullable Geometry shape(Sheet row) {
        Geometry polygons = Shapes.FACTORY.buildGeometry(Shapes.polygons(geometry(row)).stream()
                .map(polygon -> Shapes.polygon(Shapes.rings(polygon).stream()
                        .map(ring -> Shapes.ring(Arrays.stream(ring.getCoordinates())
                                .map(point -> degrees(point, row))
                                .map(point -> new CoordinateXY(point.longitude(), point.latitude()))
                                .toArray(Coordinate[]::new)))
                        .toList()))
                .toList());
        return polygons.isEmpty() ? null : polygons;
    }

    /** The current row's position if it is a point, or the middle of its points if it has nothing else. */
    public @Nullable GeoPoint point(Sheet row) {
        Geometry geometry = geometry(row);
        return geometry.isEmpty() || geometry.getDimension() > 0
                ? null
                : Shapes.middle(Arrays.stream(geometry.getCoordinates())
                        .map(point -> degrees(point, row))
                        .toList());
    }

    private Geometry geometry(Sheet row) {
        return byLine.getOrDefault(row.line(), Shapes.FACTORY.createGeometryCollection());
    }

    private GeoPoint degrees(Coordinate point, Sheet row) {
        boolean rounded = DEGREES.covers(point) && (system == null || !system.isProjected());
        return Coordinates.located(
                rounded ? Math.max(-180, Math.min(360, point.x)) : point.x,
                rounded ? Math.max(-90, Math.min(90, point.y)) : point.y,
                system,
                row::problem);
    }
}
