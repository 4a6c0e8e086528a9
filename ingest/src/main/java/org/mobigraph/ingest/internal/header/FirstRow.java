package org.mobigraph.ingest.internal.header;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.NumberText;

/** Tells a header from a row of data, where columns are given by number. */
final class FirstRow {
    private FirstRow() {}

    /** {@code numbered} are the roles that were given by number. */
    static boolean isData(Row row, List<Row> below, Roles numbered) {
        long inPlace = numbered.found().stream()
                .filter(role -> role.usualNames().contains(ColumnNames.withoutUnit(row.cell(numbered.first(role)))))
                .count();
        if (!numbered.allFit(row) || inPlace >= Math.min(2, numbered.found().size())) {
            return false;
        }
        if (mayNameYears(row, below)
                && (labelsRecur(row, below)
                        || row.cells().stream().filter(FirstRow::isValue).count() > 2)) {
            return false;
        }
        if (isSettled(numbered) || hasValueAboveValues(row, below)) {
            return true;
        }
        if (IntStream.range(0, row.width())
                .anyMatch(column ->
                        holdsValues(below, column) && !row.cell(column).isEmpty())) {
            return false;
        }
        return row.cells().stream().anyMatch(FirstRow::isValue)
                || below.stream().anyMatch(other -> numbered.found().stream()
                        .anyMatch(role -> other.cells().contains(row.cell(numbered.first(role)))));
    }

    /**
     * Whether a row's only numbers could be years, and its words stand nowhere below, as in a statistics office's
     * header.
     */
    static boolean mayNameYears(Row row, List<Row> below) {
        Map<Boolean, List<String>> cells = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.partitioningBy(FirstRow::isValue));
        List<String> values = cells.getOrDefault(true, List.of());
        List<String> words = cells.getOrDefault(false, List.of());
        return !values.isEmpty()
                && !words.isEmpty()
                && !below.isEmpty()
                && values.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d"))
                && below.stream()
                        .filter(other -> other.cells().stream().anyMatch(FirstRow::isValue))
                        .allMatch(other -> Collections.disjoint(other.cells(), words));
    }

    /**
     * Whether the first row below has a label, in one of the columns of this row's words, that stands again further
     * down.
     */
    private static boolean labelsRecur(Row row, List<Row> below) {
        return IntStream.range(0, row.width())
                .filter(column -> !isValue(row.cell(column)))
                .anyMatch(column -> below.stream().skip(1).anyMatch(other -> other.cells()
                        .contains(below.get(0).cell(column))));
    }

    /**
     * Whether a row is the header's second line, such as its units or tags, by what it has below the header's labels.
     */
    static boolean continuesHeader(Row header, Row row, List<Row> below) {
        return row.width() > 1
                && !below.isEmpty()
                && row.cells().stream().noneMatch(FirstRow::isValue)
                && IntStream.range(0, row.width())
                        .anyMatch(column ->
                                holdsValues(below, column) && row.cell(column).length() > 2)
                && IntStream.range(0, row.width())
                        .filter(column -> !holdsValues(below, column))
                        .allMatch(column -> row.cell(column).isEmpty()
                                || row.cell(column).equals(header.cell(column))
                                || row.cell(column).startsWith("#"));
    }

    /** Whether one of the roles takes only numbers or dates, which a name would not fit. */
    static boolean isSettled(Roles numbered) {
        return numbered.found().stream()
                .anyMatch(role -> numbered.of(role).size() == 1 && !role.fits().test("name"));
    }

    /** Whether a row has a number or a date in most of the columns in which those below it do. */
    static boolean hasValueAboveValues(Row row, List<Row> below) {
        int[] columns = IntStream.range(0, row.width())
                .filter(column -> holdsValues(below, column))
                .toArray();
        return 2
                        * Arrays.stream(columns)
                                .filter(column -> isValue(row.cell(column)))
                                .count()
                > columns.length;
    }

    private static boolean holdsValues(List<Row> rows, int column) {
        return 2 * rows.stream().filter(row -> isValue(row.cell(column))).count() > rows.size();
    }

    private static boolean isValue(String cell) {
        return NumberText.hasShape(cell) || DateText.hasShape(cell);
    }
}
