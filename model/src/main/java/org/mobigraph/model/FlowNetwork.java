package org.mobigraph.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.arrays.Sums;

/**
 * Mean daily flows among regions: an immutable, weighted, directed graph in which a self-flow is a loop.
 *
 * <p>As a JGraphT graph its vertices are the regions' indices, its edges the links' numbers, and an edge's weight its
 * trips. Links are numbered by origin, then destination, and all have trips above 0.
 */
public final class FlowNetwork extends IndexedGraph {
    private static final double ROUNDING = 1e-12;

    private final Regions regions;
    private final double[] trips;

    /** How a network under a plan is thresholded: by its trips before the plan. */
    private final @Nullable DoubleFunction<FlowNetwork> underPlan;

    private FlowNetwork(Regions regions, int[] origins, int[] destinations, double[] trips) {
        this(regions, origins, destinations, trips, null);
    }

    private FlowNetwork(
            Regions regions,
            int[] origins,
            int[] destinations,
            double[] trips,
            @Nullable DoubleFunction<FlowNetwork> underPlan) {
        super(regions.size(), origins, destinations);
        this.regions = regions;
        this.trips = trips;
        this.underPlan = underPlan;
    }

    /**
     * Leaves out the links without trips, and those with fewer than the threshold. The arrays are shared where
     * possible, and never changed.
     */
    static FlowNetwork ofSortedLinks(
            Regions regions, int[] origins, int[] destinations, double[] trips, double threshold) {
        int[] kept = linksFrom(trips, Math.max(threshold, Double.MIN_VALUE));
        return kept.length == trips.length
                ? new FlowNetwork(regions, origins, destinations, trips)
                : new FlowNetwork(regions, picked(origins, kept), picked(destinations, kept), picked(trips, kept));
    }

    private static int[] linksFrom(double[] trips, double least) {
        int[] links = new int[trips.length];
        int count = 0;
        for (int link = 0; link < trips.length; link++) {
            links[count] = link;
            count += trips[link] >= least ? 1 : 0;
        }
        return Arrays.copyOf(links, count);
    }

    private static int[] picked(int[] values, int[] links) {
        int[] picked = new int[links.length];
        for (int at = 0; at < links.length; at++) {
            picked[at] = values[links[at]];
        }
        return picked;
    }

    private static double[] picked(double[] values, int[] links) {
        double[] picked = new double[links.length];
        for (int at = 0; at < links.length; at++) {
            picked[at] = values[links[at]];
        }
        return picked;
    }

    public Regions regions() {
        return regions;
    }

    public double trips(int link) {
        return trips[link];
    }

    /** The flow from one region to another; 0 if there is no link. */
    public double trips(int origin, int destination) {
        int link = link(origin, destination);
        return link < 0 ? 0 : trips[link];
    }

    public boolean isSelfFlow(int link) {
        return origin(link) == destination(link);
    }

    /** The distance that a link spans; NaN if unknown. */
    public double lengthKm(int link) {
        return regions.distanceKm(origin(link), destination(link));
    }

    /** The sum of all flows, self-flows included. */
    public double totalFlow() {
        return Sums.compensated(trips);
    }

    /** The sum of the flows between distinct regions. */
    public double flowBetweenRegions() {
        return Sums.compensated(tripsBetweenRegions());
    }

    private double[] tripsBetweenRegions() {
        double[] between = trips.clone();
        selfFlows().forEach(link -> between[link] = 0);
        return between;
    }

    private IntStream selfFlows() {
        return IntStream.range(0, regions.size())
                .map(region -> link(region, region))
                .filter(link -> link >= 0);
    }

    /** The number of regions that have a self-flow. */
    public int selfFlowCount() {
        return (int) selfFlows().count();
    }

    /** The trips that start in a region, its self-flow included. */
    public double outflow(int region) {
        double sum = 0;
        for (int link = firstLink(region); link < firstLink(region + 1); link++) {
            sum += trips[link];
        }
        return sum;
    }

    /** The trips that end in each region, its self-flow included. */
    public double[] inflows() {
        double[] inflows = new double[regions.size()];
        for (int link = 0; link < trips.length; link++) {
            inflows[destination(link)] += trips[link];
        }
        return inflows;
    }

