package org.mobigraph.analytics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.mobigraph.model.FlowNetwork;

/**
 * The largest strongly connected component of a network, on a tie the one with more flow inside it, with its regions
 * numbered from 0 and only the links inside it.
 *
 * @param neighbours for each region, the others that it sends to
 * @param flows the flows on those links
 * @param outflows each region's flow within the core, its self-flow included
 */
record Core(int[][] neighbours, double[][] flows, double[] outflows) {
    static Core of(FlowNetwork network) {
        List<Set<Integer>> components = new KosarajuStrongConnectivityInspector<>(network).stronglyConnectedSets();
        int[] componentOf = new int[network.regions().size()];
        for (int component = 0; component < components.size(); component++) {
            for (int region : components.get(component)) {
                componentOf[region] = component;
            }
        }
        double[] inside = new double[components.size()];
        for (int link = 0; link < network.linkCount(); link++) {
            int component = componentOf[network.origin(link)];
            inside[component] += component == componentOf[network.destination(link)] ? network.trips(link) : 0;
        }
        int largest = IntStream.range(0, components.size())
                .boxed()
                .max(Comparator.<Integer>comparingInt(
                                component -> components.get(component).size())
                        .thenComparingDouble(component -> inside[component]))
                .orElse(-1);
        return restrict(
                network,
                IntStream.range(0, componentOf.length)
                        .filter(region -> componentOf[region] == largest)
                        .toArray());
    }

    private static Core restrict(FlowNetwork network, int[] members) {
        int[] number = new int[network.regions().size()];
        Arrays.fill(number, -1);
        for (int member = 0; member < members.length; member++) {
            number[members[member]] = member;
        }
        Core core = new Core(new int[members.length][], new double[members.length][], new double[members.length]);
        int[] neighbours = new int[members.length];
        double[] flows = new double[members.length];
        for (int member = 0; member < members.length; member++) {
            int count = 0;
            for (int link = network.firstLink(members[member]); link < network.firstLink(members[member] + 1); link++) {
                int to = number[network.destination(link)];
                core.outflows[member] += to < 0 ? 0 : network.trips(link);
                if (to >= 0 && to != member) {
                    neighbours[count] = to;
                    flows[count++] = network.trips(link);
                }
            }
            core.neighbours[member] = Arrays.copyOf(neighbours, count);
            core.flows[member] = Arrays.copyOf(flows, count);
        }
        return core;
    }

    int size() {
        return outflows.length;
    }
}
