package org.mobigraph.ingest.internal.regions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;

/** Pairs of labels for one region: the data set's, and a file's. Which column is which shows in the labels. */
public record Aliases(List<Pair> pairs) {
    public static final Aliases NONE = new Aliases(List.of());

    /** One row, with its place in the file. It may be a header if it is the first. */
    public record Pair(String left, String right, String place) {
        Pair swapped() {
            return new Pair(right, left, place);
        }
    }

    /** Takes the first two columns, so that the table of unmatched regions can be filled in and given back. */
    public static Aliases read(Path path, ReadOptions options, Notes notes) {
        TableFile file = TableFile.of(Sources.single(path), options, notes);
        Reading reading = file.readings().stream()
                .filter(each -> each.start().stream().anyMatch(row -> row.width() > 1))
                .findFirst()
                .orElseThrow(() ->
                        file.source().problem("aliases need two columns: the data set's id or name, and the file's."));
        List<Pair> pairs = new ArrayList<>();
        try (Rows rows = reading.opener().open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.cell(0).isEmpty() && !row.cell(1).isEmpty()) {
                    pairs.add(new Pair(row.cell(0), row.cell(1), file.source().place(row.line())));
                }
                if (pairs.size() > Limits.REGIONS) {
                    throw file.source().problem("more than " + Limits.REGIONS + " aliases, " + Limits.WORDS);
                }
            }
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
        return new Aliases(pairs);
    }
}