    /** Inflow plus outflow of each region; a self-flow counts in both. */
    public double[] traffic() {
        return traffic(trips);
    }

    private double[] traffic(double[] counted) {
        double[] traffic = new double[regions.size()];
        int[] origins = origins();
        int[] destinations = destinations();
        for (int link = 0; link < counted.length; link++) {
            traffic[origins[link]] += counted[link];
            traffic[destinations[link]] += counted[link];
        }
        return traffic;
    }

    /** The regions with the most trips to and from others, the busiest first. */
    public List<Integer> busiestRegions(int count) {
        double[] traffic = traffic(tripsBetweenRegions());
        return IntStream.range(0, traffic.length)
                .boxed()
                .sorted(Comparator.comparingDouble(region -> -traffic[region]))
                .limit(count)
                .toList();
    }

    /** The network with new trips on each link; links left with none are dropped. */
    public FlowNetwork reweighted(IntToDoubleFunction tripsOfLink) {
        double[] changed = new double[linkCount()];
        Arrays.setAll(changed, tripsOfLink);
        return withTrips(changed, 0);
    }

    private FlowNetwork withTrips(double[] changed, double threshold) {
        return ofSortedLinks(regions, origins(), destinations(), changed, threshold);
    }

    /** Drops the links with fewer trips than the threshold. */
    public FlowNetwork thresholded(double threshold) {
        return underPlan != null ? underPlan.apply(threshold) : withTrips(trips, threshold);
    }

    /** With a share of each link's trips kept at home; {@code shares} has those in place of trips. */
    FlowNetwork keptHome(FlowNetwork shares) {
        WeekFlowsBuilder links = new WeekFlowsBuilder(Week.STATIC);
        boolean hasSelfFlows = selfFlowCount() > 0;
        for (int link = 0; link < linkCount(); link++) {
            double staying = trips[link] * shares.trips(origin(link), destination(link));
            links.add(origin(link), destination(link), 0, trips[link] - staying);
            links.add(origin(link), origin(link), 0, hasSelfFlows ? staying : 0);
        }
        FlowNetwork cut = links.build().network(regions, Set.of(), 0);
        return new FlowNetwork(
                regions, cut.origins(), cut.destinations(), cut.trips, threshold -> thresholded(threshold)
                        .keptHome(shares));
    }

    public FlowNetwork withoutSelfFlows() {
        return withTrips(tripsBetweenRegions(), 0);
    }

    /** The flows between regions of this network, with the self-flows of another on the same regions. */
    public FlowNetwork withSelfFlowsOf(FlowNetwork other) {
        WeekFlowsBuilder links = new WeekFlowsBuilder(Week.STATIC);
        for (int link = 0; link < linkCount(); link++) {
            links.add(origin(link), destination(link), 0, isSelfFlow(link) ? 0 : trips[link]);
        }
        other.selfFlows().forEach(link -> links.add(other.origin(link), other.origin(link), 0, other.trips[link]));
        return links.build().network(regions, Set.of(), 0);
    }

    /**
     * This network's structure with another's volume: every flow times the ratio of the totals, then thresholded
     * (Schlosser et al. 2020, section VI D). Give both networks without a threshold, as {@link FlowSeries#rescaled}
     * does. An empty network stays empty.
     */
    public FlowNetwork rescaledTo(FlowNetwork other, double threshold) {
        double factor = other.totalFlow() / totalFlow();
        double[] scaled = new double[trips.length];
        for (int link = 0; link < scaled.length; link++) {
            scaled[link] = trips[link] * factor;
            // Real links sit exactly on the threshold, where rounding must not part the two networks.
            if (Math.abs(scaled[link] - threshold) <= ROUNDING * threshold) {
                double own = other.trips(origin(link), destination(link));
                scaled[link] = Math.abs(own - scaled[link]) <= ROUNDING * threshold ? own : threshold;
            }
        }
        return withTrips(scaled, threshold);
    }

    @Override
    public double getEdgeWeight(Integer link) {
        return trips[link];
    }
}
