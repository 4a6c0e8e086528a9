package org.mobigraph.ingest.internal.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.dates.DateColumn;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.dates.DateText.Span;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Repeats;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.header.WideHeaders;
import org.mobigraph.ingest.internal.regions.AliasTemplate;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.rows.TableShape;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** Reads tables of cases with a row for each region and day, a column for each day, or a column for each region. */
public final class CaseReader {

    private static final Role REGION =
            Role.text("region", "region region_id id fips geoid ags county province location name");
    private static final Role DATE = Role.of(
            "date",
            "date day time report_date datum data fecha start_date week year_week iso_week week_start epiweek mmwr_week"
                    + " week_end week_ending week_ending_date week_end_date week_start_date week_beginning"
                    + " target_end_date",
            DateText::hasShape,
            Trait.BY_VALUES);
    private static final Role CASES = Role.number(
                    "cases", "cases new_cases count confirmed value n", Trait.REQUIRED, Trait.UNRANKED, Trait.BY_VALUES)
            .neverNamed("(epi|mmwr|iso)?(year|week)|month|age|lat(itude)?|lon(g|gitude)?"
                    + "|population|state|province|district|county|region|municipality|zone|area"
                    + "|.*deaths|.*(fips|code|id)");
    private static final List<List<Role>> ORDERS = List.of(List.of(REGION, DATE, CASES), List.of(DATE, REGION, CASES));
    private static final Layout LAYOUT = new Layout("‹columns›", List.of(REGION, DATE, CASES), ORDERS);
    private static final Pattern SPEAKS_OF_TOTALS = Pattern.compile("(?i).*(tot|cum|kum|confirmed).*");

    private final Regions regions;
    private final Columns chosen;
    private final ReadOptions options;
    private final Notes notes;
    private final RegionLookup lookup;
    private final Repeats repeats = new Repeats("a region and a date");
    private final UnplacedCases unplaced = new UnplacedCases();
    private final Set<String> unknownColumns = new LinkedHashSet<>();
    private Set<Integer> reported = Set.of();
    private final Tally withdrawn = new Tally();
    private final Tally undated = new Tally();
    private boolean mayBeTotals;
    private long rows;

    public CaseReader(Regions regions, Columns chosen, ReadOptions options, Notes notes) {
        this.regions = regions;
        this.chosen = chosen;
        this.options = options;
        this.notes = notes;
        lookup = new RegionLookup(regions);
        LAYOUT.check(chosen);
    }

    /** With {@code cumulative}, counts are running totals, and the first day only sets the level. */
    public CaseCounts read(List<Source> sources, boolean cumulative, Progress progress) {
        CasePublisher first = publisher(TableFile.of(sources.get(0), options, notes));
        if (first != null && cumulative && !first.cumulative) {
            throw sources.get(0)
                    .problem("these are " + first.title + ", which are no running totals. Leave out ‹cumulative›.");
        }
        CaseSeries series = new CaseSeries(regions, cumulative || (first != null && first.cumulative));
        for (int done = 0; done < sources.size(); done++) {
            TableFile file = TableFile.of(sources.get(done), options, notes);
            CasePublisher publisher = publisher(file);
            if (!cumulative && (publisher != null && publisher.cumulative) != series.isCumulative()) {
                throw file.source()
                        .problem("it has another layout than " + sources.get(0).name()
                                + ", so one may hold running totals and the other new cases. Import them"
                                + " one after the other.");
            }
            read(file, publisher, series);
            progress.report("Reading", done + 1L, sources.size());
        }
        notes.conditions().refuseUnmet(chosen);
        if (series.isEmpty()) {
            throw noMatch(
                    sources.get(0),
                    "none of its rows is for a region of this data set, whose ids are " + Words.some(regions.ids())
                            + ".");
        }
        reported = series.reported();
        if (first == CasePublisher.RKI) {
            series.fillGaps();
        }
        report(series);
        return series.finish(mayBeTotals, first != null, notes);
    }

    /** The regions without any row, each with the nearest of the labels that were left out. */
    public Table unmatched() {
        List<String> labels = Stream.concat(unplaced.labels().stream(), unknownColumns.stream())
                .toList();
        return AliasTemplate.of(
                regions,
                region -> !reported.contains(region),
                region -> Spelling.nearest(regions.get(region).name(), labels, 3));
    }

