package org.mobigraph.cli.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.text.Words;

/** An array of row objects, one to a line. */
public final class JsonTableWriter extends TableWriter {
    private List<String> keys = List.of();
    private boolean empty = true;

    public JsonTableWriter(Writer out) {
        super(out);
    }

    @Override
    public void columns(List<String> names) {
        keys = names.stream().map(JsonTableWriter::json).toList();
    }

    @Override
    public void row(List<@Nullable Object> cells) {
        StringJoiner row = new StringJoiner(", ", empty ? "[\n  {" : ",\n  {", "}");
        for (int column = 0; column < cells.size(); column++) {
            row.add(keys.get(column) + ": " + json(cells.get(column)));
        }
        print(row.toString());
        empty = false;
    }

    @Override
    public void finish() {
        print(empty ? "[]\n" : "\n]\n");
    }

    public static String json(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Words.exact(number) : "null";
        }
        if (value instanceof List<?> list) {
            return list.stream().map(JsonTableWriter::json).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> json(entry.getKey()) + ": " + json(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value == null || value instanceof Number || value instanceof Boolean
                ? String.valueOf(value)
                : quoted(value.toString());
    }

    /** JSON would let the control characters from 127 on stand as they are, and a terminal obeys some of them. */
    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char next : JsonStringEncoder.getInstance().quoteAsString(text)) {
            if (Character.isISOControl(next)) {
                json.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(next));
            } else {
                json.append(next);
            }
        }
        return json.append('"').toString();
    }
}
