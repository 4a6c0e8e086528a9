package org.mobigraph.ingest.internal.visits;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.dates.DateColumn;
import org.mobigraph.ingest.internal.dates.FileNameDate;
import org.mobigraph.ingest.internal.dates.TimeColumn;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.ingest.visits.VisitImportOptions.TimeUnit;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.arrays.IntList;
import org.mobigraph.model.internal.text.Words;

/** Reads tables of visits, which together make one cycle of days. */
final class VisitTables {
    private static final int DAY = VisitCollector.DAY;
    private static final Set<String> NOT_AVAILABLE = Set.of("NA", "NaT");
    private static final Role PERSON = Role.text("person", PeopleFile.PERSON_NAMES, Trait.REQUIRED);
    private static final Role PLACE = Role.text("place", PeopleFile.PLACE_NAMES, Trait.REQUIRED);
    private static final Role ACTIVITY = Role.text("activity", "activity activity_type act_type purpose type");
    private static final Role START = Role.of(
            "start",
            "start start_time begin arrival arrival_time enter from time_in start_min start_minute start_h start_hour",
            TimeColumn::hasShape,
            Trait.REQUIRED);
    private static final Role END = Role.of(
            "end",
            "end end_time stop departure departure_time leave exit to time_out end_min end_minute end_h end_hour",
            TimeColumn::hasShape);
    private static final Role DURATION = Role.of(
            "duration",
            "duration duration_s dur duration_min duration_minutes duration_h duration_hours",
            TimeColumn::hasShape);
    private static final Role DAY_ROLE = Role.text("day", "day daynum day_number date weekday");
    private static final Layout LAYOUT = new Layout(
            "‹columns›",
            List.of(PERSON, PLACE, ACTIVITY, START, END, DURATION, DAY_ROLE, PeopleFile.SIZE, PeopleFile.EXCHANGE),
            List.of(List.of(PERSON, PLACE, START, END), List.of(PERSON, PLACE, ACTIVITY, START, END)));

    private final VisitCollector visits;
    private final IntList persons = new IntList();
    private final IntList places = new IntList();
    private final IntList activities = new IntList();
    /** The day that a row's column or file name gives; then the day, second and length that its times give. */
    private final IntList namedDays = new IntList();

    private final IntList days = new IntList();
    private final IntList seconds = new IntList();
    private final IntList lengths = new IntList();
    private final Set<Integer> dayDifferences = new HashSet<>();
    private int latestDay;
    private boolean counted = true;

    private final TimeUnits units;
    private boolean anyHome;

    VisitTables(VisitCollector visits, @Nullable TimeUnit unit) {
        units = new TimeUnits(unit);
        this.visits = visits;
    }

    void read(TableFile file, Columns columns) {
        try (Sheet sheet = Sheet.open(file, LAYOUT, columns)) {
            if (sheet.column(END) < 0 && sheet.column(DURATION) < 0) {
                throw file.source()
                        .problem("no column for 'end' or 'duration' was found. Name one with ‹columns› end=NAME.");
            }
            if (sheet.column(ACTIVITY) < 0) {
                file.notes()
                        .add(
                                file.source(),
                                "no column for 'activity', so every visit is 'other'. If there is one, give"
                                        + " ‹columns› activity=NAME.");
            }
            readRows(sheet);
        }
    }

    private void readRows(Sheet sheet) {
        int[] column = Stream.of(PERSON, PLACE, ACTIVITY, START, END)
                .mapToInt(sheet::column)
                .toArray();
        TimeColumn starts = units.column(sheet, column[3], "start");
        TimeColumn ends = column[4] >= 0
                ? units.column(sheet, column[4], "end")
                : units.column(sheet, sheet.column(DURATION), "duration");
        IntSupplier namedDay = dayReader(sheet);
        IntConsumer rooms = PeopleFile.roomReader(sheet, visits.graph);
        String lastId = "";
        int person = -1;
        Tally open = new Tally();
        int endColumn = column[4] >= 0 ? column[4] : sheet.column(DURATION);
        while (sheet.next()) {
            if (Cells.namesNothing(sheet.text(endColumn)) || NOT_AVAILABLE.contains(sheet.text(endColumn))) {
                open.add(sheet::place);
                sheet.leaveOut("without an end");
                continue;
            }
            long start = starts.seconds();
            long length = ends.seconds() - (column[4] >= 0 ? start : 0);
            if (length < 0) {
                throw sheet.problem("the visit ends at " + Cells.quoted(sheet.text(column[4]))
                        + ", before it starts at " + Cells.quoted(sheet.text(column[3]))
                        + ". Write a time after midnight as 25:30, or with its date.");
            }
            if (length > (long) DAY * VisitGraph.MOST_DAYS) {
                throw sheet.problem("the visit lasts over " + VisitGraph.MOST_DAYS
                        + " days. Are its start and end in the same form?");
            }
            if (person < 0 || !sheet.text(column[0]).equals(lastId)) {
                lastId = sheet.label(column[0], "person");
                person = visits.graph.person(lastId);
            }
            int activity = visits.activity(
                    Cells.namesNothing(sheet.text(column[2])) ? "other" : sheet.label(column[2], "activity"));
            String id = sheet.label(column[1], "place");
            int place = visits.isTransit(activity) ? visits.graph.vehicle(id) : visits.graph.facility(id);
            rooms.accept(place);
            anyHome |= visits.isHome(activity);
            add(person, place, activity, namedDay.getAsInt(), start, (int) length);
        }
        open.report(sheet.file().notes(), "Rows left out as they have no end");
        units.saw(sheet, column[3], starts, false);
        units.saw(sheet, endColumn, ends, column[4] < 0);
    }

