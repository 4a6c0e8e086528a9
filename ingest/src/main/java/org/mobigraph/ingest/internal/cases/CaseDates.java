package org.mobigraph.ingest.internal.cases;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.dates.DateColumn;
import org.mobigraph.ingest.internal.dates.DateText.Span;
import org.mobigraph.ingest.internal.dates.FileNameDate;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** The days that a row of cases is for: from its column, else from the file's name. */
final class CaseDates {
    private static final Pattern ISO_WEEKS = Pattern.compile("(iso|year|calendar)?week|kw|meldewoche");
    private static final Pattern MMWR_WEEKS = Pattern.compile("(epi|mmwr|cdc)(year)?week(no|number)?");
    private static final Pattern WEEK_STARTS =
            Pattern.compile("week(start|begin|commenc|of)[a-z]*|(start|beginning)ofweek");
    private static final Pattern WEEK_ENDS = Pattern.compile("weekend[a-z]*|endofweek|targetenddate");
    private static final Pattern YEAR_AND_WEEK = Pattern.compile("(?i)(\\d{4})[-_/ ]?(?:E?W)?(\\d\\d?)(?:\\.0)?");

    /** The CDC's weeks run from Sunday, and the first of a year has four of its days or more. */
    private static final WeekFields MMWR = WeekFields.of(DayOfWeek.SUNDAY, 4);

    private final Sheet sheet;
    private final int column;
    private final int yearColumn;
    private final @Nullable WeekFields numbering;
    private final int daysBefore;
    private final int daysAfter;
    private final DateColumn dates;
    private final @Nullable LocalDate fileDate;

    CaseDates(Sheet sheet, int column, boolean monthFirst) {
        this.sheet = sheet;
        this.column = column;
        String name = Spelling.fold(sheet.name(column));
        numbering = MMWR_WEEKS.matcher(name).matches()
                ? MMWR
                : ISO_WEEKS.matcher(name).matches() ? WeekFields.ISO : null;
        daysBefore = WEEK_ENDS.matcher(name).matches() ? 6 : 0;
        daysAfter =
                WEEK_STARTS.matcher(name).matches() || (name.equals("startdate") && sheet.find("week") >= 0) ? 6 : 0;
        yearColumn = Stream.of(name.replaceFirst("week.*", "year"), "year")
                .mapToInt(sheet::find)
                .filter(found -> found >= 0 && found != column)
                .findFirst()
                .orElse(-1);
        dates = sheet.dates(column);
        Source source = sheet.file().source();
        fileDate = column >= 0
                ? null
                : FileNameDate.of(
                                source,
                                monthFirst
                                        ? ReadOptions.DateOrder.MDY
                                        : sheet.file().options().dateOrder())
                        .orElseThrow(
                                () -> source.problem("no column for 'date' was found, and its name holds none. Give"
                                        + " ‹columns› date=COLUMN."));
    }

    /** Whether the current row has no date, as when a case's is not known yet. */
    boolean isUnknown() {
        return fileDate == null
                && (Cells.namesNothing(sheet.text(column)) || sheet.text(column).equals("NA"));
    }

    Span days() {
        if (fileDate != null) {
            return new Span(fileDate, fileDate);
        }
        if (numbering != null) {
            String text = sheet.text(column);
            Matcher week = YEAR_AND_WEEK.matcher(text.length() < 3 ? sheet.text(yearColumn) + "-" + text : text);
            if (week.matches()) {
                return numbered(Integer.parseInt(week.group(1)), Integer.parseInt(week.group(2)), numbering);
            }
        }
        Span span = dates.span();
        return span.days() > 1
                ? span
                : new Span(span.first().minusDays(daysBefore), span.last().plusDays(daysAfter));
    }

    private Span numbered(int year, int week, WeekFields rule) {
        String kind = rule.equals(MMWR) ? "MMWR" : "ISO";
        LocalDate first = LocalDate.of(year, 1, 4)
                .with(TemporalAdjusters.previousOrSame(rule.getFirstDayOfWeek()))
                .plusWeeks(week - 1L);
        if (first.get(rule.weekBasedYear()) != year) {
            throw sheet.problem(Cells.quoted(sheet.text(column)) + " is not a possible week: " + year + " has no "
                    + kind + " week " + week + "."
                    + (rule.equals(MMWR) ? "" : " If these are the CDC's weeks, call the column epiweek."));
        }
        sheet.file()
                .notes()
                .add(
                        sheet.file().source(),
                        "its weeks were taken for " + kind + " weeks, which start on "
                                + Words.weekday(rule.getFirstDayOfWeek()) + ".");
        return new Span(first, first.plusDays(6));
    }
}
