package org.mobigraph.ingest.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.regions.RegionFile;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.geometry.Shapes;

/** Writes small files of shapes for tests, from each region's id and its geometry as well-known text. */
public final class ShapeFiles {
    private static final int CELL = 20;

    private ShapeFiles() {}

    static Regions read(Path path, Notes notes) {
        return RegionFile.read(List.of(path), Regions.of(List.of()), Columns.USUAL, ReadOptions.DETECT, notes)
                .regions();
    }

    static void assertCentre(Regions regions, String id, double longitude, double latitude) {
        assertThat(regions.get(regions.indexOf(id)).centre().distanceKm(new GeoPoint(latitude, longitude)))
                .isLessThan(0.01);
    }

    private static Geometry geometry(String feature) {
        try {
            return new WKTReader().read(feature.split(":", 2)[1]);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Gives the .shp; its .dbf has the one column "id". */
    public static Path shapefile(FlowFolder files, String name, Charset encoding, String... features) {
        ByteBuffer shp = ByteBuffer.allocate(4096).putInt(9994).position(100);
        ByteBuffer dbf = ByteBuffer.allocate(65 + (CELL + 1) * features.length).order(ByteOrder.LITTLE_ENDIAN);
        dbf.putInt(3)
                .putInt(features.length)
                .putShort((short) 65)
                .putShort((short) (CELL + 1))
                .position(32)
                .put("id".getBytes(UTF_8));
        dbf.put(43, (byte) 'C').put(48, (byte) CELL).position(64).put((byte) 0x0d);
        for (String feature : features) {
            dbf.put((byte) ' ').put(Arrays.copyOf(feature.split(":", 2)[0].getBytes(encoding), CELL));
            // JTS's normal form has the windings that a Shapefile asks for.
            Geometry shape = geometry(feature).norm();
            List<LinearRing> rings = new ArrayList<>(Shapes.polygons(shape).stream()
                    .flatMap(polygon -> Shapes.rings(polygon).stream())
                    .toList());
            Collections.reverse(rings);
            shp.order(ByteOrder.BIG_ENDIAN)
                    .putInt(0)
                    .putInt(22 + 2 * rings.size() + 8 * shape.getNumPoints())
                    .order(ByteOrder.LITTLE_ENDIAN);
            shp.putInt(5).put(new byte[32]).putInt(rings.size()).putInt(shape.getNumPoints());
            int start = 0;
            for (LinearRing ring : rings) {
                shp.putInt(start);
                start += ring.getNumPoints();
            }
            rings.stream().flatMap(ring -> Arrays.stream(ring.getCoordinates())).forEach(point -> shp.putDouble(point.x)
                    .putDouble(point.y));
        }
        shp.order(ByteOrder.BIG_ENDIAN).putInt(24, shp.position() / 2);
        files.write(name + ".dbf", dbf.array());
        return files.write(name + ".shp", Arrays.copyOf(shp.array(), shp.position()));
    }

    public static Path geoPackage(Path file, int epsg, String... features) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            sql.executeUpdate("PRAGMA page_size = 512; CREATE TABLE gpkg_geometry_columns AS SELECT 'my \"zones'"
                    + " table_name, 'geom' column_name, 1 srs_id;"
                    + "CREATE TABLE gpkg_spatial_ref_sys AS SELECT 1 srs_id, 'EPSG' organization, " + epsg
                    + " organization_coordsys_id, '' definition; CREATE TABLE [my \"zones] (geom, id)");
            for (String feature : features) {
                sql.executeUpdate("INSERT INTO [my \"zones] VALUES (x'4750000100000000"
                        + WKBWriter.toHex(new WKBWriter().write(geometry(feature))) + "', '" + feature.split(":", 2)[0]
                        + "')");
            }
        }
        return file;
    }
}
