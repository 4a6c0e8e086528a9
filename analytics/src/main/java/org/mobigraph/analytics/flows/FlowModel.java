package org.mobigraph.analytics.flows;

import org.mobigraph.model.internal.text.Words;

/** How the weight of a pair of regions follows from their populations m and their distance d. */
public enum FlowModel {
    /** m(i)^a · m(j)^b · d^(−decay). */
    GRAVITY_POWER,
    /** m(i)^a · m(j)^b · e^(−decay · d), with d in km. */
    GRAVITY_EXPONENTIAL,
    /** m(i) · m(j) / ((m(i) + s)(m(i) + m(j) + s)), with s the others who live as near to i (Simini et al. 2012). */
    RADIATION;

    @Override
    public String toString() {
        return Words.keyword(this);
    }
}
