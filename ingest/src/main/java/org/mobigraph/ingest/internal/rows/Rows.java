package org.mobigraph.ingest.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's rows of text cells, without the blank ones. */
public interface Rows extends Closeable {
    /** Cells without the space around them, and the line or row of the file on which they start. */
    record Row(long line, List<String> cells) {
        /** The number of cells, not counting empty ones at the end. */
        public int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        /** The cell at this position; empty beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The next row, or null at the end. */
    @Nullable
    Row next() throws IOException;

    /** After the end: the file's last line, if lines without a row may follow the last row. */
    default long lastLine() {
        return 0;
    }

    /** After the end: the lines that gave no row, although they are not blank. */
    default long commentLines() {
        return 0;
    }

    /** Rows that are in memory already. */
    static Rows of(List<Row> rows) {
        Iterator<Row> iterator = rows.iterator();
        return new Rows() {
            @Override
            public @Nullable Row next() {
                return iterator.hasNext() ? iterator.next() : null;
            }

            @Override
            public void close() {}
        };
    }
}
