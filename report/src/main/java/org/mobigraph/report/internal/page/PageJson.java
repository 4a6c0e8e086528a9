package org.mobigraph.report.internal.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.mobigraph.model.internal.text.Words;

/** JSON that is safe inside a script element, with numbers cut to what a chart can show and NaN as null. */
final class PageJson {
    private static final MathContext DIGITS = new MathContext(6);

    /** Maps have a value for each region at each step. */
    private static final MathContext MAP_DIGITS = new MathContext(4);

    private PageJson() {}

    static String of(Object data) throws IOException {
        SimpleModule numbers = new SimpleModule()
                .addSerializer(double.class, new JsonSerializer<>() {
                    @Override
                    public void serialize(Double value, JsonGenerator out, SerializerProvider unused)
                            throws IOException {
                        write(value, DIGITS, out);
                    }
                })
                .addSerializer(double[].class, new JsonSerializer<>() {
                    @Override
                    public void serialize(double[] values, JsonGenerator out, SerializerProvider unused)
                            throws IOException {
                        write(values, DIGITS, out);
                    }
                })
                .addSerializer(double[][].class, new JsonSerializer<>() {
                    @Override
                    public void serialize(double[][] rows, JsonGenerator out, SerializerProvider unused)
                            throws IOException {
                        out.writeStartArray();
                        for (double[] row : rows) {
                            write(row, MAP_DIGITS, out);
                        }
                        out.writeEndArray();
                    }
                });
        return new ObjectMapper()
                .registerModule(numbers)
                .writeValueAsString(data)
                .replace("<", "\\u003c");
    }

    private static void write(double[] values, MathContext digits, JsonGenerator out) throws IOException {
        out.writeStartArray();
        for (double value : values) {
            write(value, digits, out);
        }
        out.writeEndArray();
    }

    private static void write(double value, MathContext digits, JsonGenerator out) throws IOException {
        if (value == Math.rint(value) && Math.abs(value) < 1e9) {
            out.writeNumber((long) value);
        } else if (Double.isFinite(value)) {
            out.writeNumber(Words.exact(BigDecimal.valueOf(value).round(digits).doubleValue()));
        } else {
            out.writeNull();
        }
    }
}
