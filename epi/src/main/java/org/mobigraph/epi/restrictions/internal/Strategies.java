package org.mobigraph.epi.restrictions.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.algorithms.LeidenClustering;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** The plans that follow a rule, so far as the data allow each. */
final class Strategies {
    static final String UNIFORM = "uniform";
    static final String LONGEST_FIRST = "longest-first";
    static final String OPTIMISED = "optimised";

    private final Threat threat;
    private final PlanSearch search;
    private final int[] communities;

    /** The links from the longest on; none if a length is unknown. */
    private final int[] byLength;

    /** {@code detail} says in words what it does. */
    record Plan(String strategy, double[] cuts, String detail) {}

    Strategies(Threat threat, PlanSearch search) {
        this.threat = threat;
        this.search = search;
        double[] km =
                IntStream.range(0, threat.costs.length).mapToDouble(threat::km).toArray();
        byLength = threat.links().anyMatch(link -> Double.isNaN(km[link]))
                ? new int[0]
                : threat.links()
                        .boxed()
                        .sorted(Comparator.comparingDouble(link -> -km[link]))
                        .mapToInt(Integer::intValue)
                        .toArray();
        communities = new int[threat.regions().size()];
        List<Set<Integer>> clusters =
                new LeidenClustering<>(threat.network).getClustering().getClusters();
        IntStream.range(0, clusters.size())
                .forEach(cluster -> clusters.get(cluster).forEach(region -> communities[region] = cluster));
    }

    boolean hasLengths() {
        return byLength.length > 0;
    }

    /** Those of the method's definition. */
    List<Plan> simple(double budget) {
        Plan uniform =
                new Plan(UNIFORM, threat.alike(link -> true, budget), "every link cut by " + Words.percent(budget));
        return !hasLengths()
                ? List.of(uniform)
                : List.of(
                        uniform,
                        new Plan(
                                LONGEST_FIRST,
                                threat.inOrder(byLength, budget),
                                "the longest links cut by " + Words.percent(threat.options.maxCut())));
    }

    /** Those that a government could enforce. One that would cut nothing is left out. */
    List<Plan> enforceable(double budget) {
        Regions regions = threat.regions();
        return Stream.of(
                        cordon(budget),
                        Stream.of(
                                borders(
                                        "group-borders",
                                        region -> Objects.requireNonNullElse(
                                                regions.get(region).group(), ""),
                                        "the borders between groups",
                                        budget),
                                borders(
                                        "community-borders",
                                        region -> communities[region],
                                        "the borders between communities",
                                        budget)),
                        distanceLimit(budget))
                .flatMap(some -> some)
                .filter(plan -> threat.cost(plan.cuts) > 0)
                .toList();
    }

    private Plan borders(String strategy, IntFunction<Object> area, String what, double budget) {
        double[] cuts = threat.alike(
                link -> !area.apply(threat.commuters.home()[link])
                        .equals(area.apply(threat.commuters.work()[link])),
                budget);
        return new Plan(
                strategy,
                cuts,
                "trips across " + what + " cut by "
                        + Words.percent(Arrays.stream(cuts).max().orElse(0)));
    }

    /**
     * The best of a few rings of growing size. Without distances, those that exchange the most trips with the origin
     * are nearest.
     */
    private Stream<Plan> cordon(double budget) {
        if (threat.options.origin() == null) {
            return Stream.of();
        }
        int origin = threat.origins.firstKey();
        Regions regions = threat.regions();
        List<Integer> nearest = IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingDouble(region -> region == origin
                        ? Double.NEGATIVE_INFINITY
                        : hasLengths()
                                ? regions.distanceKm(origin, region)
                                : -threat.network.trips(origin, region) - threat.network.trips(region, origin)))
                .toList();
        return IntStream.iterate(1, size -> size <= Math.max(1, regions.size() / 4), size -> size + 1 + size / 3)
                .mapToObj(size -> {
                    Set<Integer> inside = Set.copyOf(nearest.subList(0, size));
                    Plan ring = borders(
                            "cordon",
                            inside::contains,
                            "a cordon around " + regions.get(origin).name()
                                    + (size == 1
                                            ? ""
                                            : " and the "
                                                    + (size == 2 ? "nearest region" : (size - 1) + " nearest regions")),
                            budget);
                    return Map.entry(ring, search.arrivalDay(ring.cuts));
                })
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .stream();
    }

    /** The lowest limit in whole km that the budget pays for. */
    private Stream<Plan> distanceLimit(double budget) {
        double[] longest = threat.inOrder(byLength, budget);
        double limit = Math.ceil(Arrays.stream(byLength)
                .filter(link -> longest[link] < threat.options.maxCut())
                .mapToDouble(threat::km)
                .findFirst()
                .orElse(0));
        return !hasLengths()
                ? Stream.of()
                : Stream.of(new Plan(
                        "distance-limit",
                        threat.alike(link -> threat.km(link) > limit, budget),
                        "trips beyond " + Words.rounded(limit, 6) + " km cut by "
                                + Words.percent(threat.options.maxCut())));
    }
}
