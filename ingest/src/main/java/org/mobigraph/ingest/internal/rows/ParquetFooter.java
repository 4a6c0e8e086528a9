package org.mobigraph.ingest.internal.rows;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.TimeUnit;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.files.JsonFile;

/** What Arrow, pandas and GeoParquet say of a file's columns, where Parquet's own types cannot. */
final class ParquetFooter {
    private static final Pattern TYPE = Pattern.compile("(period|timedelta64)\\[(.+)]");
    private static final Map<String, ChronoUnit> UNITS =
            Map.of("s", ChronoUnit.SECONDS, "ms", ChronoUnit.MILLIS, "us", ChronoUnit.MICROS, "ns", ChronoUnit.NANOS);

    final Map<String, String> zones = new HashMap<>();
    final Map<String, ChronoUnit> durations = new HashMap<>();

    /** By column, pandas' frequency, such as D or W-SUN. */
    final Map<String, String> periods = new HashMap<>();

    final List<String> index;
    private final JsonNode geo;

    ParquetFooter(Map<String, String> entries) throws IOException {
        JsonNode pandas = JsonFile.mapper()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature())
                .readTree(entries.getOrDefault("pandas", "{}"));
        geo = JsonFile.mapper().readTree(entries.getOrDefault("geo", "{}"));
        index = pandas.path("index_columns")
                .valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
        for (JsonNode column : pandas.path("columns")) {
            String name = column.path("field_name").asText(column.path("name").asText());
            Matcher type = TYPE.matcher(column.path("numpy_type").asText());
            if (column.at("/metadata/timezone").isTextual()) {
                zones.put(name, column.at("/metadata/timezone").asText());
            }
            if (type.matches() && type.group(1).equals("period")) {
                periods.put(name, type.group(2));
            } else if (type.matches() && UNITS.containsKey(type.group(2))) {
                durations.put(name, UNITS.get(type.group(2)));
            }
        }
        if (entries.containsKey("ARROW:schema")) {
            readArrow(entries.get("ARROW:schema"));
        }
    }

    /** One message of Arrow's stream: a marker that old writers leave out, a length, and the schema. */
    private void readArrow(String base64) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getMimeDecoder().decode(base64));
        Schema schema = (Schema) Message.getRootAsMessage(
                        bytes.position(bytes.getInt(0) == -1 ? 8 : 4).slice())
                .header(new Schema());
        for (int at = 0; at < Math.min(schema.fieldsLength(), Limits.COLUMNS); at++) {
            Field field = schema.fields(at);
            if (field.typeType() == Type.Timestamp
                    && field.type(new Timestamp()) instanceof Timestamp time
                    && time.timezone() != null) {
                zones.put(field.name(), time.timezone());
            } else if (field.typeType() == Type.Duration
                    && field.type(new org.apache.arrow.flatbuf.Duration())
                            instanceof org.apache.arrow.flatbuf.Duration span) {
                durations.put(
                        field.name(),
                        switch (span.unit()) {
                            case TimeUnit.SECOND -> ChronoUnit.SECONDS;
                            case TimeUnit.MILLISECOND -> ChronoUnit.MILLIS;
                            case TimeUnit.MICROSECOND -> ChronoUnit.MICROS;
                            default -> ChronoUnit.NANOS;
                        });
            }
        }
    }

    boolean isGeometry(String column) {
        return geo.path("columns").has(column);
    }

    /** Of a column of shapes, in PostGIS's manner: "SRID=EPSG:25832;". Without a word on it, the system is WGS 84. */
    String systemOf(String column) {
        JsonNode system = geo.path("columns").path(column).path("crs");
        String code = system.isMissingNode() ? "CRS84" : system.at("/id/code").asText();
        return code.isEmpty()
                ? ""
                : "SRID="
                        + (code.equals("CRS84")
                                ? "4326"
                                : system.at("/id/authority").asText("EPSG") + ":" + code) + ";";
    }
}
