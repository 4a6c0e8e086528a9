package org.mobigraph.ingest.internal.shapes;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.JsonFile;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;

/** Reads GeoJSON or TopoJSON as a tree in which each line of positions is one array, and a tenth of the size. */
final class PackedJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Source source;
    private final JsonParser parser;
    private final ShapeBudget budget;

    private PackedJson(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
        budget = new ShapeBudget(source);
    }

    static JsonNode read(Source source, ReadOptions options, Notes notes) throws IOException {
        try (Reader text = new TextDecoder(source, options.encoding(), notes);
                JsonParser parser = JsonFile.mapper().createParser(text)) {
            parser.nextToken();
            PackedJson json = new PackedJson(source, parser);
            JsonNode tree = json.value(false);
            if (parser.nextToken() != null) {
                throw json.problem("more follows the first JSON object. Put the features into one FeatureCollection.");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw JsonFile.explain(source, e);
        }
    }

    /** The x, y, x, y of a position or a line; empty for anything else. */
    static double[] numbers(JsonNode node) {
        return node instanceof POJONode packed ? (double[]) packed.getPojo() : new double[0];
    }

    private JsonNode value(boolean inProperties) throws IOException {
        budget.addCells(1);
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            ArrayNode array = NODES.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(value(inProperties));
            }
            return array;
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            return Objects.requireNonNullElse(parser.<JsonNode>readValueAsTree(), NODES.nullNode());
        }
        ObjectNode object = NODES.objectNode();
        boolean top = parser.getParsingContext().getParent().inRoot();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            boolean packed = parser.nextToken() == JsonToken.START_ARRAY
                    && !inProperties
                    && (name.equals("coordinates") || (top && name.equals("arcs")));
            object.set(name, packed ? positions() : value(inProperties || name.equals("properties")));
        }
        return object;
    }

    /** From the start of an array: a position, a line, or lists of those. */
    private JsonNode positions() throws IOException {
        JsonToken first = parser.nextToken();
        return first == JsonToken.START_ARRAY || first == JsonToken.END_ARRAY
                ? lineOrList()
                : NODES.pojoNode(position(DoubleStream.builder()).build().toArray());
    }

    /** From the first token inside the array. */
    private JsonNode lineOrList() throws IOException {
        ArrayNode list = NODES.arrayNode();
        DoubleStream.Builder line = DoubleStream.builder();
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                throw notAPosition();
            }
            if (parser.nextToken().isScalarValue()) {
                position(line);
            } else {
                budget.addCells(1);
                list.add(lineOrList());
            }
        }
        double[] numbers = line.build().toArray();
        if (numbers.length > 0 && !list.isEmpty()) {
            throw notAPosition();
        }
        return numbers.length > 0 ? NODES.pojoNode(numbers) : list;
    }

    /** From its first number to the end of its array. A height is passed over. */
    private DoubleStream.Builder position(DoubleStream.Builder line) throws IOException {
        budget.addPoints(1);
        for (int axis = 0; axis < 2 || parser.currentToken() != JsonToken.END_ARRAY; axis++, parser.nextToken()) {
            if (axis < 2
                    ? !parser.currentToken().isNumeric()
                    : !parser.currentToken().isScalarValue()) {
                throw notAPosition();
            }
            if (axis < 2) {
                line.add(parser.getDoubleValue());
            }
        }
        return line;
    }

    private BadInputException notAPosition() throws IOException {
        return problem(Cells.quoted(parser.getText()) + " is not a position of longitude and latitude.");
    }

    private BadInputException problem(String what) {
        return source.problem(parser.currentLocation().getLineNr(), what);
    }
}
