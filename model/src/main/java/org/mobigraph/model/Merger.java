package org.mobigraph.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.model.internal.geometry.JoinedRegions;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/**
 * Coarser regions, each made of some of a data set's own. Flows inside one become its self-flow.
 *
 * <p>A merged region's population is the sum of its members', and its shape their union. Its centre is the mean of
 * theirs on the sphere, and a tabled distance the mean over their pairs. Both means are weighted by population if all
 * have one. What a member lacks, the merged region lacks too.
 */
public final class Merger {
    private final Regions fine;
    private final Regions merged;
    private final int[] mergedIndex;

    private Merger(Regions fine, Function<Region, Region> zoneOf, boolean keepGroups) {
        this.fine = fine;
        Map<String, List<Region>> members = fine.list().stream()
                .collect(Collectors.groupingBy(region -> zoneOf.apply(region).id()));
        Regions zones = Regions.of(members.values().stream()
                .map(own -> joined(zoneOf.apply(own.get(0)), own, keepGroups))
                .toList());
        mergedIndex = fine.list().stream()
                .mapToInt(region -> zones.indexOf(zoneOf.apply(region).id()))
                .toArray();
        merged = zones.withDistances(distances(zones))
                .withAges(ages(zones, members))
                .withOutlinesFrom(() -> outlines(members));
    }

    /** Each group becomes a region. Every region must have one. */
    public static Merger byGroup(Regions regions) {
        regions.require("group", region -> region.group() != null);
        return new Merger(regions, region -> Region.of(requireNonNull(region.group())), false);
    }

    /** By each region's zone, under the region's id. Every region must have one. */
    public static Merger of(Regions regions, Map<String, Region> zones) {
        List<String> lacking = regions.list().stream()
                .filter(region -> !zones.containsKey(region.id()))
                .map(Region::label)
                .toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException(
                    "‹merge› gives no zone to " + Words.count(lacking.size(), "region") + " of " + regions.size() + ": "
                            + Words.some(lacking) + ". Add them to it; a region may be a zone of its own.");
        }
        return new Merger(regions, region -> requireNonNull(zones.get(region.id())), true);
    }

    /** The merged regions. */
    public Regions regions() {
        return merged;
    }

    /** Of flows among the finer regions. Days are summed before any threshold. */
    public FlowSeries merge(FlowSeries series) {
        return new FlowSeries(
                merged,
                series.weeks(),
                id -> new WeekFlowsBuilder(series.week(id))
                        .addAll(series.flows(id), mergedIndex)
                        .build(),
                series);
    }

    /** Of cases in the finer regions. */
    public CaseCounts merge(CaseCounts cases) {
        return cases.summed(mergedIndex, merged.size());
    }

    private static Region joined(Region zone, List<Region> members, boolean keepGroups) {
        Region joined = JoinedRegions.of(zone.id(), members);
        return new Region(
                zone.id(), zone.name(), joined.centre(), joined.population(), keepGroups ? joined.group() : null);
    }

    private List<AgeCount> ages(Regions zones, Map<String, List<Region>> members) {
        Map<String, List<AgeCount>> byId =
                fine.ages().stream().collect(Collectors.groupingBy(count -> requireNonNull(count.region())));
        return zones.ids().stream()
                .filter(zone ->
                        requireNonNull(members.get(zone)).stream().allMatch(member -> byId.containsKey(member.id())))
                .flatMap(zone -> JoinedRegions.ages(
                        zone,
                        requireNonNull(members.get(zone)).stream()
                                .flatMap(member -> requireNonNull(byId.get(member.id())).stream())
                                .toList())
                        .stream())
                .toList();
    }

    private Map<String, Outline> outlines(Map<String, List<Region>> members) {
        Map<String, Outline> outlines = new HashMap<>();
        members.forEach((id, own) -> {
            List<Geometry> shapes = own.stream()
                    .map(region -> fine.outlines().get(region.id()))
                    .filter(Objects::nonNull)
                    .map(Shapes::of)
                    .toList();
            if (shapes.size() == own.size()) {
                outlines.put(id, Shapes.outline(Shapes.union(shapes)));
            }
        });
        return outlines;
    }

    private DistanceTable distances(Regions zones) {
        if (fine.distanceTable().ids().isEmpty()) {
            return DistanceTable.NONE;
        }
        double[] weights = JoinedRegions.weights(fine.list());
        double[] totals = new double[zones.size()];
        double[][] km = new double[zones.size()][zones.size()];
        for (int from = 0; from < weights.length; from++) {
            totals[mergedIndex[from]] += weights[from];
            for (int to = 0; to < weights.length; to++) {
                km[mergedIndex[from]][mergedIndex[to]] += weights[from] * weights[to] * fine.distanceKm(from, to);
            }
        }
        for (int from = 0; from < km.length; from++) {
            for (int to = 0; to < km.length; to++) {
                km[from][to] /= totals[from] * totals[to];
            }
        }
        return new DistanceTable(zones.ids(), km);
    }
}