    private BadInputException noMatch(Source file, String why) {
        return AliasTemplate.refusal(file.name() + ": " + why, unmatched());
    }

    public long rows() {
        return rows;
    }

    /** A user who names the column of counts also says what they are. */
    private @Nullable CasePublisher publisher(TableFile file) {
        return CasePublisher.of(file)
                .filter(publisher -> chosen.columnFor(CASES.name()).isEmpty())
                .orElse(null);
    }

    private void report(CaseSeries series) {
        if (!series.isCumulative()
                && repeats.spansFiles()
                && !repeats.firstCopy().isEmpty()
                && repeats.differInNothing()) {
            throw new BadInputException(repeats.firstCopy()
                    + ": another file has the same row, so its cases would count twice. Give files that"
                    + " do not overlap.");
        }
        if (!series.isCumulative()
                && repeats.repeatTheirCounts()
                && chosen.conditions().isEmpty()) {
            throw new BadInputException(
                    "Rows repeat a region and a date with the very same counts, so their sum would count twice."
                            + repeats.cause());
        }
        if (!series.isCumulative() && repeats.any()) {
            notes.add("Rows repeat a region and a date, and were summed." + repeats.cause());
        }
        unplaced.report(notes);
        undated.report(notes, "Rows left out as they have no date");
        if (!unknownColumns.isEmpty()) {
            notes.add("Columns left out, as they name no region of the data set: "
                    + Words.some(unknownColumns.stream().map(Cells::quoted).toList()) + ".");
        }
        withdrawn.report(notes, "Rows left out as withdrawn (NeuerFall is -1)");
    }

    private void read(TableFile file, @Nullable CasePublisher publisher, CaseSeries series) {
        if (publisher != null) {
            notes.add(
                    file.source(),
                    "read as " + publisher.title + (publisher.cumulative ? ", which are running totals." : "."));
        }
        for (Reading reading : file.readings()) {
            int candidates =
                    Math.min(reading.headerCandidates().size(), reading.start().size() - 1);
            for (int top = 0; top < candidates; top++) {
                Row header = reading.start().get(top);

                if (publisher == null
                        && chosen.columnFor(REGION.name()).isEmpty()
                        && WideHeaders.isRegionHeader(
                                header, reading.start().get(top + 1), name -> lookup.find(name) >= 0, CASES)) {
                    readByRegion(Sheet.below(file, reading, top, chosen), series);
                    return;
                }
                if (WideHeaders.isDayHeader(header, reading.start().get(top + 1))) {
                    readByDay(Sheet.below(file, reading, top, chosen), header, publisher, series);
                    return;
                }
            }
        }
        refuseUnknownRegionColumns(file);
        Columns columns = publisher == null ? chosen : publisher.complete(chosen);
        readList(Sheet.open(file, LAYOUT, withRegion(file, columns)), publisher, series);
    }

    /** Dates beside several columns of numbers, and no word in any row, are a table with a column for each region. */
    private void refuseUnknownRegionColumns(TableFile file) {
        Reading reading = file.readings().get(0);
        int top = reading.headerCandidates().size() - 1;
        if (top < 0
                || top + 1 >= reading.start().size()
                || chosen.columnFor(REGION.name()).isPresent()) {
            return;
        }
        Row header = reading.start().get(top);
        List<Row> below = reading.start().subList(top + 1, reading.start().size());
        if (header.width() > 2
                && new TableShape(reading.start()).namesValues(header)
                && WideHeaders.dayColumns(below.get(0)).length > 0
                && header.cells().stream()
                        .map(Spelling::fold)
                        .noneMatch(name -> CASES.usualNames().contains(name) || RegionLookup.speaksOfRegions(name))
                && below.stream()
                        .flatMap(row -> row.cells().stream())
                        .allMatch(cell -> cell.isEmpty() || NumberText.hasShape(cell) || DateText.hasShape(cell))) {
            unknownColumns.addAll(header.cells());
            throw noMatch(
                    file.source(),
                    "no column names a region of this data set. Its columns are " + Words.some(header.cells())
                            + ", and the data set has " + Words.some(regions.ids())
                            + ". If a column holds the regions' ids, give ‹columns› region=COLUMN.");
        }
    }

