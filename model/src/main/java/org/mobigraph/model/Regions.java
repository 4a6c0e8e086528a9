package org.mobigraph.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/**
 * The regions of a data set, numbered from 0 in the order of their ids, so that no result depends on the order of
 * rows in a file.
 */
public final class Regions {
    private final List<Region> regions;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final Borders outlines;
    private final DistanceTable distanceTable;
    private final int[] tableRow;
    private final Extras extras;

    /** What only some files and models ask for. */
    private record Extras(SortedMap<String, String> aliases, List<AgeCount> ages) {
        static final Extras NONE = new Extras(new TreeMap<>(), List.of());
    }

    private Regions(Collection<Region> regions, Borders outlines, DistanceTable distanceTable, Extras extras) {
        this.extras = extras;
        this.regions = regions.stream().sorted(Comparator.comparing(Region::id)).toList();
        this.outlines = outlines;
        this.distanceTable = distanceTable;
        for (Region region : this.regions) {
            if (indexById.put(region.id(), indexById.size()) != null) {
                throw new BadInputException("The region id '" + region.id() + "' is given twice.");
            }
        }
        tableRow = new int[size()];
        Arrays.fill(tableRow, -1);
        for (int row = 0; row < distanceTable.ids().size(); row++) {
            int region = indexOf(distanceTable.ids().get(row));
            if (region >= 0) {
                tableRow[region] = row;
            }
        }
    }

    public static Regions of(Collection<Region> regions) {
        return new Regions(regions, new Borders(Map::of), DistanceTable.NONE, Extras.NONE);
    }

    /** These regions with borders, by region id. */
    public Regions withOutlines(Map<String, Outline> borders) {
        Map<String, Outline> copy = Map.copyOf(borders);
        return withOutlinesFrom(() -> copy);
    }

    /** With borders that are worked out only if a map or an export needs them. */
    Regions withOutlinesFrom(Supplier<Map<String, Outline>> borders) {
        return new Regions(regions, new Borders(borders), distanceTable, extras);
    }

    public Regions withDistances(DistanceTable table) {
        return new Regions(regions, outlines, table, extras);
    }

    /** With these other labels for the regions, each with its region's id, in place of any that they had. */
    public Regions withAliases(Map<String, String> idByAlias) {
        return new Regions(regions, outlines, distanceTable, new Extras(new TreeMap<>(idByAlias), extras.ages));
    }

    /** With more aliases, which count before those that they have. */
    public Regions withMoreAliases(Map<String, String> idByAlias) {
        Map<String, String> all = new HashMap<>(aliases());
        all.putAll(idByAlias);
        return withAliases(all);
    }

    /** With these people by age, each under a region's id, in place of any that they had. */
    public Regions withAges(List<AgeCount> ages) {
        return new Regions(
                regions,
                outlines,
                distanceTable,
                new Extras(
                        extras.aliases,
                        ages.stream()
                                .sorted(Comparator.comparing((AgeCount count) -> requireNonNull(count.region()))
                                        .thenComparingInt(count -> count.ages().first()))
                                .toList()));
    }

    /** The labels that other files have for the regions, each with its region's id. */
    public Map<String, String> aliases() {
        return Collections.unmodifiableMap(extras.aliases);
    }

    /** The people by region id and age, as far as they are known. */
    public List<AgeCount> ages() {
        return extras.ages;
    }

    /** The regions of both. Where both say something of a region, this one's word counts. */
    public Regions completedFrom(Regions other) {
        Map<String, Region> merged = new HashMap<>();
        regions.forEach(region -> merged.put(region.id(), region));
        other.regions.forEach(region -> merged.merge(region.id(), region, Region::completedFrom));
        Map<String, Outline> borders = new HashMap<>(other.outlines());
        borders.putAll(outlines());
        Map<String, String> aliases = new HashMap<>(other.aliases());
        aliases.putAll(aliases());
        Set<String> aged =
                ages().stream().map(count -> requireNonNull(count.region())).collect(Collectors.toSet());
        return new Regions(
                        merged.values(),
                        new Borders(() -> borders),
                        distanceTable.ids().isEmpty() ? other.distanceTable : distanceTable,
                        Extras.NONE)
                .withAliases(aliases)
                .withAges(Stream.concat(
                                ages().stream(), other.ages().stream().filter(count -> !aged.contains(count.region())))
                        .toList());
    }

