package org.mobigraph.report.internal.atlas;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.report.Report;

/** The countries' outlines at 1:50 million, which the build takes from ECharts 4. */
final class Countries {
    private static final String FILE = "/META-INF/resources/webjars/echarts/4.1.0/map/json/world.json";

    private Countries() {}

    /** Each country's polygons, in degrees. */
    static List<Geometry> read() {
        try (InputStream in = requireNonNull(Report.class.getResourceAsStream(FILE), FILE)) {
            return new ObjectMapper()
                    .readTree(in)
                    .path("features")
                    .valueStream()
                    .map(country -> country.path("geometry"))
                    .map(shape -> Shapes.FACTORY.buildGeometry(
                            (shape.path("type").asText().equals("Polygon")
                                            ? Stream.of(shape.path("coordinates"))
                                            : shape.path("coordinates").valueStream())
                                    .filter(polygon -> !polygon.isEmpty())
                                    .map(polygon -> Shapes.polygon(polygon.valueStream()
                                            .map(Countries::ring)
                                            .toList()))
                                    .toList()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LinearRing ring(JsonNode points) {
        return Shapes.ring(points.valueStream()
                .map(point ->
                        new Coordinate(point.path(0).asDouble(), point.path(1).asDouble()))
                .toArray(Coordinate[]::new));
    }
}
