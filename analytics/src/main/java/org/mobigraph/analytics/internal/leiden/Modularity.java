package org.mobigraph.analytics.internal.leiden;

import java.util.stream.IntStream;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.internal.arrays.Sums;

/**
 * Directed modularity (Leicht and Newman 2008): the share of trips inside communities, less the resolution times the
 * share that chance would put there. NaN for a network without links.
 */
public record Modularity(double inside, double byChance, double resolution) {
    /** Of a network without self-flows. O(links). */
    public static Modularity of(FlowNetwork network, Partition communities, double resolution) {
        double[] out = new double[communities.count()];
        double[] in = new double[communities.count()];
        double inside = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            int from = communities.of(network.origin(link));
            int to = communities.of(network.destination(link));
            out[from] += network.trips(link);
            in[to] += network.trips(link);
            inside += from == to ? network.trips(link) : 0;
        }
        double total = Sums.compensated(out);
        return new Modularity(
                inside / total,
                IntStream.range(0, out.length)
                        .mapToDouble(each -> out[each] / total * (in[each] / total))
                        .sum(),
                resolution);
    }

    public double value() {
        return inside - resolution * byChance;
    }
}