    /** The columns, with the one that names most regions unless another is given. */
    private Columns withRegion(TableFile file, Columns columns) {
        try (Sheet sheet =
                Sheet.open(new TableFile(file.source(), file.readings(), options, new Notes()), LAYOUT, columns)) {
            if (sheet.names().isEmpty() || columns.columnFor(REGION.name()).isPresent()) {
                return columns;
            }
            int column = regionColumn(
                    sheet,
                    sheet.columns().stream()
                            .filter(each -> each == sheet.column(REGION) || !sheet.uses(each))
                            .toList());
            String name = sheet.name(column).matches("[^,\\d][^,]*") && sheet.find(sheet.name(column)) == column
                    ? sheet.name(column)
                    : String.valueOf(column + 1);
            return column < 0 || column == sheet.column(REGION)
                    ? columns
                    : columns.orElse(Columns.parse("region=" + name));
        }
    }

    private void readList(Sheet table, @Nullable CasePublisher publisher, CaseSeries series) {
        try (Sheet sheet = table) {
            int countColumn = sheet.column(CASES);
            int dateColumn = sheet.column(DATE);
            int regionColumn = sheet.column(REGION);
            List<Integer> free = sheet.columns().stream()
                    .filter(column -> !sheet.uses(column))
                    .toList();
            mayBeTotals |= SPEAKS_OF_TOTALS.matcher(sheet.name(countColumn)).matches();
            CaseDates dates = new CaseDates(sheet, dateColumn, publisher == CasePublisher.JOHNS_HOPKINS_DAILY);
            NumberColumn counts = sheet.numbers("count", countColumn);
            CaseRows target = new CaseRows(sheet, free, series, repeats, publisher != null);
            Namesakes namesakes = new Namesakes(
                    sheet,
                    regionColumn,
                    free,
                    countColumn,
                    again -> {
                        CaseDates own =
                                new CaseDates(again, dateColumn, publisher == CasePublisher.JOHNS_HOPKINS_DAILY);
                        return () ->
                                own.isUnknown() ? LocalDate.EPOCH : own.days().first();
                    },
                    lookup,
                    regions);
            int withdrawnColumn = publisher == null ? -1 : publisher.withdrawnColumn(sheet);
            while (sheet.next()) {
                int region = region(sheet, regionColumn, publisher);
                if (sheet.text(withdrawnColumn).equals("-1")) {
                    withdrawn.add(sheet::place);
                    sheet.leaveOut("of withdrawn cases");
                } else if (region < 0) {
                    unplaced.add(sheet, regionColumn, new int[] {countColumn}, series.isCumulative());
                } else if (dates.isUnknown()) {
                    undated.add(sheet::place);
                    sheet.leaveOut("without a date");
                } else if (namesakes.keeps()) {
                    List<String> part = target.part(region);
                    Span day = dates.days();
                    target.watch(region, part, day, countColumn);
                    target.add(
                            region,
                            lookup.alias(sheet.text(regionColumn)),
                            part,
                            day,
                            countAt(sheet, counts, countColumn));
                }
            }
        }
    }

