package org.mobigraph.ingest.internal.flows;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.dates.DateText.Span;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.ingest.internal.zones.Zoning;
import org.mobigraph.model.internal.text.Spelling;

/** Streams lists of flows, or of single trips, into a spool. */
final class FlowList {
    private static final int LONGEST_RANGE = 31;

    private final FlowImportOptions options;
    private final RegionNumbering regions;
    private final FlowSpool spool;
    private final FlowTallies tallies;
    private final Set<String> margins;
    private final @Nullable Zoning zoning;
    private final @Nullable DayNumbers dayNumbers;

    FlowList(
            FlowImportOptions options,
            RegionNumbering regions,
            FlowSpool spool,
            FlowTallies tallies,
            @Nullable Zoning zoning,
            Set<String> margins) {
        this.margins = margins;
        this.options = options;
        this.regions = regions;
        this.spool = spool;
        this.tallies = tallies;
        this.zoning = zoning;
        dayNumbers = options.date() == null ? null : new DayNumbers(options.date());
    }

    /** {@code fileDate} gives the day of a file without a date column, or null. */
    void read(Sheet sheet, @Nullable Publisher publisher, Supplier<@Nullable LocalDate> fileDate) {
        FlowEnd start = new FlowEnd(sheet, true, zoning, publisher);
        FlowEnd end = new FlowEnd(sheet, false, zoning, publisher);
        start.dropCodesUnlike(end);
        end.dropCodesUnlike(start);
        int countColumn = sheet.column(FlowRoles.TRIPS);
        NumberColumn counts = sheet.numbers("count", countColumn);
        Supplier<Span> dates = dates(sheet);
        refuseSingleTrips(sheet, countColumn);
        if (options.countRows() && sheet.find("trips") >= 0) {
            sheet.file()
                    .notes()
                    .add(
                            sheet.file().source(),
                            "it has a column 'trips', but with ‹countRows› each row counts as one.");
        }
        int yearColumn = dates != null || sheet.picksBy(sheet.find("year")) ? -1 : sheet.find("year");
        LocalDate onlyDay = dates == null ? fileDate.get() : null;
        List<FlowSpool.Day> days = List.of();
        boolean mayRepeat = countColumn >= 0 && (zoning == null || sheet.column(FlowRoles.ORIGIN) >= 0);
        Object when = onlyDay == null ? "" : onlyDay;
        while (sheet.next()) {
            tallies.rows++;
            if (yearColumn >= 0 && onlyDay == null) {
                tallies.sawYear(sheet.text(yearColumn));
            }
            String from = start.id();
            String to = end.id();
            if (!isPlace(start, from, sheet) || !isPlace(end, to, sheet)) {
                continue;
            }
            int origin = number(start, from, sheet);
            int destination = number(end, to, sheet);
            double count = countColumn < 0 ? 1 : tallies.count(sheet, counts, countColumn);
            Span span = dates == null ? null : dates.get();
            if (days.isEmpty()
                    || (span != null && !span.first().equals(when))
                    || days.size() != (span == null ? 1 : span.days())) {
                days = span == null ? List.of(spool.day(onlyDay)) : daysOf(span, sheet);
                when = span == null ? when : span.first();
            }
            if (tallies.add(days, origin, destination, count, sheet)) {
                start.describe(origin, regions);
                end.describe(destination, regions);
                if (mayRepeat) {
                    tallies.repeats.watch(sheet, from, to, when, countColumn);
                }
            }
        }
    }

    /** Null if there is no column of dates. */
    private @Nullable Supplier<Span> dates(Sheet sheet) {
        int column = sheet.column(FlowRoles.DATE);
        if (column < 0) {
            return null;
        }
        boolean numbered = DayNumbers.areIn(sheet, column);
        DayNumbers days = dayNumbers;
        if (numbered != (days != null)) {
            throw sheet.file()
                    .source()
                    .problem((numbered
                                    ? "its column " + sheet.describe(column)
                                            + " has numbers, and no dates. If they count days, give the"
                                            + " first day's date with ‹date›."
                                    : "it has a date column, so ‹date› does not apply.")
                            + " To pass it over, give ‹columns› date=none.");
        }
        return days == null ? sheet.dates(column)::span : () -> days.of(sheet, column);
    }

    /** Rows at odd minutes are records of trips, and a number beside them that nothing calls a count is not one. */
    private void refuseSingleTrips(Sheet sheet, int countColumn) {
        int dateColumn = sheet.column(FlowRoles.DATE);
        boolean guessed = countColumn >= 0
                && options.columns().columnFor(FlowRoles.TRIPS.name()).isEmpty()
                && !FlowRoles.TRIPS.usualNames().contains(Spelling.fold(sheet.name(countColumn)));
        if (guessed
                && dateColumn >= 0
                && sheet.sample().stream()
                        .anyMatch(row -> DateText.stamp(row.cell(dateColumn)).seconds() % 300 > 0
                                && DateText.stamp(row.cell(dateColumn)).seconds() < 86_340)) {
            throw sheet.file()
                    .source()
                    .problem("its times suggest that each row is one trip. If so, give ‹countRows›. If column "
                            + sheet.describe(countColumn) + " counts trips, give ‹columns› trips=" + (countColumn + 1)
                            + ".");
        }
    }

    private boolean isPlace(FlowEnd end, String id, Sheet sheet) {
        if (zoning == null && (regions.met(id) != null || regions.lists(id))) {
            return true;
        }
        if (Cells.namesNothing(id)) {
            if (!options.skipUnknown()) {
                throw end.missing(id);
            }
            tallies.emptyEnds.add(sheet::place);
            sheet.leaveOut("with an empty end");
            return false;
        }
        // The first test spares millions of codes the second.
        if ((!Character.isDigit(id.charAt(0)) && Cells.isTotal(id)) || (!margins.isEmpty() && margins.contains(id))) {
            tallies.totals.add(() -> Cells.quoted(id) + " in " + sheet.place());
            sheet.leaveOut("of totals");
            return false;
        }
        if (end.isNoPlace(id)) {
            tallies.noPlaces.add(() -> Cells.quoted(id) + " in " + sheet.place());
            sheet.leaveOut("with a code for no place");
            return false;
        }
        return true;
    }

    private int number(FlowEnd end, String id, Sheet sheet) {
        if (id.equals(FlowEnd.OUTSIDE)) {
            return RegionNumbering.SKIPPED;
        }
        String region = end.region(id);
        if (region == null) {
            if (!options.skipUnknown()) {
                throw sheet.problem(Cells.quoted(id)
                        + " is not in the crosswalk. Add it there, or leave such rows out with ‹skipUnknown›.");
            }
            return RegionNumbering.SKIPPED;
        }
        Integer number = regions.met(region);
        return number != null ? number : regions.number(region, sheet::problem);
    }

    private List<FlowSpool.Day> daysOf(Span span, Sheet sheet) {
        if (span.days() == 1) {
            return List.of(spool.day(span.first()));
        }
        if (span.days() > LONGEST_RANGE) {
            throw sheet.problem("the range of " + span.days()
                    + " days is longer than a month. Import such totals without a date, with ‹columns› date=none.");
        }
        sheet.file()
                .notes()
                .add(
                        sheet.file().source(),
                        "counts are totals over a range of days, and were spread evenly over them.");
        return span.first().datesUntil(span.last().plusDays(1)).map(spool::day).toList();
    }
}
