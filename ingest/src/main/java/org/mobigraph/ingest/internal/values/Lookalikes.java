package org.mobigraph.ingest.internal.values;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/**
 * Labels that are probably one, written in two ways. They stay apart, as only the user can know, but not in silence.
 */
public final class Lookalikes {
    private Lookalikes() {}

    /** The first few that differ only in case, accents or punctuation. In a code with digits, punctuation may count. */
    public static Optional<List<String>> among(Stream<String> labels) {
        return labels
                .filter(label -> label.chars().noneMatch(Character::isDigit)
                        && !Spelling.fold(label).isEmpty())
                .distinct()
                .sorted()
                .collect(Collectors.groupingBy(Spelling::fold, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .findFirst();
    }

    /** {@code kind} is a plural, such as "zones". */
    public static void note(Stream<String> labels, String kind, Notes notes) {
        among(labels)
                .ifPresent(alike ->
                        notes.add(Words.and(alike.stream().map(Cells::quoted).toList()) + " were kept as different "
                                + kind + ". If they are one, write them alike."));
    }

    public static void noteGroups(Regions regions, Notes notes) {
        note(regions.list().stream().map(Region::group).filter(Objects::nonNull), "groups", notes);
    }
}
