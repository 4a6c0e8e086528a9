package org.mobigraph.ingest.internal.header;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Spelling;

/** Tells the headers that have a column for each day, or for each region. */
public final class WideHeaders {
    private WideHeaders() {}

    /** Dates above counts. A row of data may hold several dates too, but then so does the next. */
    public static boolean isDayHeader(Row header, Row next) {
        int[] days = dayColumns(header);
        return days.length > 0
                && Arrays.stream(days).noneMatch(day -> DateText.hasShape(next.cell(day)))
                && (days.length > 2
                        || (days[0] > 0 && Arrays.stream(days).allMatch(day -> NumberText.hasShape(next.cell(day)))));
    }

    public static int[] dayColumns(Row header) {
        return IntStream.range(0, header.width())
                .filter(column -> DateText.hasShape(bare(header.cell(column))))
                .toArray();
    }

    /** R puts an X before a column's name that starts with a digit, and points in place of hyphens and slashes. */
    public static String bare(String name) {
        return name.replaceFirst("^X(\\d{4})\\.(\\d\\d)\\.(\\d\\d)$", "$1-$2-$3")
                .replaceFirst("^X(\\d\\d?)\\.(\\d\\d?)\\.(\\d\\d|\\d{4})$", "$1/$2/$3")
                .replaceFirst("^X(?=\\d+$)", "");
    }

    /** Regions above counts, with the date in a column that has none. */
    public static boolean isRegionHeader(Row header, Row next, Predicate<String> isRegion, Role counts) {
        return Arrays.stream(dayColumns(header)).allMatch(day -> isRegion.test(header.cell(day)))
                && next.cells().stream()
                        .noneMatch(
                                cell -> !NumberText.hasShape(cell) && !DateText.hasShape(cell) && isRegion.test(cell))
                && dayColumns(next).length > 0
                && IntStream.range(0, header.width())
                        .anyMatch(column -> NumberText.hasShape(next.cell(column))
                                && !DateText.hasShape(next.cell(column))
                                && isRegion.test(bare(header.cell(column))))
                && (header.cells().stream().map(Spelling::fold).noneMatch(counts.usualNames()::contains)
                        || header.cells().stream()
                                        .filter(name -> !isRegion.test(bare(name)))
                                        .count()
                                <= 1);
    }
}
