package org.mobigraph.analytics.flows;

import org.mobigraph.model.internal.text.Words;

/** Which sums of a model's flows are made to match. */
public enum Constraint {
    /** That of all flows. */
    TOTAL,
    /** Each origin's outflow. */
    PRODUCTION,
    /** Each destination's inflow. */
    ATTRACTION,
    /** Both. */
    DOUBLY;

    @Override
    public String toString() {
        return Words.keyword(this);
    }
}
