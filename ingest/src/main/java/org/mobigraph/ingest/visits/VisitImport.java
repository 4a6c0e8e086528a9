package org.mobigraph.ingest.visits;

import java.util.List;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.visits.VisitReader;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.text.Words;

/** Visits read from files and checked in full, ready to analyse or to store. */
public final class VisitImport implements Result {
    private final VisitGraph graph;
    private final Notes notes;
    private final List<Source> files;

    private VisitImport(VisitGraph graph, Notes notes, List<Source> files) {
        this.files = files;
        this.graph = graph;
        this.notes = notes;
    }

    /** Bad input is refused with its file and line. */
    public static VisitImport read(VisitImportOptions options, Progress progress) {
        VisitReader reader = new VisitReader(options, progress);
        return new VisitImport(reader.read(), reader.notes(), reader.sources());
    }

    /** How the files were understood: the column of each role, the unit of time, and the first rows. */
    public List<String> explanation() {
        return notes.explanation();
    }

    public VisitGraph graph() {
        return graph;
    }

    @Override
    public List<Table> tables() {
        return List.of(notes.lines().of(files).addedTo(graph.summary("import").count("days", row -> graph.days())));
    }

    @Override
    public List<String> findings() {
        return Stream.concat(
                        notes.lines().inWords(files).stream(),
                        Stream.of("Activity types: " + Words.some(graph.activityTypes()) + "."))
                .toList();
    }

    @Override
    public List<String> warnings() {
        return notes.list();
    }
}
