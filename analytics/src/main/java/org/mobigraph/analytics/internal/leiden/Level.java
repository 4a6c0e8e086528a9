package org.mobigraph.analytics.internal.leiden;

import java.util.stream.IntStream;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.internal.arrays.Buckets;
import org.mobigraph.model.internal.arrays.DisjointSets;

/**
 * A network as the Leiden algorithm sees it. The direction of a link matters only in each node's outflow and inflow, so
 * a node lists each neighbour once with the flow both ways. Loops are left out, as no move changes them.
 *
 * @param first where each node's neighbours start, with their total number at the end
 */
record Level(int[] first, int[] neighbours, double[] flows, double[] out, double[] in) {
    /** Of a network without self-flows. */
    static Level of(FlowNetwork network) {
        int size = network.regions().size();
        Level level = new Level(
                new int[size + 1],
                new int[2 * network.linkCount()],
                new double[2 * network.linkCount()],
                IntStream.range(0, size).mapToDouble(network::outflow).toArray(),
                network.inflows());
        Buckets arriving = Buckets.of(network.linkCount(), size, network::destination);
        Neighbourhood near = new Neighbourhood(size);
        for (int region = 0; region < size; region++) {
            for (int link = network.firstLink(region); link < network.firstLink(region + 1); link++) {
                near.add(network.destination(link), network.trips(link));
            }
            for (int at = arriving.first()[region]; at < arriving.first()[region + 1]; at++) {
                near.add(network.origin(arriving.order()[at]), network.trips(arriving.order()[at]));
            }
            level.list(region, near);
        }
        return level;
    }

    int size() {
        return out.length;
    }

    /** With each group as one node. */
    Level aggregate(Partition groups) {
        int size = groups.count();
        int room = (int) Math.min(first[size()], (long) size * size);
        Level level = new Level(new int[size + 1], new int[room], new double[room], new double[size], new double[size]);
        int[] labels = groups.toArray();
        Buckets members = Buckets.of(size(), size, groups::of);
        Neighbourhood near = new Neighbourhood(size);
        for (int group = 0; group < size; group++) {
            for (int at = members.first()[group]; at < members.first()[group + 1]; at++) {
                int node = members.order()[at];
                level.out[group] += out[node];
                level.in[group] += in[node];
                gather(node, labels, near);
            }
            level.list(group, near);
        }
        return level;
    }

    /** Adds a node's flow with each label that its neighbours have. */
    void gather(int node, int[] labels, Neighbourhood near) {
        near.add(labels, neighbours, flows, first[node], first[node + 1]);
    }

    private void list(int node, Neighbourhood near) {
        int end = first[node];
        for (int at = 0; at < near.size(); at++) {
            if (near.label(at) != node) {
                neighbours[end] = near.label(at);
                flows[end++] = near.flow(near.label(at));
            }
        }
        first[node + 1] = end;
        near.clear();
    }

    /** Each group in its connected pieces. */
    Partition connected(Partition groups) {
        DisjointSets pieces = new DisjointSets(size());
        for (int node = 0; node < size(); node++) {
            for (int at = first[node]; at < first[node + 1]; at++) {
                if (neighbours[at] < node && groups.of(neighbours[at]) == groups.of(node)) {
                    pieces.join(node, neighbours[at]);
                }
            }
        }
        return new Partition(IntStream.range(0, size()).map(pieces::root).toArray());
    }
}
