package org.mobigraph.ingest.flows;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.LineCount;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.antennas.AntennaReader;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.flows.FlowReader;
import org.mobigraph.ingest.internal.flows.FlowSpool;
import org.mobigraph.ingest.internal.flows.RegionNumbering;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.regions.DistanceFile;
import org.mobigraph.ingest.internal.regions.RegionFile;
import org.mobigraph.ingest.internal.values.Lookalikes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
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

    private FlowImport(
            FlowSpool spool,
            FlowImportOptions options,
            Regions known,
            boolean knownAreListed,
            Progress progress,
            Notes notes) {
        this.spool = spool;
        List<Path> besides = new ArrayList<>(options.regionFiles());
        Optional.ofNullable(options.distances()).ifPresent(besides::add);
        Optional.ofNullable(options.zones())
                .map(Zones::rule)
                .filter(rule -> !rule.matches("(?i)(prefix|h3):.*"))
                .map(Path::of)
                .ifPresent(besides::add);
        Optional.ofNullable(options.antennas()).map(AntennaOptions::antennas).ifPresent(besides::add);
        List<Source> sources = Sources.expand(options.paths(), besides, notes);
        RegionFile listed =
                RegionFile.read(options.regionFiles(), known, options.regionColumns(), options.reading(), notes);
        regionsListed = knownAreListed || !options.regionFiles().isEmpty();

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
        FlowReader reader = new FlowReader(options, numbering, listed.idsInOrder(), spool, notes);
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
        FlowSpool spool = new FlowSpool();
        try {
            Notes notes = new Notes();
            return notes.explaining(() -> new FlowImport(spool, options, known, knownAreListed, progress, notes));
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
