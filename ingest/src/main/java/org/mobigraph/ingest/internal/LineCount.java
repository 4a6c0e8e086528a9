package org.mobigraph.ingest.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;

/** What became of the lines of one file, or of several. Each line counts once, so the parts add up. */
public final class LineCount {
    private String unit = "line";
    private long read;
    private long headings;
    private final Map<String, Long> leftOut = new LinkedHashMap<>();

    public void addRead(long lines) {
        read += lines;
    }

    /** Titles, headers and comments. */
    public void addHeadings(long lines) {
        headings += lines;
    }

    /** {@code why} follows a number, as in "3 blank". */
    public void leaveOut(String why, long lines) {
        if (lines > 0) {
            leftOut.merge(why, lines, Long::sum);
        }
    }

    void countIn(String other) {
        unit = other;
    }

    void addAll(LineCount other) {
        unit = total() == 0 || unit.equals(other.unit) ? other.unit : "line";
        read += other.read;
        headings += other.headings;
        other.leftOut.forEach(this::leaveOut);
    }

    private long leftOut() {
        return leftOut.values().stream().mapToLong(Long::longValue).sum();
    }

    private long total() {
        return read + headings + leftOut();
    }

    /** The table with these counts as further columns, which a terminal leaves to the sentence. */
    public Table addedTo(Table.Builder<Integer> table, String... alsoLeftToWords) {
        String[] brief = table.build().columns().stream()
                .filter(column -> !List.of(alsoLeftToWords).contains(column))
                .toArray(String[]::new);
        boolean any = total() > 0;
        return table.count("lines", row -> any ? (double) total() : Double.NaN)
                .count("lines_read", row -> any ? (double) read : Double.NaN)
                .count("lines_heading", row -> any ? (double) headings : Double.NaN)
                .count("lines_left_out", row -> any ? (double) leftOut() : Double.NaN)
                .buildBrief(brief);
    }

    /** Empty if no table was read. */
    List<String> inWords(String where) {
        return total() == 0
                ? List.of()
                : List.of("Of " + Words.count(total(), unit) + where + ": " + whole(read) + " read, "
                        + (headings == 0 ? "" : whole(headings) + " title or header, ")
                        + (leftOut.isEmpty()
                                ? "none left out."
                                : whole(leftOut()) + " left out ("
                                        + leftOut.entrySet().stream()
                                                .map(why -> whole(why.getValue()) + " " + why.getKey())
                                                .collect(Collectors.joining(", "))
                                        + ")."));
    }

    private static String whole(long lines) {
        return Words.rounded((double) lines, 15);
    }
}
