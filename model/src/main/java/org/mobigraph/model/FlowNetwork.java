package org.mobigraph.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Mean daily flows among regions: an immutable, weighted, directed graph in which a self-flow is a loop.
 *
 * <p>As a JGraphT graph its vertices are the regions' indices, its edges the links' numbers, and an edge's weight its
 * trips. Links are numbered by origin, then destination, and all have trips above 0.
 */
public final class FlowNetwork extends IndexedGraph {
    private final Regions regions;
    private final double[] trips;

    private FlowNetwork(Regions regions, int[] origins, int[] destinations, double[] trips) {
        super(regions.size(), origins, destinations);
        this.regions = regions;
        this.trips = trips;
    }

    /** Leaves out the links without trips. The arrays are shared where possible, and never changed. */
    static FlowNetwork ofSortedLinks(Regions regions, int[] origins, int[] destinations, double[] trips) {
        int kept = 0;
        for (double flow : trips) {
            kept += flow > 0 ? 1 : 0;
        }
        if (kept == trips.length) {
            return new FlowNetwork(regions, origins, destinations, trips);
        }
        int[] keptOrigins = new int[kept];
        int[] keptDestinations = new int[kept];
        double[] keptTrips = new double[kept];
        int next = 0;
        for (int link = 0; link < trips.length; link++) {
            if (trips[link] > 0) {
                keptOrigins[next] = origins[link];
                keptDestinations[next] = destinations[link];
                keptTrips[next++] = trips[link];
            }
        }
        return new FlowNetwork(regions, keptOrigins, keptDestinations, keptTrips);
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
        return Arrays.stream(trips).sum();
    }

    /** The sum of the flows between distinct regions. */
    public double flowBetweenRegions() {
        return IntStream.range(0, linkCount())
                .mapToDouble(link -> isSelfFlow(link) ? 0 : trips[link])
                .sum();
    }

    /** The trips that start in a region, its self-flow included. */
    public double outflow(int region) {
        double sum = 0;
        for (int link = firstLink(region); link < firstLink(region + 1); link++) {
            sum += trips[link];
        }
        return sum;
    }

    /** Inflow plus outflow of each region; a self-flow counts in both. */
    public double[] traffic() {
        double[] traffic = new double[regions.size()];
        for (int link = 0; link < linkCount(); link++) {
            traffic[origin(link)] += trips[link];
            traffic[destination(link)] += trips[link];
        }
        return traffic;
    }

    /** The regions with the most trips to and from others, the busiest first. */
    public List<Integer> busiestRegions(int count) {
        double[] traffic = withoutSelfFlows().traffic();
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
        return ofSortedLinks(regions, origins(), destinations(), changed);
    }

    /** Drops the links with fewer trips than the threshold. */
    public FlowNetwork thresholded(double threshold) {
        return reweighted(link -> trips[link] < threshold ? 0 : trips[link]);
    }

    public FlowNetwork withoutSelfFlows() {
        return reweighted(link -> isSelfFlow(link) ? 0 : trips[link]);
    }

    /**
     * This network's structure with another's volume: every flow times the ratio of the totals, then thresholded again
     * (Schlosser et al. 2020, section VI D). An empty network stays empty.
     */
    public FlowNetwork rescaledTo(FlowNetwork other, double threshold) {
        double factor = other.totalFlow() / totalFlow();
        return reweighted(link -> trips[link] * factor < threshold ? 0 : trips[link] * factor);
    }

    @Override
    public double getEdgeWeight(Integer link) {
        return trips[link];
    }
}