    public int size() {
        return regions.size();
    }

    public Region get(int index) {
        return regions.get(index);
    }

    public List<Region> list() {
        return regions;
    }

    public List<String> ids() {
        return regions.stream().map(Region::id).toList();
    }

    /**
     * Each region's inhabitants, for the models that need them.
     *
     * @throws BadInputException naming the regions that have none given
     */
    public int[] populations() {
        require("population", region -> region.population() != null);
        return regions.stream()
                .mapToInt(region -> {
                    long people = requireNonNull(region.population());
                    Checks.between("The population of " + region.name(), (double) people, 0, Integer.MAX_VALUE);
                    return (int) people;
                })
                .toArray();
    }

    /**
     * Refuses unless every region has something, and names those that lack it.
     *
     * @param what as it stands in "every region's population"
     */
    public void require(String what, Predicate<Region> known) {
        List<String> lacking =
                regions.stream().filter(known.negate()).map(Region::label).toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException("This needs every"
                    + " region's " + what + ", and it is missing"
                    + " for " + Words.some(lacking) + ". " + Advice.addToRegions("it"));
        }
    }

    /** The borders that are known, by region id. */
    public Map<String, Outline> outlines() {
        return outlines.get();
    }

    public DistanceTable distanceTable() {
        return distanceTable;
    }

    /** The index of the region with exactly this id, or −1. */
    public int indexOf(String id) {
        return indexById.getOrDefault(id, -1);
    }

    /**
     * The index of the region that a user names, by id, by name or by alias. Case, accents and punctuation count only
     * where they tell two regions apart.
     *
     * @throws BadInputException if there is none, or several
     */
    public int find(String idOrName) {
        return RegionSearch.region(this, idOrName);
    }

    /** The one region that a user names, or all those of the group that they name; "group:X" means only a group. */
    public BitSet findRegionOrGroup(String name) {
        return RegionSearch.regionOrGroup(this, name);
    }

    /** From the distance table if it has the pair, else along the great circle between the centres, else NaN. */
    public double distanceKm(int from, int to) {
        if (from == to) {
            return 0;
        }
        if (tableRow[from] >= 0 && tableRow[to] >= 0) {
            double km = distanceTable.km(tableRow[from], tableRow[to]);
            if (!Double.isNaN(km)) {
                return km;
            }
        }
        GeoPoint start = get(from).centre();
        GeoPoint end = get(to).centre();
        return start == null || end == null ? Double.NaN : start.distanceKm(end);
    }

    /** Whether the distance of any two regions is known. */
    public boolean hasDistances() {
        return IntStream.range(0, size()).filter(this::isLocated).count() >= 2;
    }

    /** Whether the region has a centre or a row in the distance table. */
    public boolean isLocated(int region) {
        return tableRow[region] >= 0 || get(region).centre() != null;
    }

    /** Why an analysis by distance is impossible or incomplete; empty if every region is located. */
    public List<String> distanceWarnings() {
        String wayOut = " " + Advice.addToRegions("their centres or shapes");
        if (!hasDistances()) {
            return List.of("The regions have no coordinates, so everything by distance is left out." + wayOut);
        }
        List<String> lost = IntStream.range(0, size())
                .filter(region -> !isLocated(region))
                .mapToObj(region -> get(region).name())
                .toList();
        if (!lost.isEmpty()) {
            return List.of("Results by distance leave out the regions without coordinates: " + Words.some(lost) + "."
                    + wayOut);
        }
        long unknown = IntStream.range(0, size())
                .filter(region -> get(region).centre() == null)
                .mapToLong(from -> IntStream.range(0, size())
                        .filter(to -> Double.isNaN(distanceKm(from, to)))
                        .count())
                .sum();
        return unknown == 0
                ? List.of()
                : List.of("Results by distance leave out the pairs that the table of distances lacks.");
    }

    private static final class Borders {
        private final Supplier<Map<String, Outline>> source;
        private @Nullable Map<String, Outline> known;

        Borders(Supplier<Map<String, Outline>> source) {
            this.source = source;
        }

        synchronized Map<String, Outline> get() {
            if (known == null) {
                known = Map.copyOf(source.get());
            }
            return known;
        }
    }
}
