package org.mobigraph.analytics.ranks;

/** A way in which a region can matter. None counts self-flows. */
public enum Centrality {
    PAGERANK("PageRank"),
    INFLOW("inflow"),
    OUTFLOW("outflow"),
    CLOSENESS("closeness"),
    BETWEENNESS("betweenness"),
    CLUSTERING("clustering");

    private final String label;

    Centrality(String label) {
        this.label = label;
    }

    /** As it stands in a sentence. */
    public String label() {
        return label;
    }
}
