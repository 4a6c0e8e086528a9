package org.mobigraph.analytics.ranks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.scoring.PageRank;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.algorithms.Efficiency;
import org.mobigraph.analytics.algorithms.FagioloClustering;
import org.mobigraph.analytics.internal.paths.BrandesBetweenness;
import org.mobigraph.analytics.internal.paths.LinkLengths;
import org.mobigraph.analytics.ranks.Centrality;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Workers;

/**
 * One measure of every region, and their ranks from 1 for the highest. Scores that differ only by rounding share a
 * rank.
 */
public record Scores(double[] values, int[] ranks) {
    private static final double DAMPING = 0.85;
    private static final int MOST_STEPS = 1000;
    private static final double PRECISION = 1e-15;
    private static final double TIE = 1e-11;

    static Scores of(Centrality measure, FlowNetwork flows, Workers workers) {
        FlowNetwork network = flows.withoutSelfFlows();
        double[] values =
                switch (measure) {
                    case INFLOW -> network.inflows();
                    case OUTFLOW ->
                        IntStream.range(0, network.regions().size())
                                .mapToDouble(network::outflow)
                                .toArray();
                    case PAGERANK -> scores(network, new PageRank<>(network, DAMPING, MOST_STEPS, PRECISION));
                    case CLOSENESS -> scores(network, new Efficiency<>(network));
                    case CLUSTERING -> scores(network, new FagioloClustering<>(network));
                    case BETWEENNESS ->
                        BrandesBetweenness.of(network, LinkLengths.of(network, LinkLength.INVERSE_FLOW), workers);
                };
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(region -> -values[region]))
                .mapToInt(region -> region)
                .toArray();
        int[] ranks = new int[values.length];
        for (int at = 0; at < order.length; at++) {
            ranks[order[at]] =
                    at > 0 && values[order[at]] >= values[order[at - 1]] * (1 - TIE) ? ranks[order[at - 1]] : at + 1;
        }
        return new Scores(values, ranks);
    }

    private static double[] scores(FlowNetwork network, VertexScoringAlgorithm<Integer, Double> algorithm) {
        return IntStream.range(0, network.regions().size())
                .mapToDouble(algorithm::getVertexScore)
                .toArray();
    }

    /** The regions, the highest first. */
    List<Integer> order() {
        return IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingInt(region -> ranks[region]))
                .toList();
    }
}
