package org.mobigraph.ingest.internal.flows;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.dates.FileNameDate;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.zones.PointZoning;
import org.mobigraph.ingest.internal.zones.Zoning;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** Works out the form of each file of flows, a list or a matrix, and streams it into a spool. */
public final class FlowReader {
    private final FlowImportOptions options;
    private final RegionNumbering regions;
    private final List<String> listedIds;
    private final FlowSpool spool;
    private final Notes notes;
    private final @Nullable Zoning zoning;
    private final FlowTallies tallies = new FlowTallies();

    public FlowReader(
            FlowImportOptions options, RegionNumbering regions, List<String> listedIds, FlowSpool spool, Notes notes) {
        this.options = options;
        this.regions = regions;
        this.listedIds = listedIds;
        this.spool = spool;
        this.notes = notes;
        zoning = options.zones() == null ? null : Zoning.of(options.zones(), options.reading(), notes);
        if (options.countRows()
                && options.columns().columnFor(FlowRoles.TRIPS.name()).isPresent()) {
            throw new BadInputException(
                    "With ‹countRows› each row is one trip, so there is no column for 'trips'. Give one or the other.");
        }
    }

    /** Gives the number of rows. */
    public long readAll(List<Source> sources, Progress progress) {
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
        TableFile file = TableFile.of(source, options.reading(), notes);
        long before = tallies.rows;
        if (file.isEmpty()) {
            file.refusePastLimit();
        } else {
            readTable(file);
        }
        if (tallies.rows == before && options.columns().conditions().isEmpty()) {
            notes.add(source, "no rows of flows, so it adds no day.");
        }
        if (spool.mixesStaticAndDated()) {
            throw source.problem("some files have dates and others have none. Give each a date, in a column or in its"
                    + " name (flows_2020-03-02.csv), or import them under different names.");
        }
    }

    private void readTable(TableFile detected) {
        Source source = detected.source();
        Publisher publisher =
                options.countRows() ? null : Publisher.of(detected).orElse(null);
        Columns columns = publisher == null ? options.columns() : publisher.complete(options.columns());
        TableFile file = publisher == null ? detected : detected.withLikelyPoint();
        if (publisher != null
                && Stream.of("origin", "destination", "trips")
                        .noneMatch(options.columns().roles()::contains)) {
            notes.add(source, publisher.note());
        }
        Layout layout = FlowRoles.layout(options.countRows(), zoning instanceof PointZoning);
        Optional<Sheet> list = Sheet.find(file, layout, columns);
        Optional<Matrix> matrix = list.isPresent() || !columns.roles().isEmpty() || options.countRows()
                ? Optional.empty()
                : Matrix.find(file);
        if (matrix.isPresent()) {
            readMatrix(matrix.get(), source);
            return;
        }
        try (Sheet sheet = list.orElseGet(() -> Sheet.open(file, layout, columns))) {
            new FlowList(options, regions, spool, tallies, zoning).read(sheet, publisher, () -> dateOf(source));
        }
    }

    private @Nullable LocalDate dateOf(Source source) {
        if (options.date() != null
                || options.columns().columnFor(FlowRoles.DATE.name()).isPresent()) {
            return options.date();
        }
        return FileNameDate.of(source, options.reading().dateOrder()).orElse(null);
    }

    private void readMatrix(Matrix matrix, Source source) {
        List<FlowSpool.Day> day = List.of(spool.day(dateOf(source)));
        matrix.forEachCell("count", listedIds, this::number, (from, to, sheet, counts, column) -> {
            double count = tallies.count(sheet, counts, column);
            if (count > 0) {
                tallies.rows++;
                tallies.add(day, from, to, count, sheet);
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
