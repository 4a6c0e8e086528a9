package org.mobigraph.ingest.internal.dates;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions.DateOrder;
import org.mobigraph.ingest.internal.dates.DateText.Span;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.VisitGraph;

/** Reads a column's dates. Whether 03/04/2020 is in March is settled from the whole column, or asked. */
public final class DateColumn {
    private static final int REMEMBERED = 10_000;

    /** The years from 2000 to 2049, as a spreadsheet counts their days. */
    private static final int FIRST_SERIAL = 36_526;

    private static final int LAST_SERIAL = 54_788;

    private final Sheet sheet;
    private final int column;
    private final Map<String, Span> parsed = new HashMap<>();
    private @Nullable DateOrder order;
    private @Nullable Span epochDay;

    public DateColumn(Sheet sheet, int column) {
        this.sheet = sheet;
        this.column = column;
        order = sheet.file().options().dateOrder();
    }

    public String text() {
        return sheet.text(column);
    }

    /** The current row's day or range of days. */
    public Span span() {
        String text = sheet.text(column);
        long number = text.length() < DateText.EPOCH_DIGITS || text.charAt(4) == '-' ? -1 : DateText.epochSeconds(text);
        if (number < 0) {
            return spanOf(DateText.withoutClock(text));
        }
        long day = number / VisitGraph.DAY_SECONDS;
        if (epochDay == null || epochDay.first().toEpochDay() != day) {
            if (epochDay == null) {
                sheet.file()
                        .notes()
                        .add(sheet.file().source(), "the times count from 1970, and their days were taken in UTC.");
            }
            epochDay = new Span(LocalDate.ofEpochDay(day), LocalDate.ofEpochDay(day));
        }
        return epochDay;
    }

    public LocalDate day() {
        Span span = span();
        if (span.days() > 1) {
            throw sheet.problem(Cells.quoted(sheet.text(column)) + " is a range, but one day is needed.");
        }
        return span.first();
    }

    /** The day of a text from this column, such as the date part of a timestamp. */
    public LocalDate dayOf(String text) {
        return spanOf(text).first();
    }

    public boolean knows(String text) {
        return parsed.containsKey(text);
    }

    private Span spanOf(String text) {
        Span span = parsed.get(text);
        if (span == null) {
            span = parse(text);
            if (parsed.size() == REMEMBERED) {
                parsed.clear();
            }
            parsed.put(text, span);
        }
        return span;
    }

    private Span parse(String text) {
        long serial = NumberText.plainWhole(text);
        if (serial >= FIRST_SERIAL && serial <= LAST_SERIAL) {
            LocalDate day = LocalDate.of(1899, 12, 30).plusDays(serial);
            sheet.file()
                    .notes()
                    .add(
                            sheet.file().source(),
                            "the numbers in " + sheet.describe(column)
                                    + " were taken for a spreadsheet's dates, in which 43831 is 2020-01-01.");
            return new Span(day, day);
        }
        Optional<Span> dayFirst = DateText.parse(text, DateOrder.DMY);
        if (dayFirst.equals(DateText.parse(text, DateOrder.MDY))) {
            return dayFirst.orElseThrow(() -> sheet.problem(Cells.quoted(text)
                    + (DateText.hasShape(text)
                            ? " is not a possible date."
                            : " is not a date. Write it as 2020-03-02.")));
        }
        if (order == null) {
            order = DateText.evidence(text)
                    .or(() -> sheet.firstEvidence(new int[] {column}, DateText::evidence))
                    .orElseThrow(() -> sheet.problem(ambiguity(text)));
        }
        String rule = order == DateOrder.DMY ? "day" : "month";
        return DateText.parse(text, order)
                .orElseThrow(() -> sheet.problem(Cells.quoted(text) + " is not a possible date with the " + rule
                        + " first, as the others have it."));
    }

    /** The days that the names of a header stand for, with their order settled among them, or else the usual one. */
    public static List<Span> ofHeader(List<String> names, TableFile file, long line, @Nullable DateOrder usual) {
        Optional<DateOrder> order = Optional.ofNullable(file.options().dateOrder())
                .or(() -> names.stream()
                        .flatMap(name -> DateText.evidence(name).stream())
                        .findFirst())
                .or(() -> Optional.ofNullable(usual));
        return names.stream()
                .map(name -> {
                    if (order.isEmpty()
                            && !DateText.parse(name, DateOrder.DMY).equals(DateText.parse(name, DateOrder.MDY))) {
                        throw file.source().problem(line, ambiguity(name));
                    }
                    return DateText.parse(name, order.orElse(DateOrder.DMY)).orElseThrow(() -> file.source()
                            .problem(line, Cells.quoted(name) + " is not a possible date."));
                })
                .toList();
    }

    static String ambiguity(String text) {
        return "the date " + Cells.quoted(text) + " could have the day or the month first, and nothing says which."
                + " Give ‹dateOrder› dmy or ‹dateOrder› mdy.";
    }
}
