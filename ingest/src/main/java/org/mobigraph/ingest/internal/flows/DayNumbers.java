package org.mobigraph.ingest.internal.flows;

import java.time.LocalDate;
import java.util.Optional;
import org.mobigraph.ingest.internal.dates.DateText.Span;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;

/**
 * Dates for a column that only counts the days. The count starts at 0 if the first file has such a day, and else at 1.
 */
final class DayNumbers {
    /** A larger number is more likely a year, or a spreadsheet's date. */
    private static final int LAST = 1500;

    private final LocalDate firstDate;
    private int firstNumber = -1;

    DayNumbers(LocalDate firstDate) {
        this.firstDate = firstDate;
    }

    static boolean areIn(Sheet sheet, int column) {
        return column >= 0
                && !sheet.sample().isEmpty()
                && sheet.sample().stream().filter(row -> row.width() > 1).allMatch(row -> isNumber(row.cell(column)));
    }

    private static boolean isNumber(String text) {
        return NumberText.plainWhole(text) >= 0 && NumberText.plainWhole(text) <= LAST;
    }

    Span of(Sheet sheet, int column) {
        if (firstNumber < 0) {
            firstNumber = sheet.firstEvidence(
                            new int[] {column}, text -> Optional.of(0).filter(zero -> NumberText.plainWhole(text) == 0))
                    .orElse(1);
            sheet.file().notes().add("Day " + firstNumber + " was taken for " + firstDate + ".");
        }
        long number = NumberText.plainWhole(sheet.text(column));
        if (number < firstNumber || number > LAST) {
            throw sheet.problem(Cells.quoted(sheet.text(column)) + " is no number of a day from " + firstNumber + " to "
                    + LAST + ".");
        }
        LocalDate day = firstDate.plusDays(number - firstNumber);
        return new Span(day, day);
    }
}
