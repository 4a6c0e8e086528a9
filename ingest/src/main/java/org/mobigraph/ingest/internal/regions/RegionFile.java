package org.mobigraph.ingest.internal.regions;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** The regions that files list, and the order in which the first has them. */
public record RegionFile(Regions regions, List<String> idsInOrder) {
    /** Joins several files by id. The first has the list of regions; later ones add what it lacks. */
    public static RegionFile read(List<Path> paths, Regions known, Columns columns, ReadOptions options, Notes notes) {
        List<Listing> listed = List.of();
        for (Path path : paths) {
            Regions about = listed.isEmpty()
                    ? known
                    : Regions.of(listed.stream().map(Listing::region).toList());
            List<Listing> read = new RegionReader(Bundle.of(path), about, columns, "‹regionColumns›", options, notes)
                    .list().stream()
                            .map(each -> new Listing(each.centred(), each.shape(), each.ages()))
                            .toList();
            listed = listed.isEmpty() ? read : completed(listed, read, path, notes);
        }
        List<Listing> stored = withIdsOf(known, listed);
        return new RegionFile(
                Regions.of(stored.stream().map(Listing::region).toList())
                        .withOutlines(Outlines.of(stored, notes))
                        .withAges(Listing.agesOf(stored)),
                stored.stream().map(each -> each.region().id()).toList());
    }

    private static Map<String, Listing> byId(List<Listing> listings) {
        return listings.stream().collect(Collectors.toMap(each -> each.region().id(), each -> each));
    }

    /** Under the ids that a data set has for them, which a spreadsheet may have changed here. */
    private static List<Listing> withIdsOf(Regions known, List<Listing> listed) {
        IdMatcher matcher = new IdMatcher(known.ids());
        Set<String> own = byId(listed).keySet();
        return listed.stream()
                .map(each -> {
                    List<String> candidates = matcher.candidates(each.region().id());
                    return candidates.size() == 1 && !own.contains(candidates.get(0))
                            ? each.withId(candidates.get(0))
                            : each;
                })
                .toList();
    }

    private static List<Listing> completed(List<Listing> listed, List<Listing> more, Path path, Notes notes) {
        Map<String, Listing> others = byId(more);
        IdMatcher matcher = new IdMatcher(others.keySet());
        long matched = listed.stream()
                .filter(each -> matcher.candidates(each.region().id()).size() == 1)
                .count();
        if (matched < Math.max(listed.size(), more.size())) {
            notes.add(path + " has " + Words.count(more.size(), "region") + ", and " + matched + " of them are"
                    + " among the " + listed.size() + " of the first regions file.");
        }
        return listed.stream()
                .map(each -> {
                    List<String> candidates = matcher.candidates(each.region().id());
                    return candidates.size() == 1
                            ? each.completedFrom(requireNonNull(others.get(candidates.get(0))))
                            : each;
                })
                .toList();
    }
}