    private void add(int person, int place, int activity, int namedDay, long start, int length) {
        int day = (int) (start / DAY);
        persons.add(person);
        places.add(place);
        activities.add(activity);
        namedDays.add(start < TimeColumn.EPOCH_FROM ? namedDay : 0);
        days.add(day);
        seconds.add((int) (start % DAY));
        lengths.add(length);
        latestDay = Math.max(latestDay, day);
        counted &= namedDay == 0 && start < TimeColumn.EPOCH_FROM;
        if (dayDifferences.size() < 2) {
            dayDifferences.add(namedDay - day);
        }
    }

    /** A day column holds numbers, dates or weekdays; without one, a date in the file's name serves. */
    private static IntSupplier dayReader(Sheet sheet) {
        int column = sheet.column(DAY_ROLE);
        if (column < 0) {
            int day = FileNameDate.of(
                            sheet.file().source(), sheet.file().options().dateOrder())
                    .map(date -> (int) date.toEpochDay())
                    .orElse(0);
            return () -> day;
        }
        DateColumn dates = sheet.dates(column);
        Map<String, Integer> known = new HashMap<>();
        return () -> known.computeIfAbsent(sheet.text(column), text -> {
            long number = NumberText.plainWhole(text);
            if (number >= 0 && number <= VisitGraph.MOST_DAYS) {
                return (int) number;
            }
            return IntStream.range(0, 7)
                    .filter(day ->
                            text.length() > 2 && DayOfWeek.of(day + 1).name().startsWith(text.toUpperCase(Locale.ROOT)))
                    .findFirst()
                    .orElseGet(() -> (int) dates.day().toEpochDay());
        });
    }

    /**
     * Hands the visits over, split at midnight, and gives the days in the cycle. What runs past its end goes on at its
     * start, until that person's first visit. With {@code onDays}, the tables are one day that stands for those.
     */
    int finish(int @Nullable [] onDays, BitSet mentioned, Notes notes) {
        units.check(anyHome, notes);
        // Times that count from the start of the data already hold the day that the column repeats.
        boolean absolute = latestDay > 0 && dayDifferences.size() == 1;
        IntUnaryOperator dayOf = row -> days.get(row) + (absolute ? 0 : namedDays.get(row));
        IntSummaryStatistics range = IntStream.range(0, days.size()).map(dayOf).summaryStatistics();
        int firstDay = counted ? 0 : range.getMin();
        int cycle = days.size() == 0 ? 1 : range.getMax() - firstDay + 1;
        if (cycle > VisitGraph.MOST_DAYS) {
            throw new BadInputException("The visits span " + Words.count(cycle, "day") + ", and the limit is "
                    + VisitGraph.MOST_DAYS + ". Do all times have the same form?");
        }
        int[] firstStart = new int[visits.graph.personCount()];
        Arrays.fill(firstStart, cycle * DAY);
        long[] perDay = new long[cycle];
        for (int row = 0; row < days.size(); row++) {
            perDay[dayOf.applyAsInt(row) - firstDay]++;
            firstStart[persons.get(row)] =
                    Math.min(firstStart[persons.get(row)], (dayOf.applyAsInt(row) - firstDay) * DAY + seconds.get(row));
            mentioned.set(persons.get(row));
        }
        for (int row = 0; row < days.size(); row++) {
            int start = (dayOf.applyAsInt(row) - firstDay) * DAY + seconds.get(row);
            if (onDays != null) {
                visits.addToDays(
                        onDays,
                        persons.get(row),
                        places.get(row),
                        start,
                        start + lengths.get(row),
                        activities.get(row));
            } else {
                split(row, start, cycle * DAY, firstStart[persons.get(row)]);
            }
        }
        long thin = Arrays.stream(perDay)
                .filter(count -> 10 * count * cycle < days.size())
                .count();
        if (thin > 0 && onDays == null) {
            notes.add("Of the " + cycle + " days that are replayed in turn, " + thin + " have few visits or none.");
        }
        return cycle;
    }

    private void split(int row, int start, int cycleEnd, int firstStart) {
        int person = persons.get(row);
        int end = start + lengths.get(row);
        if (end == start) {
            visits.empty.add(() -> "person " + visits.graph.personId(person));
        } else if (end > cycleEnd + firstStart) {
            visits.cut.add(() -> "person " + visits.graph.personId(person));
            end = cycleEnd + firstStart;
        }
        for (int from = start; from < end; from = (from / DAY + 1) * DAY) {
            int shift = from < cycleEnd ? 0 : cycleEnd;
            visits.add(
                    person,
                    places.get(row),
                    from - shift,
                    Math.min(end, (from / DAY + 1) * DAY) - shift,
                    activities.get(row));
        }
    }
}
