package org.mobigraph.epi.compartments.internal.dynamics;

/** Moves a population through days on which the conditions stay the same. */
interface Stepper {
    /** Shows the observer each whole day after {@code from}, or only the last if it wants no more. */
    void advance(int from, int to, Observer observer);
}