    private void readByDay(Sheet table, Row header, @Nullable CasePublisher publisher, CaseSeries series) {
        try (Sheet sheet = table) {
            int[] days = WideHeaders.dayColumns(header);
            ReadOptions.DateOrder order = publisher == null ? null : ReadOptions.DateOrder.MDY;
            List<Span> dates = DateColumn.ofHeader(
                    Arrays.stream(days)
                            .mapToObj(column -> WideHeaders.bare(header.cell(column)))
                            .toList(),
                    sheet.file(),
                    header.line(),
                    order);
            List<Integer> free = new ArrayList<>(sheet.columns().stream()
                    .filter(column -> Arrays.binarySearch(days, column) < 0)
                    .toList());
            int regionColumn = chosen.columnFor(REGION.name())
                    .map(name -> sheet.require(name))
                    .orElseGet(() -> regionColumn(sheet, free));
            free.remove(Integer.valueOf(regionColumn));
            notes.explain(
                    "cases by day",
                    () -> List.of(sheet.file().source().fileName() + ": a column for each of "
                            + Words.count(days.length, "date") + " from "
                            + dates.get(0).first() + ", and the region in column "
                            + sheet.describe(regionColumn) + "."));
            NumberColumn counts = sheet.numbers("count", days);
            Namesakes namesakes = new Namesakes(
                    sheet, regionColumn, free, days[days.length - 1], again -> dates.get(0)::first, lookup, regions);
            CaseRows target = new CaseRows(
                    sheet,
                    free,
                    series,
                    repeats.ignoring(Arrays.stream(days).mapToObj(header::cell).toList()),
                    publisher != null);
            while (sheet.next()) {
                int region = region(sheet, regionColumn, publisher);
                if (region < 0) {
                    unplaced.add(
                            sheet,
                            regionColumn,
                            series.isCumulative() ? new int[] {days[days.length - 1]} : days,
                            series.isCumulative());
                    continue;
                }
                if (!namesakes.keeps()) {
                    continue;
                }
                String alias = lookup.alias(sheet.text(regionColumn));
                List<String> part = target.part(region);
                target.watch(region, part, dates.get(0), days[0]);
                for (int day = 0; day < days.length; day++) {
                    target.add(region, alias, part, dates.get(day), countAt(sheet, counts, days[day]));
                }
            }
        }
    }

    private void readByRegion(Sheet table, CaseSeries series) {
        try (Sheet sheet = table) {
            int dateColumn = chosen.columnFor(DATE.name())
                    .map(sheet::require)
                    .orElseGet(() -> WideHeaders.dayColumns(sheet.sample().get(0))[0]);
            int[] regionOf = sheet.names().stream()
                    .mapToInt(name -> lookup.find(WideHeaders.bare(name)))
                    .toArray();
            int[] columns = IntStream.range(0, regionOf.length)
                    .filter(column -> column != dateColumn && regionOf[column] >= 0)
                    .toArray();
            IntStream.range(0, regionOf.length)
                    .filter(column -> column != dateColumn
                            && regionOf[column] < 0
                            && !sheet.name(column).isEmpty())
                    .forEach(column -> unknownColumns.add(sheet.name(column)));
            notes.explain(
                    "cases by region",
                    () -> List.of(sheet.file().source().fileName() + ": a column for each of "
                            + Words.count(columns.length, "region") + ", and the date in column "
                            + sheet.describe(dateColumn) + "."));
            if (columns.length == 0) {
                throw sheet.file().source().problem("no column but the date's is named after a region.");
            }
            CaseDates dates = new CaseDates(sheet, dateColumn, false);
            NumberColumn counts = sheet.numbers("count", columns);
            CaseRows target = new CaseRows(
                    sheet,
                    List.of(),
                    series,
                    repeats.ignoring(
                            Arrays.stream(columns).mapToObj(sheet::name).toList()),
                    false);
            while (sheet.next()) {
                if (sheet.isTotal(dateColumn)) {
                    continue;
                }
                rows++;
                Span day = dates.days();
                target.watch(regionOf[columns[0]], List.of(), day, columns[0]);
                for (int column : columns) {
                    target.add(
                            regionOf[column],
                            lookup.alias(WideHeaders.bare(sheet.name(column))),
                            List.of(),
                            day,
                            countAt(sheet, counts, column));
                }
            }
        }
    }

    private static double countAt(Sheet sheet, NumberColumn counts, int column) {
        return counts.isMissingAt(column) || Cells.isSuppressed(sheet.text(column))
                ? Double.NaN
                : counts.valueAt(column);
    }

    /** −1 if no column names any region of the data set. */
    private int regionColumn(Sheet sheet, List<Integer> free) {
        int column = lookup.bestColumn(sheet, free);
        if (column >= 0 && column != sheet.column(REGION) && !sheet.name(column).equals(REGION.name())) {
            notes.add(sheet.file().source(), "the regions were found in column " + sheet.describe(column) + ".");
        }
        return column;
    }

    private int region(Sheet sheet, int column, @Nullable CasePublisher publisher) {
        rows++;
        String text = sheet.text(column);
        int region = lookup.find(text);
        return region >= 0 || publisher == null ? region : lookup.find(publisher.wholeOf(text));
    }
}
