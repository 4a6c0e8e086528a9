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

    /** The lines that titles, footnotes and their gaps may take. */
    private static final int SAMPLE_TITLES = 6;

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

        /**
         * Whether the other's separator only stands inside this one's cells. A {@code likelier} one is in fewer texts.
         */
        boolean outdoes(Run other, boolean likelier, boolean otherIsSpaces) {
            boolean covers = cells > 1 && first <= other.first && last >= other.last;
            // A title or a footnote can have as many words as a row, but seldom as many separators.
            long slack = otherIsSpaces ? SAMPLE_TITLES : 1;
            boolean nearly = cells >= other.cells
                    && last > first
                    && first <= other.first + slack
                    && last >= other.last - slack
                    && last - first >= other.last - other.first - slack;
            return (covers && first < other.first && cells > other.cells)
                    || (likelier && (nearly || (covers && (!otherIsSpaces || first < other.first))));
        }
    }

    private Separators() {}

    /** The likeliest first. */
    static List<Reading> readings(String sample, Function<Character, Reading> split) {
        List<Reading> ranked = USUAL.stream()
                .filter(separator -> sample.indexOf(separator) >= 0)
                .map(split)
                .toList();
        List<Reading> all = ranked.stream()
                .sorted(Comparator.comparingLong(Reading::evenRows).reversed())
                .collect(Collectors.toCollection(ArrayList::new));
        Reading spaced = split.apply(' ');
        all.add(!all.isEmpty() && 2 * all.get(0).evenRows() > spaced.evenRows() ? all.size() : 0, spaced);
        List<Reading> left = all.stream()
                .filter(reading -> all.stream().noneMatch(other -> Run.of(other)
                        .outdoes(
                                Run.of(reading),
                                !other.equals(spaced)
                                        && (reading.equals(spaced) || ranked.indexOf(other) < ranked.indexOf(reading)),
                                reading.equals(spaced))))
                .toList();
        long most = left.stream().mapToLong(Reading::evenRows).max().orElse(0);
        List<Reading> readings = left.stream()
                .filter(reading -> 3 * reading.evenRows() >= 2 * most
                        || (!reading.equals(spaced)
                                && 2 * reading.evenRows() > reading.start().size()))
                .collect(Collectors.toCollection(ArrayList::new));
        Reading whole = split.apply(NONE);
        // With a space in its header alone, as in "Distance (km)", a file has one column.
        if (all.stream()
                        .allMatch(reading ->
                                2 * reading.evenRows() < reading.start().size())
                || readings.isEmpty()) {
            readings.add(
                    most > 1 && !readings.get(0).equals(spaced) && !isOneColumnOfValues(whole) ? readings.size() : 0,
                    whole);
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
