package org.mobigraph.epi.spread;

import org.mobigraph.model.internal.text.Words;

/** The ways in which one region's cases can raise another's in the next week. */
public enum SpreadNetwork {
    /** They do not. */
    NONE,
    /** In proportion to the trips between the two. */
    FLOWS,
    /** To a fitted power of those trips. */
    FLOWS_POWER,
    /** To the other's population, and a fitted power of their distance. */
    GRAVITY;

    @Override
    public String toString() {
        return Words.keyword(this);
    }
}
