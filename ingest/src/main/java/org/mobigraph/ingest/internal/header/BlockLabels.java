package org.mobigraph.ingest.internal.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.ingest.internal.rows.Rows.Row;

/** Statistics offices write a label only on the first row of its block, in the leftmost columns. This fills it down. */
final class BlockLabels {
    private static final int FEWEST_ROWS = 4;

    private final String[] labels;

    BlockLabels(List<Row> sample, int width) {
        labels = new String
                [(int) IntStream.range(0, Math.max(0, width - 2))
                        .takeWhile(column -> holdsBlocks(sample, column))
                        .count()];
        Arrays.fill(labels, "");
    }

    private static boolean holdsBlocks(List<Row> rows, int column) {
        return rows.size() >= FEWEST_ROWS
                && !rows.get(0).cell(column).isEmpty()
                && rows.get(1).cell(column).isEmpty()
                && 2 * rows.stream().filter(row -> row.cell(column).isEmpty()).count() >= rows.size() - 1;
    }

    int columns() {
        return labels.length;
    }

    /** A new label ends the blocks to its right. */
    Row filled(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        boolean continued = true;
        for (int column = 0; column < Math.min(labels.length, cells.size()); column++) {
            continued &= cells.get(column).isEmpty();
            labels[column] = continued ? labels[column] : cells.get(column);
            cells.set(column, labels[column]);
        }
        return new Row(row.line(), cells);
    }
}
