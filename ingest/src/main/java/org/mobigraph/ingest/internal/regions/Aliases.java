package org.mobigraph.ingest.internal.regions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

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

    /** Each alias with its region's id. Pairs of which neither label is a region are left out. */
    public Map<String, String> among(Regions regions) {
        RegionIndex index = new RegionIndex(regions.list());
        boolean swapped =
                pairs.stream().filter(pair -> !index.find(pair.right).isEmpty()).count()
                        > pairs.stream()
                                .filter(pair -> !index.find(pair.left).isEmpty())
                                .count();
        Map<String, String> ids = new TreeMap<>();
        for (Pair pair : swapped ? pairs.stream().map(Pair::swapped).toList() : pairs) {
            List<String> own = index.find(pair.left).stream()
                    .map(region -> regions.get(region).id())
                    .toList();
            if (own.size() > 1) {
                throw new BadInputException(pair.place + ": " + Cells.quoted(pair.left) + " could be any of "
                        + Words.some(own) + ". Give an id that only one has.");
            }
            String earlier = own.isEmpty() ? null : ids.put(pair.right, own.get(0));
            if (earlier != null && !earlier.equals(own.get(0))) {
                throw new BadInputException(pair.place + ": " + Cells.quoted(pair.right) + " stands for " + earlier
                        + " already, and cannot count twice.");
            }
        }
        return ids;
    }

    /** As {@link #among}, with a note on the pairs that are left out, except for a header. */
    public Map<String, String> among(Regions regions, Notes notes) {
        Map<String, String> ids = among(regions);
        List<String> unused = pairs.stream()
                .filter(pair -> !ids.containsKey(pair.right)
                        && !ids.containsKey(pair.left)
                        && (ids.isEmpty() || !pair.equals(pairs.get(0))))
                .map(pair -> pair.left + " = " + pair.right)
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These aliases name no region of the data set: " + Words.some(unused) + ".");
        }
        return ids;
    }

    /**
     * The regions with more aliases. One that is a region's own id or name holds for one file only, and is not kept.
     */
    public static Regions keptWith(Regions regions, Map<String, String> more) {
        RegionIndex index = new RegionIndex(regions.list());
        Map<String, String> all = new HashMap<>(regions.aliases());
        more.forEach((alias, id) -> {
            if (index.find(alias).size() != 1) {
                all.put(alias, id);
            }
        });
        return regions.withAliases(all);
    }
}
