package org.mobigraph.epi.compartments.internal.dynamics;

/** Watches a run. */
public interface Observer {
    /** The state at the start of a day, before that day's doses and imports. */
    void see(int day, Census census);

    /** It must see every day whose number this divides, and may see others. */
    default int stride() {
        return 1;
    }
}
