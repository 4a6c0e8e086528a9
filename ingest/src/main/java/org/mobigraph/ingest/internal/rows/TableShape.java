package org.mobigraph.ingest.internal.rows;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;

/**
 * Where a table can start, by the shape of its first rows alone. No name counts here, so no row of data can pass for a
 * header just because one of its cells reads "ID".
 */
public final class TableShape {
    /** So many lines such as "Year,2019" may stand above a header, if a blank line sets them apart. */
    private static final int PREAMBLE = 3;

    private static final Pattern NO_VALUE = Pattern.compile("(?i)|na|n/a|nan|null|none|[-.:x]|\\.\\.+");

    private final List<Row> rows;

    /** What each column holds in most of the lower rows. */
    private final List<Kind> kinds;

    private final int usuallyFilled;

    private enum Kind {
        NUMBER,
        DATE,
        WORD,
        MISSING;

        static Kind of(String cell) {
            if (Cells.isSuppressed(cell) || NO_VALUE.matcher(cell).matches()) {
                return MISSING;
            }
            return DateText.hasShape(cell)
                    ? DATE
                    : NumberText.hasShape(cell) || !Double.isNaN(DateText.clockSeconds(cell)) ? NUMBER : WORD;
        }
    }

    public TableShape(List<Row> rows) {
        this.rows = rows;
        // The widest rows but the top one, as titles and footnotes are narrower. One with too many cells is faulty.
        Map<Integer, Long> sizes = rows.stream()
                .filter(row -> row.width() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        int usual = sizes.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(Integer.MAX_VALUE);
        List<Row> below =
                rows.stream().skip(1).filter(row -> row.cells().size() <= usual).toList();
        long most = below.stream().mapToLong(TableShape::filled).max().orElse(0);
        List<Row> wide = below.stream().filter(row -> 2 * filled(row) > most).toList();
        List<Row> lower = wide.stream()
                .skip(Math.max(0, wide.size() - Math.max(1, wide.size() / 2)))
                .limit(10)
                .toList();
        kinds = IntStream.range(0, lower.stream().mapToInt(Row::width).max().orElse(0))
                .mapToObj(column -> kindOf(lower, column))
                .toList();
        usuallyFilled = (int) lower.stream().mapToLong(TableShape::filled).min().orElse(0);
    }

    /** The cells of a row that are not empty. */
    public static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static Kind kindOf(List<Row> rows, int column) {
        List<Kind> seen = rows.stream()
                .map(row -> Kind.of(row.cell(column)))
                .filter(kind -> kind != Kind.MISSING)
                .toList();
        return Stream.of(Kind.NUMBER, Kind.DATE)
                .filter(kind -> 2 * Collections.frequency(seen, kind) > seen.size())
                .findFirst()
                .orElse(Kind.WORD);
    }

    private IntStream valueColumns() {
        return IntStream.range(0, kinds.size()).filter(column -> kinds.get(column) != Kind.WORD);
    }

    private boolean isFull(Row row) {
        return 3 * filled(row) >= 2L * usuallyFilled && (filled(row) > 1 || usuallyFilled < 2);
    }

    /** Whether a row has words above most of the columns of numbers or dates, or dates above numbers. */
    public boolean namesValues(Row row) {
        return isFull(row)
                && 2
                                * valueColumns()
                                        .filter(column -> Kind.of(row.cell(column)) == Kind.WORD
                                                || (Kind.of(row.cell(column)) == Kind.DATE
                                                        && kinds.get(column) == Kind.NUMBER))
                                        .count()
                        > valueColumns()
                                .filter(column -> !row.cell(column).isEmpty())
                                .count();
    }

    private boolean looksLikeData(Row row) {
        if (valueColumns().findAny().isEmpty()) {
            return filled(row) >= usuallyFilled;
        }
        return isFull(row)
                && 2
                                * valueColumns()
                                        .filter(column -> {
                                            Kind kind = Kind.of(row.cell(column));
                                            return kind == kinds.get(column)
                                                    || (kind == Kind.MISSING
                                                            && !row.cell(column).isEmpty());
                                        })
                                        .count()
                        > valueColumns().count();
    }

    /**
     * How many of the first rows could be the header. They end above the first row of data. If nothing above that row
     * looks like a header, it could be one itself, as years and a matrix's ids are numbers too.
     */
    public int headerCandidates() {
        boolean headed = false;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if ((looksLikeData(row) || (headed && isFull(row) && hasNoWordAboveValues(row))) && !isPreamble(index)) {
                return headed ? index : index + 1;
            }
            headed |= namesValues(row)
                    && filled(row) + 1 >= usuallyFilled
                    && filled(row) >= Math.min(usuallyFilled, row.width() - 1);
        }
        return rows.size();
    }

    private boolean hasNoWordAboveValues(Row row) {
        return valueColumns()
                .allMatch(column ->
                        Kind.of(row.cell(column)) == Kind.MISSING || Kind.of(row.cell(column)) == kinds.get(column));
    }

    private boolean isPreamble(int index) {
        return IntStream.range(index + 1, Math.min(rows.size(), index + 1 + PREAMBLE))
                .anyMatch(below -> index < 2 * PREAMBLE
                        && rows.get(below).line() > rows.get(below - 1).line() + 1
                        && namesValues(rows.get(below)));
    }
}
