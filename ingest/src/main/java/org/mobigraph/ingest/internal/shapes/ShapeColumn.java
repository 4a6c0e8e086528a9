package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/**
 * A table's column of shapes: well-known text, or well-known binary in hexadecimal, as PostGIS and GeoParquet give it.
 */
public final class ShapeColumn {
    private static final Pattern SYSTEM = Pattern.compile("(?i)SRID=([\\w:]+);");
    private static final Pattern TEXT = Pattern.compile(
            "(?i)(SRID=[\\w:]+;)?(MULTI)?(POLYGON|POINT|SURFACE|CURVEPOLYGON|GEOMETRYCOLLECTION) ?(Z|M|ZM)?"
                    + " ?(\\(|EMPTY)");
    private static final Pattern BINARY = Pattern.compile("(SRID=[\\w:]+;)?(\\\\x)?0[01]\\p{XDigit}{40}");
    private static final int HAS_SRID = 0x20000000;
    private static final int CHARACTERS_A_POINT = 16;

    private ShapeColumn() {}

    /** Of several, the one with the longest cells, as borders say more than centres. −1 if there is none. */
    public static int in(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> IntStream.range(0, row.width())
                        .filter(column -> TEXT.matcher(row.cell(column)).lookingAt()
                                || BINARY.matcher(row.cell(column)).lookingAt())
                        .mapToObj(column -> Map.entry(column, row.cell(column).length())))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    /** Null, with a note on why, if the shapes cannot be used. The table's other columns still can. */
    public static @Nullable Features read(Sheet table, int column) {
        TableFile file = table.file();
        Map<Long, Geometry> byLine = new HashMap<>();
        Set<String> systems = new TreeSet<>();
        ShapeBudget budget = new ShapeBudget(file.source());
        try (Sheet sheet = table.again()) {
            while (sheet.next()) {
                String cell = sheet.text(column);
                if (!Cells.namesNothing(cell) && !cell.matches("NA|None")) {
                    budget.addPoints(cell.length() / CHARACTERS_A_POINT);
                    budget.checkFeatures(byLine.size());
                    byLine.put(sheet.line(), parse(cell, systems, sheet));
                }
            }
            if (systems.size() > 1) {
                throw file.source()
                        .problem("its shapes are in several coordinate systems: " + Words.all(systems) + ".");
            }
            return new Features(
                    file,
                    byLine,
                    systems.stream()
                            .findFirst()
                            .map(code -> code.contains(":") ? code : "EPSG:" + code)
                            .orElse(""));
        } catch (BadInputException e) {
            file.notes()
                    .addToFailures(
                            "The shapes in column " + table.describe(column) + " were not used. " + e.getMessage());
            return null;
        }
    }

    private static Geometry parse(String cell, Set<String> systems, Sheet sheet) {
        Matcher system = SYSTEM.matcher(cell);
        String shape = system.lookingAt() ? cell.substring(system.end()) : cell;
        if (shape.length() < cell.length() && !system.group(1).equals("0")) {
            systems.add(system.group(1));
        }
        try {
            if (!BINARY.matcher(shape).lookingAt()) {
                return new WKTReader(Shapes.FACTORY).read(shape);
            }
            byte[] bytes = HexFormat.of().parseHex(shape.replace("\\x", ""));
            ByteBuffer start =
                    ByteBuffer.wrap(bytes).order(bytes[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            if ((start.getInt(1) & HAS_SRID) != 0) {
                systems.add(String.valueOf(start.getInt(1 + Integer.BYTES)));
            }
            return WellKnownBinary.read(bytes);
        } catch (ParseException | IOException | RuntimeException | StackOverflowError e) {
            throw sheet.problem(Cells.quoted(shape) + " is no whole polygon or point (" + e.getMessage() + ")."
                    + (shape.length() > 32_000 && shape.length() < 33_000
                            ? " A spreadsheet cuts a cell at 32,767 characters."
                            : ""));
        }
    }
}
