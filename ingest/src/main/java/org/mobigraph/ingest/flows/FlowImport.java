package org.mobigraph.ingest.flows;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.LineCount;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.antennas.AntennaReader;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.flows.FlowReader;
import org.mobigraph.ingest.internal.flows.FlowSpool;
import org.mobigraph.ingest.internal.flows.Margins;
import org.mobigraph.ingest.internal.flows.RegionNumbering;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.regions.DistanceFile;
import org.mobigraph.ingest.internal.regions.RegionFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.Lookalikes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.internal.text.Words;

/** Flows read from files and checked in full, ready to analyse or to store. Close it to free its scratch file. */
public final class FlowImport implements Result, AutoCloseable {
    private final FlowSpool spool;
    private final FlowSeries series;
    private final boolean regionsListed;
    private final int files;
    private final long rows;
    private final @Nullable Table tripLengths;
    private final List<String> warnings;
    private final List<String> explanation;
    private final LineCount lines;
    private final List<String> linesInWords;

    /** What is to be read, with the ids that stand for sums. */
    private record Task(
            FlowImportOptions options,
            List<Source> sources,
            Regions known,
            boolean knownAreListed,
            Set<String> margins) {}

    private static List<Source> sources(FlowImportOptions options, Notes notes) {
        List<Path> besides = new ArrayList<>(options.regionFiles());
        Optional.ofNullable(options.distances()).ifPresent(besides::add);
        Optional.ofNullable(options.zones())
                .map(Zones::rule)
                .filter(rule -> !rule.matches("(?i)(prefix|h3):.*"))
                .map(Path::of)
                .ifPresent(besides::add);
        Optional.ofNullable(options.antennas()).map(AntennaOptions::antennas).ifPresent(besides::add);
        return Sources.expand(options.paths(), besides, notes);
    }

    private FlowImport(FlowSpool spool, Task task, Progress progress, Notes notes) {
        this.spool = spool;
        FlowImportOptions options = task.options;
        List<Source> sources = task.sources;
        Regions known = task.known;
        RegionFile listed =
                RegionFile.read(options.regionFiles(), known, options.regionColumns(), options.reading(), notes);
        regionsListed = task.knownAreListed || !options.regionFiles().isEmpty();

        RegionNumbering numbering =
                new RegionNumbering(listed.regions().completedFrom(known), regionsListed, options.skipUnknown());
        AntennaOptions logs = options.antennas();
        AntennaReader antennas = logs == null
                ? null
                : new AntennaReader(
                        sources.stream().map(file -> file.reporting(progress)).toList(),
                        options,
                        logs,
                        numbering,
                        spool,
                        notes);
        FlowReader reader = new FlowReader(options, numbering, listed.idsInOrder(), spool, task.margins, notes);
        rows = antennas != null ? antennas.records() : reader.readAll(sources, progress);
        notes.conditions().refuseUnmet(options.columns());
        tripLengths = antennas == null ? null : antennas.lengths();
        if (spool.isEmpty()) {
            throw new BadInputException("There are no rows of flows in " + Words.some(options.paths()) + ".");
        }
        Regions regions = reader.outlined(numbering.regions());
        if (options.distances() != null) {
            regions = regions.withDistances(
                    DistanceFile.read(options.distances(), regions, listed.idsInOrder(), options.reading(), notes));
        }
        series = spool.finish(regions, numbering.renumbering(regions), logs == null ? 0 : logs.privacy());
        files = sources.size();

        numbering.report(notes);
        noteOneSided(series, notes);
        Coordinates.noteImplausible(regions, notes);
        Lookalikes.noteGroups(regions, notes);
        if (logs != null && spool.dropped() > 0) {
            notes.add("Dropped for privacy, as fewer than " + logs.privacy() + " share their pair and day: "
                    + Words.count(Math.round(spool.dropped()), "trip") + ".");
        }
        if (logs == null) {
            reader.reportRepeats(spool.repeats());
        }
        warnings = notes.list();
        explanation = notes.explanation();
        lines = notes.lines().of(sources);
        linesInWords = notes.lines().inWords(sources);
    }

