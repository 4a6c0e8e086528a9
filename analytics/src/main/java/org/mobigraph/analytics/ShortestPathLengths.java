package org.mobigraph.analytics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.FlowNetwork;

/**
 * Shortest path lengths between all pairs, with link length 1/w.
 *
 * <p>Dijkstra's algorithm from each region in turn, busiest first, reusing finished rows (after Peng et al. 2012):
 * on reaching a region whose row is known, that row is merged in by one vectorised pass and the region is not
 * expanded. Mobility networks route through hubs, so a search ends after a few merges, for about O(m² + links) in all;
 * the worst case is O(m³). Rows are kept only within a memory budget, which changes the time but not the lengths.
 */
final class ShortestPathLengths {
    /** Fixed, and not taken from the heap, so that rounding is the same on every machine. */
    private static final int KEPT_LENGTHS = 1 << 24;

    private final FlowNetwork network;
    private final double[] linkLengths;
    private final double[] @Nullable [] finished;
    private final RegionHeap heap;

    /** Takes the lengths from one region, infinite where there is no path. The array is reused afterwards. */
    interface RowVisitor {
        void row(int source, double[] lengths);
    }

    private ShortestPathLengths(FlowNetwork network) {
        this.network = network;
        linkLengths = LinkLength.INVERSE_FLOW.of(network);
        finished = new double[network.regions().size()][];
        heap = new RegionHeap();
    }

    static void forEachRow(FlowNetwork network, RowVisitor visitor) {
        forEachRow(network, KEPT_LENGTHS / Math.max(1, network.regions().size()), visitor);
    }

    static void forEachRow(FlowNetwork network, int keptRows, RowVisitor visitor) {
        ShortestPathLengths search = new ShortestPathLengths(network);
        int size = network.regions().size();
        double[] scratch = new double[size];
        int done = 0;
        for (int source : network.busiestRegions(size)) {
            double[] row = done++ < keptRows ? new double[size] : scratch;
            search.from(source, row);
            search.finished[source] = done <= keptRows ? row : null;
            visitor.row(source, row);
        }
    }

    private void from(int source, double[] lengths) {
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        lengths[source] = 0;
        heap.add(source, 0);
        while (!heap.isEmpty()) {
            double length = heap.smallestKey();
            int region = heap.removeSmallest();
            if (length > lengths[region]) {
                continue;
            }
            double[] known = finished[region];
            if (known == null) {
                heap.relax(network, linkLengths, region, lengths);
            } else {
                merge(known, length, lengths);
                heap.dropBeaten(lengths);
            }
        }
    }

    private static void merge(double[] known, double offset, double[] lengths) {
        for (int region = 0; region < lengths.length; region++) {
            lengths[region] = Math.min(lengths[region], offset + known[region]);
        }
    }
}
