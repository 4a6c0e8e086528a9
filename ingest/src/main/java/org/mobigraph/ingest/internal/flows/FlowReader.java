package org.mobigraph.ingest.internal.flows;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.dates.FileNameDate;
import org.mobigraph.ingest.internal.files.FileForm;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.zones.PointZoning;
import org.mobigraph.ingest.internal.zones.Zoning;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** Works out the form of each file of flows, a list or a matrix, and streams it into a spool. */
public final class FlowReader {
    /** The characters by which a form is told. */
    private static final int START = 4000;

    private final FlowImportOptions options;
    private final RegionNumbering regions;
    private final List<String> listedIds;
    private final FlowSpool spool;
    private final Notes notes;
    private final @Nullable Zoning zoning;
    private final FlowTallies tallies = new FlowTallies();
    private final FlowList lists;
    private final Set<String> margins;
    private boolean severalFiles;

    /** {@code margins} are the ids that stand for all regions together. */
    public FlowReader(
            FlowImportOptions options,
            RegionNumbering regions,
            List<String> listedIds,
            FlowSpool spool,
            Set<String> margins,
            Notes notes) {
        this.options = options;
        this.regions = regions;
        this.listedIds = listedIds;
        this.spool = spool;
        this.notes = notes;
        zoning = options.zones() == null ? null : Zoning.of(options.zones(), options.reading(), notes);
        lists = new FlowList(options, regions, spool, tallies, zoning, margins);
        this.margins = margins;
        if (options.countRows()
                && options.columns().columnFor(FlowRoles.TRIPS.name()).isPresent()) {
            throw new BadInputException(
                    "With ‹countRows› each row is one trip, so there is no column for 'trips'. Give one or the other.");
        }
    }

    /** Gives the number of rows. */
    public long readAll(List<Source> sources, Progress progress) {
        severalFiles = sources.size() > 1;
        for (int done = 0; done < sources.size(); done++) {
            read(sources.size() == 1 ? sources.get(0).reporting(progress) : sources.get(done));
            progress.report("Reading", done + 1L, sources.size());
        }
        tallies.report(notes, zoning != null);
        if (zoning != null) {
            zoning.report(notes);
        }
        return tallies.rows;
    }

    /** The regions, with their zones' borders where they have none. */
    public Regions outlined(Regions found) {
        return zoning == null
                ? found
                : found.completedFrom(Regions.of(List.of()).withOutlines(zoning.outlines(found.ids(), notes)));
    }

    /** Tells of the rows that were summed, of which the spool counted {@code repeats}. */
    public void reportRepeats(long repeats) {
        if (zoning != null && tallies.repeats.any()) {
            notes.add("Rows repeat a pair of places and a date, and were summed." + tallies.repeats.cause());
        } else if (zoning == null && !options.countRows() && repeats > 0) {
            notes.add(Words.count(repeats, "row repeats", "rows repeat") + " a pair and a date, and "
                    + (repeats == 1 ? "was" : "were") + " summed." + tallies.repeats.cause());
        }
    }

