package org.mobigraph.ingest.internal.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.NumberText;

/**
 * Settles how a text is split into cells, by its shape alone. More than one way is left only if the shape allows them.
 */
final class Separators {
    /** On a tie the earlier wins: commas also stand in numbers, and spaces in names. */
    private static final List<Character> USUAL = List.of('\t', ';', '|', ',');

    /** A separator that no text holds, for a file of one column. */
    private static final char NONE = 0x1f;

    /** The longest stretch of rows that have one number of cells, above one. */
    private record Run(long first, long last, int cells) {
        static Run of(Reading reading) {
            Run longest = new Run(0, -1, 0);
            Run run = longest;
            for (Row row : reading.start()) {
                run = new Run(
                        row.cells().size() == run.cells ? run.first : row.line(),
                        row.line(),
                        row.cells().size());
                longest = run.cells > 1 && run.last - run.first > longest.last - longest.first ? run : longest;
            }
            return longest;
        }

        /** Whether this splits the other's rows at least as finely, and the header above them too. */
        boolean outdoes(Run other, boolean otherIsSpaces) {
            return first < other.first && last >= other.last && (otherIsSpaces || cells > other.cells);
        }
    }

    private Separators() {}

    /** The likeliest first. */
    static List<Reading> readings(String sample, Function<Character, Reading> split) {
        List<Reading> all = USUAL.stream()
                .filter(separator -> sample.indexOf(separator) >= 0)
                .map(split)
                .sorted(Comparator.comparingLong(Reading::evenRows).reversed())
                .collect(Collectors.toCollection(ArrayList::new));
        Reading spaced = split.apply(' ');
        all.add(!all.isEmpty() && 2 * all.get(0).evenRows() > spaced.evenRows() ? all.size() : 0, spaced);
        long most = all.stream().mapToLong(Reading::evenRows).max().orElseThrow();
        List<Reading> readings = all.stream()
                .filter(reading -> 3 * reading.evenRows() >= 2 * most
                        || (!reading.equals(spaced)
                                && 2 * reading.evenRows() > reading.start().size()))
                .filter(reading ->
                        all.stream().noneMatch(other -> Run.of(other).outdoes(Run.of(reading), reading.equals(spaced))))
                .collect(Collectors.toCollection(ArrayList::new));
        Reading whole = split.apply(NONE);
        // With a space in its header alone, as in "Distance (km)", a file has one column.
        if (all.stream()
                        .allMatch(reading ->
                                2 * reading.evenRows() < reading.start().size())
                || readings.isEmpty()) {
            readings.add(0, whole);
        } else if (isOneColumnOfValues(whole) || whole.start().size() < 3) {
            readings.add(whole);
        }
        return readings;
    }

    /** As of "1,5" or "March 2, 2020". */
    private static boolean isOneColumnOfValues(Reading whole) {
        return 2
                        * whole.start().stream()
                                .map(row -> row.cell(0))
                                .filter(line -> NumberText.hasShape(line) || DateText.hasShape(line))
                                .count()
                >= whole.start().size();
    }
}
