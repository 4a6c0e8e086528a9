package org.mobigraph.ingest.internal.regions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/**
 * Pairs a data set's regions with a file's: by a given alias, by id, by name, and last by a stored alias. A pair must
 * be the only one either way.
 */
public final class RegionMatcher {
    private static final int CANDIDATES = 3;

    private final Regions regions;
    private final List<Listing> listings;
    private final RegionIndex stored;
    private final RegionIndex listed;
    private final Map<Integer, Set<Integer>> matches = new HashMap<>();
    private final Map<Integer, Integer> owners = new HashMap<>();
    private final Set<String> aliasesUsed = new HashSet<>();
    private final List<String> disputes = new ArrayList<>();

    public RegionMatcher(Regions regions, List<Listing> listings, Aliases aliases) {
        this.regions = regions;
        this.listings = listings;
        stored = new RegionIndex(regions.list());
        listed = new RegionIndex(listings.stream().map(Listing::region).toList());
        List<Aliases.Pair> swapped =
                aliases.pairs().stream().map(Aliases.Pair::swapped).toList();
        usable(usable(swapped).size() > usable(aliases.pairs()).size() ? swapped : aliases.pairs())
                .forEach(this::alias);
        for (int region = 0; region < regions.size(); region++) {
            List<Integer> found = listed.withId(regions.get(region).id());
            if (found.size() == 1
                    && stored.withId(region(found.get(0)).id()).equals(List.of(region))
                    && pair(region, found.get(0))) {
                checkName(region, found.get(0));
            }
        }
        for (int region = 0; region < regions.size(); region++) {
            List<Integer> found = listed.namedAs(regions.get(region));
            if (found.size() == 1 && stored.namedAs(region(found.get(0))).size() == 1) {
                pair(region, found.get(0));
            }
        }
        regions.aliases().forEach((alias, id) -> {
            List<Integer> found = listed.find(alias);
            if (found.size() == 1
                    && regions.indexOf(id) >= 0
                    && owners.putIfAbsent(found.get(0), regions.indexOf(id)) == null) {
                matches.computeIfAbsent(regions.indexOf(id), region -> new TreeSet<>())
                        .add(found.get(0));
            }
        });
    }

    private Region region(int listing) {
        return listings.get(listing).region();
    }

    private List<Aliases.Pair> usable(List<Aliases.Pair> pairs) {
        return pairs.stream()
                .filter(pair -> !stored.find(pair.left()).isEmpty()
                        && !listed.find(pair.right()).isEmpty())
                .toList();
    }

    private void alias(Aliases.Pair alias) {
        List<Integer> own = stored.find(alias.left());
        List<Integer> theirs = listed.find(alias.right());
        if (own.size() > 1 || theirs.size() > 1) {
            throw new BadInputException(alias.place() + ": "
                    + Cells.quoted(own.size() > 1 ? alias.left() : alias.right()) + " could be any of "
                    + Words.some((own.size() > 1
                                    ? own.stream().map(regions::get)
                                    : theirs.stream().map(this::region))
                            .map(RegionMatcher::describe)
                            .toList())
                    + ". Give an id that only one has.");
        }
        Integer earlier = owners.put(theirs.get(0), own.get(0));
        if (earlier != null && !earlier.equals(own.get(0))) {
            throw new BadInputException(alias.place() + ": " + Cells.quoted(alias.right()) + " stands for "
                    + regions.get(earlier).label() + " already, and its people cannot count twice.");
        }
        matches.computeIfAbsent(own.get(0), region -> new TreeSet<>()).add(theirs.get(0));
        aliasesUsed.add(alias.place());
    }

    private boolean pair(int region, int listing) {
        boolean free = !matches.containsKey(region) && !owners.containsKey(listing);
        if (free) {
            matches.put(region, new TreeSet<>(Set.of(listing)));
            owners.put(listing, region);
        }
        return free;
    }

    /** Two systems of codes can share numbers by chance, which shows where the names disagree. */
    private void checkName(int region, int listing) {
        List<Integer> namesakes = stored.namedAs(region(listing));
        if (!namesakes.isEmpty() && !namesakes.contains(region)) {
            disputes.add(region(listing).id() + " is " + region(listing).name() + " in the file and "
                    + regions.get(region).name() + " in the data set");
        }
    }

    /** Empty if the region has no match, and several if its aliases name several parts. */
    public List<Listing> matches(int region) {
        return matches.getOrDefault(region, Set.of()).stream()
                .map(listings::get)
                .toList();
    }

    int matched() {
        return matches.size();
    }

    /** The file's regions that are none of the data set's. */
    List<Region> spare() {
        return IntStream.range(0, listings.size())
                .filter(listing -> !owners.containsKey(listing))
                .mapToObj(this::region)
                .toList();
    }

    boolean used(Aliases.Pair alias) {
        return aliasesUsed.contains(alias.place());
    }

    /** The matches by id whose name in the file is another region's. */
    List<String> disputes() {
        return disputes;
    }

    /** Those that an unmatched region could equally be, or else the spare ones of the nearest names. */
    List<String> candidates(int region) {
        Region own = regions.get(region);
        List<String> rivals = Stream.concat(listed.withId(own.id()).stream(), listed.namedAs(own).stream())
                .distinct()
                .map(listing -> describe(region(listing)))
                .toList();
        if (!rivals.isEmpty()) {
            return rivals;
        }
        Map<String, Region> spare = new HashMap<>();
        // Codes that differ in a digit are other places, however alike they look.
        String number = numberIn(own.name());
        boolean isCode = 2 * own.name().chars().filter(Character::isDigit).count()
                > own.name().length();
        spare().stream()
                .filter(each -> !isCode || numberIn(each.name()).equals(number))
                .forEach(each -> spare.put(each.name(), each));
        return Spelling.nearest(own.name(), spare.keySet(), CANDIDATES).stream()
                .map(name -> requireNonNull(spare.get(name)).label())
                .toList();
    }

    private static String numberIn(String name) {
        return name.replaceAll("\\D", "").replaceFirst("^0+", "");
    }

    private static String describe(Region region) {
        return region.label() + (region.group() == null ? "" : " in " + region.group());
    }
}