    private void read(Source source) {
        long before = tallies.rows;
        try {
            readAnyForm(source);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        if (tallies.rows == before && options.columns().conditions().isEmpty()) {
            notes.add(source, "no rows of flows, so it adds no day.");
        }
        if (spool.mixesStaticAndDated()) {
            throw source.problem("some files have dates and others have none. Give each a date, in a column or in its"
                    + " name (flows_2020-03-02.csv), or import them under different names.");
        }
    }

    private void readAnyForm(Source source) throws IOException {
        ReadOptions reading = options.reading();
        String start = FileForm.of(source) == FileForm.TEXT ? TextDecoder.start(source, reading, START) : "";
        if (TntpTrips.startsAs(start)) {
            Set<String> origins = new TreeSet<>();
            readHeaded(TableFile.typed(source, () -> new TntpTrips(source, reading, notes, origins), reading, notes));
            offer(origins.stream().map(Region::of).toList(), source);
        } else if (VisumMatrix.startsAs(start)) {
            readHeaded(VisumMatrix.table(source, reading, notes));
        } else if (NetworkFile.startsAs(start)) {
            NetworkFile network = new NetworkFile(source, reading, notes);
            readHeaded(network.edges());
            offer(network.nodes(), source);
        } else {
            TableFile file = TableFile.of(source, reading, notes);
            if (file.isEmpty()) {
                file.refusePastLimit();
            } else {
                readTable(file);
            }
        }
    }

    /** The regions that a file lists, with trips or without. */
    private void offer(List<Region> listed, Source source) {
        if (zoning == null) {
            listed.forEach(region -> regions.offer(region, source::problem));
        }
    }

    private void readHeaded(TableFile file) {
        try (Sheet sheet = Sheet.headed(file, FlowRoles.layout(options.countRows(), false), options.columns())) {
            lists.read(sheet, null, () -> dateOf(file.source()));
        }
    }

    private void readTable(TableFile detected) {
        Source source = detected.source();
        Publisher publisher =
                options.countRows() ? null : Publisher.of(detected).orElse(null);
        Optional<String> side = options.columns().columnFor("origin").filter(Set.of("rows", "columns")::contains);
        Optional<Matrix> sided = side.flatMap(given -> Matrix.find(detected));
        if (sided.isPresent()) {
            readMatrix(sided.get(), source, side.get().equals("columns"));
            return;
        }
        Columns columns = publisher == null ? options.columns() : publisher.complete(options.columns());
        TableFile file = publisher == null ? detected : detected.withLikelyPoint();
        if (publisher != null
                && Stream.of("origin", "destination", "trips")
                        .noneMatch(options.columns().roles()::contains)) {
            notes.add(source, publisher.note());
        }
        Layout layout = FlowRoles.layout(options.countRows(), zoning instanceof PointZoning);
        boolean mayBeByDay = !options.countRows() && Stream.of("trips", "date").noneMatch(columns.roles()::contains);
        Optional<Matrix> possible = Set.of("date").containsAll(columns.roles()) && !options.countRows()
                ? Matrix.find(file)
                : Optional.empty();
        // Its shape tells a square matrix, whatever its ids read like.
        Optional<Sheet> list = possible.filter(Matrix::repeatsItsIds).isPresent()
                ? Optional.empty()
                : (mayBeByDay ? DayColumns.find(file, layout, columns) : Optional.<Sheet>empty())
                        .or(() -> Sheet.find(file, layout, columns));
        Optional<Matrix> matrix = possible.filter(found -> list.isEmpty());
        if (matrix.isPresent()) {
            boolean turned = matrix.get().hasDestinationsInRows();
            if (turned) {
                notes.add(
                        source,
                        "by its heading, the rows are the destinations. If they are the origins, give"
                                + " ‹columns› origin=rows.");
            }
            readMatrix(matrix.get(), source, turned);
            return;
        }
        try (Sheet sheet = list.orElseGet(() -> Sheet.open(file, layout, columns))) {
            lists.read(sheet, publisher, () -> dateOf(source));
        }
    }

    private @Nullable LocalDate dateOf(Source source) {
        if (options.date() != null
                || options.columns().columnFor(FlowRoles.DATE.name()).isPresent()) {
            return options.date();
        }
        LocalDate named = FileNameDate.of(source, options.reading().dateOrder()).orElse(null);
        // Many files with a date each explain themselves, unless those are the times of their downloads.
        if (named != null && source.partitions().isEmpty() && (!severalFiles || FileNameDate.hasSeconds(source))) {
            notes.add(
                    source,
                    "the date was taken from its name. If that only says when it was made, give ‹columns›"
                            + " date=none for a network without dates.");
        }
        return named;
    }

    private void readMatrix(Matrix matrix, Source source, boolean turned) {
        if (turned) {
            matrix.turn();
        }
        List<FlowSpool.Day> day = List.of(spool.day(dateOf(source)));
        matrix.takeForSums(margins);
        matrix.forEachCell("count", listedIds, this::number, (from, to, sheet, counts, column) -> {
            double count = tallies.count(sheet, counts, column);
            if (count > 0) {
                tallies.rows++;
                if (!tallies.add(day, from, to, count, sheet) && (turned ? to : from) != RegionNumbering.SKIPPED) {
                    sheet.keep();
                }
            }
        });
    }

    private int number(String id, Sheet sheet) {
        String region = zoning == null ? id : zoning.zoneOf(id, sheet);
        if (region == null && !options.skipUnknown()) {
            throw sheet.file()
                    .source()
                    .problem(Cells.quoted(id)
                            + " is not in the crosswalk. Add it there, or leave it out with ‹skipUnknown›.");
        }
        int number = region == null
                ? RegionNumbering.SKIPPED
                : regions.number(region, sheet.file().source()::problem);
        if (zoning != null && number != RegionNumbering.SKIPPED) {
            regions.describeOnce(number, zoning::describe);
        }
        return number;
    }
}