    /** Two spellings of the same regions, one at each end, would otherwise pass for twice as many. */
    private static void noteOneSided(FlowSeries series, Notes notes) {
        WeekFlows flows = series.flows(series.weeks().get(0).id());
        BitSet origins = new BitSet();
        BitSet destinations = new BitSet();
        IntStream.range(0, flows.linkCount()).forEach(link -> {
            origins.set(flows.origin(link));
            destinations.set(flows.destination(link));
        });
        if (!origins.intersects(destinations) && Math.min(origins.cardinality(), destinations.cardinality()) > 2) {
            notes.add("No region is both an origin, as "
                    + Cells.quoted(series.regions().get(flows.origin(0)).id()) + " is, and a destination, as "
                    + Cells.quoted(series.regions().get(flows.destination(0)).id())
                    + " is. Do both ends have the same kind of id?");
        }
    }

    /** Reads a new data set. Bad input is refused with its file, line and value. */
    public static FlowImport read(FlowImportOptions options, Progress progress) {
        return readMore(options, Regions.of(List.of()), false, progress);
    }

    /**
     * Reads more days for a data set that has the {@code known} regions. If those came from a regions file, rows may
     * name no others.
     */
    public static FlowImport readMore(
            FlowImportOptions options, Regions known, boolean knownAreListed, Progress progress) {
        Notes found = new Notes();
        List<Source> sources = sources(options, found);
        FlowImport first = read(new Task(options, sources, known, knownAreListed, Set.of()), found, progress);
        // Such a margin shows only once all is read. A region that the user has listed is none.
        Set<String> margins = first.regionsListed || options.zones() != null || options.antennas() != null
                ? Set.of()
                : Margins.in(first.series);
        if (margins.isEmpty()) {
            return first;
        }
        first.close();
        found.add(Words.and(margins.stream().sorted().map(Cells::quoted).toList())
                + " has as many trips as all other regions together, at each of them, and was taken for their sum.");
        return read(new Task(options, sources, known, knownAreListed, margins), found, progress);
    }

    private static FlowImport read(Task task, Notes before, Progress progress) {
        FlowSpool spool = new FlowSpool();
        try {
            Notes notes = new Notes();
            before.list().forEach(notes::add);
            return notes.explaining(() -> new FlowImport(spool, task, progress, notes));
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    /** How the files were understood: the column of each role, and the first rows. */
    public List<String> explanation() {
        return explanation;
    }

    public FlowSeries series() {
        return series;
    }

    /** Whether a regions file lists the regions, so that later days may name no others. */
    public boolean regionsListed() {
        return regionsListed;
    }

    /** Of an antenna log: its trips by length, to 100 m. */
    public Optional<Table> tripLengths() {
        return Optional.ofNullable(tripLengths);
    }

    /** The days between the first and the last that have no rows. */
    public List<LocalDate> missingDays() {
        NavigableSet<LocalDate> days = new TreeSet<>(series.days());
        return days.isEmpty()
                ? List.of()
                : days.first()
                        .datesUntil(days.last())
                        .filter(day -> !days.contains(day))
                        .toList();
    }

    @Override
    public List<Table> tables() {
        List<LocalDate> days = series.days();
        return List.of(lines.addedTo(Table.ofIndices("import", 1)
                .count("files", row -> files)
                .count("rows", row -> (double) rows)
                .count("regions", row -> series.regions().size())
                .count("days", row -> days.size())
                .date("first_day", row -> days.isEmpty() ? null : days.get(0))
                .date("last_day", row -> days.isEmpty() ? null : days.get(days.size() - 1))
                .count("missing_days", row -> missingDays().size())
                .number("trips", row -> spool.trips())));
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>(linesInWords);
        if (series.isStatic()) {
            findings.add("The files have no dates, so this is one static network.");
        }
        if (!missingDays().isEmpty()) {
            findings.add("Missing days: " + Words.some(Words.runsOf(missingDays())) + ".");
        }
        List<GeoPoint> centres = series.regions().list().stream()
                .map(Region::centre)
                .filter(Objects::nonNull)
                .toList();
        if (!centres.isEmpty()) {
            findings.add("The regions lie between latitudes " + extent(centres, GeoPoint::latitude) + " and longitudes "
                    + extent(centres, GeoPoint::longitude) + ".");
        }
        return findings;
    }

    private static String extent(List<GeoPoint> points, ToDoubleFunction<GeoPoint> degrees) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(degrees).summaryStatistics();
        return String.format(Locale.ROOT, "%.1f and %.1f", range.getMin(), range.getMax());
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        spool.close();
    }
}
