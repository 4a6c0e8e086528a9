package org.mobigraph.ingest.internal.shapes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/** The layers of a GeoJSON or a TopoJSON file. They differ in how a ring is given: by its points, or by shared arcs. */
final class JsonShapes {
    private static final String FEATURE_ID = "feature_id";

    private final JsonNode root;
    private final boolean isTopology;
    private final ShapeBudget budget;

    private JsonShapes(Source source, JsonNode root) {
        this.root = root;
        isTopology = root.path("type").asText().equals("Topology");
        budget = new ShapeBudget(source);
    }

    static List<Layer> layers(Source source, ReadOptions options, Notes notes) throws IOException {
        JsonNode root = PackedJson.read(source, options, notes);
        Map<String, List<JsonNode>> features = new LinkedHashMap<>();
        root.path("objects")
                .properties()
                .forEach(object -> features.put(
                        object.getKey(),
                        object.getValue().has("geometries")
                                ? object.getValue()
                                        .path("geometries")
                                        .valueStream()
                                        .toList()
                                : List.of(object.getValue())));
        features.putIfAbsent(
                Bundle.stem(source.fileName()),
                root.has("geometry")
                        ? List.of(root)
                        : root.path("features").valueStream().toList());
        features.values().removeIf(List::isEmpty);

        features.values().forEach(each -> new ShapeBudget(source).checkFeatures(each.size()));
        return features.entrySet().stream()
                .map(layer -> new Layer(
                        layer.getKey(),
                        source,
                        () -> rows(layer.getValue(), source),
                        () -> layer.getValue().stream()
                                .map(new JsonShapes(source, root)::ofFeature)
                                .toList(),
                        root.at("/crs/properties/name")
                                .asText(root.at("/crs/properties/code").asText("CRS84"))))
                .toList();
    }

    private static List<Row> rows(List<JsonNode> features, Source source) {
        Set<String> names = new LinkedHashSet<>();
        features.forEach(feature -> feature.path("properties").fieldNames().forEachRemaining(names::add));
        List<String> header = new ArrayList<>(names);
        if (features.stream().anyMatch(feature -> feature.has("id"))) {
            header.add(FEATURE_ID);
        }
        new ShapeBudget(source).addCells((long) features.size() * header.size());
        List<Row> rows = new ArrayList<>(List.of(new Row(1, header)));
        for (JsonNode feature : features) {
            rows.add(new Row(
                    rows.size(),
                    header.stream()
                            .map(name -> names.contains(name)
                                    ? feature.path("properties").path(name)
                                    : feature.path("id"))
                            .map(value -> value.isFloatingPointNumber()
                                    ? Words.exact(value.asDouble())
                                    : value.isNull() ? "" : Cells.trim(value.asText()))
                            .toList()));
        }
        return rows;
    }

    private Geometry ofFeature(JsonNode feature) {
        return geometry(isTopology ? feature : feature.path("geometry"));
    }

    private Geometry geometry(JsonNode node) {
        JsonNode parts = node.path(isTopology ? "arcs" : "coordinates");
        return Shapes.FACTORY.buildGeometry(
                switch (node.path("type").asText()) {
                    case "Point", "MultiPoint" ->
                        Arrays.stream(points(PackedJson.numbers(node.path("coordinates")), false))
                                .map(Shapes.FACTORY::createPoint)
                                .toList();
                    case "Polygon" -> polygon(parts).toList();
                    case "MultiPolygon" ->
                        parts.valueStream().flatMap(this::polygon).toList();
                    default ->
                        node.path("geometries")
                                .valueStream()
                                .map(this::geometry)
                                .toList();
                });
    }

    private Stream<Polygon> polygon(JsonNode rings) {
        List<LinearRing> closed = rings.valueStream()
                .map(ring -> isTopology ? joined(ring) : points(PackedJson.numbers(ring), false))
                .filter(points -> points.length > 0)
                .map(Shapes::ring)
                .toList();
        return closed.isEmpty() ? Stream.of() : Stream.of(Shapes.polygon(closed));
    }

    /** A negative number is the complement of an arc that runs backwards. Each arc starts where the last ended. */
    private Coordinate[] joined(JsonNode arcs) {
        CoordinateList ring = new CoordinateList();
        for (JsonNode arc : arcs) {
            JsonNode line = root.path("arcs").path(arc.asInt() < 0 ? ~arc.asInt() : arc.asInt());
            if (!arc.isInt() || line.isMissingNode()) {
                throw new IllegalArgumentException("No such arc");
            }
            ring.add(points(PackedJson.numbers(line), root.has("transform")), false, arc.asInt() >= 0);
        }
        return ring.toCoordinateArray();
    }

    /** A quantised topology counts steps on a grid, and in an arc from the point before. */
    private Coordinate[] points(double[] numbers, boolean relative) {
        budget.addPoints(numbers.length / 2);
        JsonNode transform = isTopology ? root.path("transform") : MissingNode.getInstance();
        double[] scale = {
            transform.path("scale").path(0).asDouble(1),
            transform.path("scale").path(1).asDouble(1)
        };
        double[] origin = {
            transform.path("translate").path(0).asDouble(),
            transform.path("translate").path(1).asDouble()
        };
        Coordinate[] points = new Coordinate[numbers.length / 2];
        double x = 0;
        double y = 0;
        for (int at = 0; at < points.length; at++) {
            x = numbers[2 * at] + (relative ? x : 0);
            y = numbers[2 * at + 1] + (relative ? y : 0);
            points[at] = new CoordinateXY(origin[0] + scale[0] * x, origin[1] + scale[1] * y);
        }
        return points;
    }
}
