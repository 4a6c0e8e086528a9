package org.mobigraph.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;

/** Writes a table in one format, row by row. */
public abstract class TableWriter implements RowSink {
    private final Writer out;

    TableWriter(Writer out) {
        this.out = out;
    }

    /** Called after the last row. */
    public abstract void finish();

    public final void write(Table table, List<String> columns) {
        int[] positions = columns.stream().mapToInt(table.columns()::indexOf).toArray();
        columns(columns);
        for (int row = 0; row < table.rowCount(); row++) {
            row(table.cells(row, positions));
        }
        finish();
    }

    final void print(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** A cell at full precision; empty if missing. */
    static String exact(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Words.exact(number);
        }
        return cell instanceof List<?> || cell instanceof Map<?, ?>
                ? JsonTableWriter.json(cell)
                : Objects.toString(cell, "");
    }
}
