package org.mobigraph.ingest.internal.regions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.text.Spelling;

/** Finds regions by id, or by a name in which case, accents and punctuation do not count. */
final class RegionIndex {
    /** The US Census puts the kind of area before its code. */
    private static final Pattern CENSUS_PREFIX = Pattern.compile("^\\d{3}[\\dA-Z]{4}US(?=\\d)");

    private final IdMatcher ids;
    private final Map<String, List<Integer>> byId = new HashMap<>();
    private final Map<String, Set<Integer>> byName = new HashMap<>();

    RegionIndex(List<Region> regions) {
        for (int index = 0; index < regions.size(); index++) {
            byId.computeIfAbsent(bare(regions.get(index).id()), id -> new ArrayList<>())
                    .add(index);
            for (String name : names(regions.get(index))) {
                byName.computeIfAbsent(name, key -> new TreeSet<>()).add(index);
            }
        }
        ids = new IdMatcher(byId.keySet());
    }

    private static String bare(String id) {
        return CENSUS_PREFIX.matcher(id).replaceFirst("");
    }

    /** Numbers are no names, as folding would make 1.2 the same as 12. */
    private static List<String> names(Region region) {
        return Stream.of(region.id(), region.name())
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .map(Spelling::fold)
                .toList();
    }

    List<Integer> withId(String id) {
        return ids.candidates(bare(id)).stream()
                .flatMap(known -> requireNonNull(byId.get(known)).stream())
                .toList();
    }

    /** Those that share a name with a region; an id in words counts as one. */
    List<Integer> namedAs(Region region) {
        return names(region).stream()
                .flatMap(name -> byName.getOrDefault(name, Set.of()).stream())
                .distinct()
                .toList();
    }

    List<Integer> find(String label) {
        List<Integer> found = withId(label);
        return found.isEmpty() ? namedAs(Region.of(label)) : found;
    }
}
