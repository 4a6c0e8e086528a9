package org.mobigraph.analytics.algorithms;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ClusteringAlgorithm;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.analytics.internal.leiden.Division;

/**
 * Communities of a weighted graph, directed or not, by the Leiden algorithm (Traag, Waltman and van Eck 2019).
 *
 * <p>It seeks the highest Q = Σ [w(i,j) − resolution · out(i) · in(j) / W] / W over the pairs in one community, with W
 * the total weight (Leicht and Newman 2008). That is a search, so it may miss the very highest. Every community is
 * connected, loops are left out, and a vertex without edges is alone. A restart takes a few passes of O(E), and the
 * same seed gives the same result.
 */
public final class LeidenClustering<V, E> implements ClusteringAlgorithm<V> {
    private final Clustering<V> clustering;
    private final double modularity;

    /** With resolution 1 and ten restarts. */
    public LeidenClustering(Graph<V, E> graph) {
        this(graph, CommunityOptions.DEFAULTS);
    }

    /** With the options' resolution, restarts and seed. */
    public LeidenClustering(Graph<V, E> graph, CommunityOptions options) {
        Projection<V> projection = Projection.of(graph);
        Division division =
                Division.of(projection.network(), options.resolution(), options.restarts(), options.seed(), 1);
        List<Set<V>> clusters = Stream.<Set<V>>generate(LinkedHashSet::new)
                .limit(division.communities().count())
                .toList();
        projection.byVertex(division.communities()::of).forEach((vertex, community) -> clusters.get(community)
                .add(vertex));
        clustering = new ClusteringImpl<>(
                clusters.stream().map(Collections::unmodifiableSet).toList());
        modularity = division.modularity().value();
    }

    @Override
    public Clustering<V> getClustering() {
        return clustering;
    }

    /** NaN for a graph without edges. */
    public double getModularity() {
        return modularity;
    }
}
