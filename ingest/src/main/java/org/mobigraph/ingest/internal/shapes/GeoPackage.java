package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;
import org.sqlite.SQLiteConfig;

/** Reads the tables of features in an OGC GeoPackage. The file is opened read-only. */
final class GeoPackage {
    /** Views are left out, as they are queries that may never end. */
    private static final String TABLES = """
            SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
            FROM gpkg_geometry_columns g JOIN sqlite_master m ON m.name = g.table_name COLLATE NOCASE
            LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id) WHERE m.type = 'table' ORDER BY 1""";

    private static final String REGISTERS = "SELECT name FROM sqlite_master WHERE type = 'table' AND name IN"
            + " ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')";

    /** By the code in a geometry's flags: none, a plane, with heights, with measures, with both. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private static final int HEADER_BYTES = 8;
    private static final int POINT_BYTES = 16;

    private final Source source;
    private final Path file;

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    private GeoPackage(Source source, Path file) {
        this.source = source;
        this.file = file;
    }

    static List<Layer> layers(Source source, Bundle files) throws IOException {
        GeoPackage file = new GeoPackage(source, WriteAheadLog.applied(source, files));
        List<Layer> layers = file.select(REGISTERS, row -> row.getString(1)).size() < 2
                ? List.of()
                : file.select(TABLES, file::layer);
        if (layers.isEmpty()) {
            throw source.problem("this database is no GeoPackage with a table of features.");
        }
        return layers;
    }

    private Layer layer(ResultSet entry) throws SQLException {
        String table = entry.getString(1);
        String column = entry.getString(2);
        String definition = Objects.toString(entry.getString(5), "");
        String system = "EPSG".equalsIgnoreCase(entry.getString(3)) && !definition.matches("(?s)(PROJCS|GEOGCS).*")
                ? "EPSG:" + entry.getLong(4)
                : definition.matches("(?is)undefined|(LOCAL_CS|ENGCRS).*|GEOGCS\\[\"Undefined.*") ? "" : definition;
        return new Layer(table, source, () -> rows(table, column), () -> geometries(table, column), system);
    }

    private List<Row> rows(String table, String geometry) throws IOException {
        List<String> names = select("PRAGMA table_info(" + quoted(table) + ")", row -> row.getString("name")).stream()
                .filter(name -> !name.equalsIgnoreCase(geometry))
                .toList();
        ShapeBudget budget = new ShapeBudget(source);
        List<Row> rows = new ArrayList<>(List.of(new Row(1, names)));
        rows.addAll(
                select(all(names.stream().map(GeoPackage::quoted).collect(Collectors.joining(", ")), table), row -> {
                    budget.addCells(names.size());
                    List<String> cells = new ArrayList<>();
                    while (cells.size() < names.size()) {
                        Object value = row.getObject(cells.size() + 1);
                        cells.add(
                                value instanceof Double number
                                        ? Words.exact(number)
                                        : value instanceof byte[] ? "" : Cells.trim(Objects.toString(value, "")));
                    }
                    return new Row(row.getRow(), cells);
                }));
        return rows;
    }

    private List<Geometry> geometries(String table, String column) throws IOException {
        ShapeBudget budget = new ShapeBudget(source);
        budget.addPoints(
                select("SELECT total(length(" + quoted(column) + ")) FROM " + quoted(table), row -> row.getLong(1))
                                .get(0)
                        / POINT_BYTES);
        return select(all(quoted(column), table), row -> geometry(row.getBytes(1)));
    }

    private static Geometry geometry(byte @Nullable [] blob) throws IOException {
        if (blob == null) {
            return Shapes.FACTORY.createGeometryCollection();
        }
        return WellKnownBinary.read(
                Arrays.copyOfRange(blob, HEADER_BYTES + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length));
    }

    private static String all(String columns, String table) {
        return "SELECT " + columns + " FROM " + quoted(table) + " ORDER BY rowid";
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private <T> List<T> select(String sql, RowReader<T> reader) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
                Statement statement = database.createStatement();
                ResultSet found = statement.executeQuery(sql)) {
            ShapeBudget budget = new ShapeBudget(source);
            List<T> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(reader.read(found));
                budget.checkFeatures(rows.size());
            }
            return rows;
        } catch (SQLException e) {
            throw new IOException("its database cannot be read", e);
        }
    }
}
