package org.mobigraph.ingest.internal.rows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mobigraph.ingest.internal.rows.Rows.Row;

/**
 * One way to split a file into cells: its first rows, and a way to open all of them.
 *
 * @param marks what the file's form says about its numbers
 */
public record Reading(List<Row> start, Opener opener, Marks marks) {
    /** Opens the rows from the top. */
    public interface Opener {
        Rows open() throws IOException;
    }

    /** How far the decimal mark is known before any number is seen. */
    public enum Marks {
        /** Typed cells: numbers were written out by the reader itself. */
        POINT,
        /** Comma-separated text: a point, unless the column shows otherwise. */
        LIKELY_POINT,
        OPEN
    }

    /** The first rows that could be the header, by the table's shape. */
    public List<Row> headerCandidates() {
        return start.subList(0, new TableShape(start).headerCandidates());
    }

    /** How many of the first rows have the commonest number of cells, if that is more than one. */
    long evenRows() {
        Map<Integer, Long> rowsByWidth =
                start.stream().collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        rowsByWidth.remove(1);
        return rowsByWidth.values().stream().max(Long::compare).orElse(0L);
    }
}
