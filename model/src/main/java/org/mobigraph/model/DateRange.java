package org.mobigraph.model;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** The days from a first to a last, both included. */
public record DateRange(LocalDate first, LocalDate last) {
    public DateRange {
        if (last.isBefore(first)) {
            throw new BadInputException("The range " + first + ".." + last + " ends before it starts.");
        }
    }

    public static DateRange of(WeekId week) {
        if (week.isStatic()) {
            throw new BadInputException("A static network has no dates, and this needs daily flows.");
        }
        return new DateRange(week.monday(), week.monday().plusDays(6));
    }

    /** Reads "2019-03-01..2019-03-31". An end may be a week, and one day or week stands for itself. */
    public static DateRange parse(String text) {
        String[] ends = text.split("\\.\\.", 2);
        return new DateRange(end(ends[0]).first, end(ends[ends.length - 1]).last);
    }

    private static DateRange end(String text) {
        try {
            return new DateRange(LocalDate.parse(text), LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            return WeekId.tryParse(text)
                    .filter(week -> !week.isStatic())
                    .map(DateRange::of)
                    .orElseThrow(() -> new BadInputException(
                            "'" + text + "' is not a date. Write a range as 2019-03-01..2019-03-31."));
        }
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    @Override
    public String toString() {
        return first + ".." + last;
    }
}
