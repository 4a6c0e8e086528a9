package org.mobigraph.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** An unmodifiable JGraphT graph over arrays of links sorted by origin, then destination. */
abstract class IndexedGraph extends AbstractGraph<Integer, Integer> {
    private static final GraphType TYPE = new DefaultGraphType.Builder()
            .directed()
            .weighted(true)
            .allowSelfLoops(true)
            .allowMultipleEdges(false)
            .modifiable(false)
            .build();

    private final int[] origins;
    private final int[] destinations;
    private final int[] firstOutgoing;
    private final int[] firstIncoming;
    private final int[] incoming;

    IndexedGraph(int vertices, int[] origins, int[] destinations) {
        this.origins = origins;
        this.destinations = destinations;
        firstOutgoing = offsets(vertices, origins);
        firstIncoming = offsets(vertices, destinations);
        incoming = new int[origins.length];
        int[] next = firstIncoming.clone();
        for (int link = 0; link < origins.length; link++) {
            incoming[next[destinations[link]]++] = link;
        }
    }

    private static int[] offsets(int vertices, int[] ends) {
        int[] offsets = new int[vertices + 1];
        for (int vertex : ends) {
            offsets[vertex + 1]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            offsets[vertex + 1] += offsets[vertex];
        }
        return offsets;
    }

    /** The number of links, self-flows included. */
    public int linkCount() {
        return origins.length;
    }

    /** The links from a region are those from {@code firstLink(region)} to below {@code firstLink(region + 1)}. */
    public int firstLink(int region) {
        return firstOutgoing[region];
    }

    public int origin(int link) {
        return origins[link];
    }

    public int destination(int link) {
        return destinations[link];
    }

    /** The number of the link from one region to another, or −1. */
    public int link(int origin, int destination) {
        return Math.max(-1, Arrays.binarySearch(destinations, firstLink(origin), firstLink(origin + 1), destination));
    }

    /** The links that end in a region, by origin. */
    public int[] linksInto(int region) {
        return Arrays.copyOfRange(incoming, firstIncoming[region], firstIncoming[region + 1]);
    }

    final int[] origins() {
        return origins;
    }

    final int[] destinations() {
        return destinations;
    }

    @Override
    public Set<Integer> vertexSet() {
        return new IndexSet(0, firstOutgoing.length - 1, index -> index);
    }

    @Override
    public Set<Integer> edgeSet() {
        return new IndexSet(0, linkCount(), index -> index);
    }

    @Override
    public boolean containsVertex(Integer vertex) {
        return vertexSet().contains(vertex);
    }

    @Override
    public boolean containsEdge(Integer link) {
        return edgeSet().contains(link);
    }

    @Override
    public @Nullable Integer getEdge(Integer origin, Integer destination) {
        int link = containsVertex(origin) && containsVertex(destination) ? link(origin, destination) : -1;
        return link < 0 ? null : link;
    }

    @Override
    public @Nullable Set<Integer> getAllEdges(Integer origin, Integer destination) {
        if (!containsVertex(origin) || !containsVertex(destination)) {
            return null;
        }
        int link = link(origin, destination);
        return link < 0 ? Set.of() : Set.of(link);
    }

    @Override
    public Set<Integer> outgoingEdgesOf(Integer vertex) {
        assertVertexExist(vertex);
        return new IndexSet(firstLink(vertex), firstLink(vertex + 1), index -> index);
    }

    @Override
    public Set<Integer> incomingEdgesOf(Integer vertex) {
        assertVertexExist(vertex);
        return new IndexSet(firstIncoming[vertex], firstIncoming[vertex + 1], index -> incoming[index]);
    }

    @Override
    public Set<Integer> edgesOf(Integer vertex) {
        Set<Integer> links = new LinkedHashSet<>(outgoingEdgesOf(vertex));
        links.addAll(incomingEdgesOf(vertex));
        return Collections.unmodifiableSet(links);
    }

    @Override
    public int outDegreeOf(Integer vertex) {
        return outgoingEdgesOf(vertex).size();
    }

    @Override
    public int inDegreeOf(Integer vertex) {
        return incomingEdgesOf(vertex).size();
    }

    @Override
    public int degreeOf(Integer vertex) {
        return inDegreeOf(vertex) + outDegreeOf(vertex);
    }

    @Override
    public Integer getEdgeSource(Integer link) {
        return origins[link];
    }

    @Override
    public Integer getEdgeTarget(Integer link) {
        return destinations[link];
    }

    @Override
    public GraphType getType() {
        return TYPE;
    }

    @Override
    public @Nullable Supplier<Integer> getVertexSupplier() {
        return null;
    }

    @Override
    public @Nullable Supplier<Integer> getEdgeSupplier() {
        return null;
    }

    @Override
    public Integer addEdge(Integer origin, Integer destination) {
        throw immutable();
    }

    @Override
    public boolean addEdge(Integer origin, Integer destination, Integer link) {
        throw immutable();
    }

    @Override
    public Integer addVertex() {
        throw immutable();
    }

    @Override
    public boolean addVertex(Integer vertex) {
        throw immutable();
    }

    @Override
    public Integer removeEdge(Integer origin, Integer destination) {
        throw immutable();
    }

    @Override
    public boolean removeEdge(Integer link) {
        throw immutable();
    }

    @Override
    public boolean removeVertex(Integer vertex) {
        throw immutable();
    }

    @Override
    public void setEdgeWeight(Integer link, double weight) {
        throw immutable();
    }

    private static UnsupportedOperationException immutable() {
        return new UnsupportedOperationException("A flow network cannot be changed");
    }
}
