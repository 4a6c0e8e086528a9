package org.mobigraph.analytics.flows.internal.fit;

import java.util.stream.IntStream;
import org.mobigraph.model.FlowNetwork;

/** A week's flows among the regions that a model uses. */
public record Observed(FlowNetwork network, Geography geography) {
    public double[] row(int from) {
        double[] row = new double[geography.size()];
        int origin = geography.index(from);
        for (int link = network.firstLink(origin); link < network.firstLink(origin + 1); link++) {
            int to = geography.place(network.destination(link));
            if (to >= 0) {
                row[to] = network.trips(link);
            }
        }
        return row;
    }

    double trips(int from, int to) {
        return network.trips(geography.index(from), geography.index(to));
    }

    /** One region's costs, with the pairs that have no trips left out. */
    public double[] withoutZeros(int from, double[] costs) {
        double[] row = row(from);
        return IntStream.range(0, row.length)
                .mapToDouble(to -> row[to] > 0 ? costs[to] : Double.NaN)
                .toArray();
    }
}
