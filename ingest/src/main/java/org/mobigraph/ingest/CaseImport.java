package org.mobigraph.ingest;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.cases.CaseReader;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;

/** Reported cases read from files and checked in full, ready to analyse or to store. */
public final class CaseImport implements Result {
    private final CaseCounts cases;
    private final List<Source> files;
    private final CaseReader reader;
    private final Notes notes;

    private CaseImport(CaseCounts cases, List<Source> files, CaseReader reader, Notes notes) {
        this.cases = cases;
        this.files = files;
        this.reader = reader;
        this.notes = notes;
    }

    /**
     * Reads the cases of some regions from files and folders. They are matched by alias, id or name. Rows for other
     * places are left out and counted.
     *
     * @param cumulative whether the counts are running totals, of which the first day only sets the level
     */
    public static CaseImport read(
            List<Path> paths,
            Regions regions,
            Columns columns,
            boolean cumulative,
            ReadOptions options,
            Progress progress) {
        Notes notes = new Notes();
        List<Source> sources = Sources.expand(paths, List.of(), notes);
        CaseReader reader = new CaseReader(regions, columns, options, notes);
        return new CaseImport(reader.read(sources, cumulative, progress), sources, reader, notes);
    }

    /** New cases by day. */
    public CaseCounts cases() {
        return cases;
    }

    /** How the files were understood: the column of each role, and the first rows. */
    public List<String> explanation() {
        return notes.explanation();
    }

    @Override
    public List<Table> tables() {
        Collection<double[]> days = cases.byDay().values();
        return List.of(
                notes.lines()
                        .of(files)
                        .addedTo(Table.ofIndices("import", 1)
                                .count("files", row -> files.size())
                                .count("rows", row -> (double) reader.rows())
                                .count("regions", row -> (double)
                                        IntStream.range(0, days.iterator().next().length)
                                                .filter(region -> days.stream().anyMatch(counts -> counts[region] != 0))
                                                .count())
                                .count("days", row -> days.size())
                                .date("first_day", row -> cases.byDay().firstKey())
                                .date("last_day", row -> cases.byDay().lastKey())
                                .number("cases", row -> days.stream()
                                        .flatMapToDouble(Arrays::stream)
                                        .sum())),
                reader.unmatched());
    }

    @Override
    public List<String> findings() {
        return notes.lines().inWords(files);
    }

    @Override
    public List<String> warnings() {
        return notes.list();
    }
}
