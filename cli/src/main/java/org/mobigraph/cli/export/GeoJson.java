package org.mobigraph.cli.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.mobigraph.cli.output.FileContent;
import org.mobigraph.cli.output.JsonTableWriter;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/**
 * Tables about regions or links as one GeoJSON FeatureCollection (RFC 7946), with a feature for each row. A row with
 * {@code origin} and {@code destination} is a line between centres. One with a region is that region's shape, or
 * else its centre.
 */
record GeoJson(Regions regions, List<Table> tables) implements FileContent {
    static final String REGION = "region";
    static final String ORIGIN = "origin";
    static final String DESTINATION = "destination";

    /** Seven decimals of a degree are a centimetre. */
    private static final double STEPS_A_DEGREE = 1e7;

    static boolean isLinks(List<String> columns) {
        return columns.containsAll(List.of(ORIGIN, DESTINATION));
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write("{\"type\": \"FeatureCollection\", \"features\": [");
        String joint = "\n";
        for (Table table : tables) {
            for (int row = 0; row < table.rowCount(); row++) {
                Map<String, @Nullable Object> properties = new LinkedHashMap<>();
                for (String column : table.columns()) {
                    properties.put(column, table.cell(row, column));
                }
                String geometry = isLinks(table.columns())
                        ? line(
                                region(properties.get(ORIGIN)).centre(),
                                region(properties.get(DESTINATION)).centre())
                        : place(region(properties.get(REGION)));
                out.write(joint + "{\"type\": \"Feature\", \"properties\": " + JsonTableWriter.json(properties)
                        + ", \"geometry\": " + geometry + "}");
                joint = ",\n";
            }
        }
        out.write("\n]}\n");
    }

    private Region region(@Nullable Object id) {
        return regions.get(regions.indexOf(String.valueOf(id)));
    }

    private String place(Region region) {
        Outline outline = regions.outlines().get(region.id());
        List<Polygon> polygons =
                outline == null ? List.of() : Shapes.polygons(Shapes.cutAtDateLine(Shapes.of(outline), STEPS_A_DEGREE));
        if (polygons.isEmpty()) {
            return region.centre() == null
                    ? "null"
                    : geometry(
                            "Point",
                            position(
                                    region.centre().longitude(), region.centre().latitude()));
        }
        return geometry("MultiPolygon", list(polygons.stream().map(GeoJson::rings)));
    }

    /** The outer ring runs anticlockwise, and holes the other way. */
    private static String rings(Polygon polygon) {
        List<LinearRing> rings = Shapes.rings(polygon);
        return list(IntStream.range(0, rings.size())
                .mapToObj(at -> Orientation.isCCWArea(rings.get(at).getCoordinates()) == (at == 0)
                        ? rings.get(at)
                        : rings.get(at).reverse())
                .map(ring -> list(Arrays.stream(ring.getCoordinates()).map(point -> position(point.x, point.y)))));
    }

    private static String line(@Nullable GeoPoint from, @Nullable GeoPoint to) {
        if (from == null || to == null) {
            return "null";
        }
        String start = position(from.longitude(), from.latitude());
        String end = position(to.longitude(), to.latitude());
        double east = Math.IEEEremainder(to.longitude() - from.longitude(), 360);
        if (Math.abs(to.longitude() - from.longitude()) <= 180 || east == 0) {
            return geometry("LineString", list(Stream.of(start, end)));
        }
        double edge = Math.copySign(180, east);
        double latitude = from.latitude() + (to.latitude() - from.latitude()) * (edge - from.longitude()) / east;
        return geometry(
                "MultiLineString",
                list(Stream.of(
                        list(Stream.of(start, position(edge, latitude))),
                        list(Stream.of(position(-edge, latitude), end)))));
    }

    private static String geometry(String type, String coordinates) {
        return "{\"type\": \"" + type + "\", \"coordinates\": " + coordinates + "}";
    }

    private static String position(double longitude, double latitude) {
        return list(Stream.of(longitude, latitude)
                .map(degrees -> Words.exact(Math.rint(degrees * STEPS_A_DEGREE) / STEPS_A_DEGREE)));
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }
}
