package org.mobigraph.graph.internal;

import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;

/** A duration as Neo4j keeps it, which no class of Java's can hold. */
public record StoredDuration(long months, long days, long seconds, int nanos) {
    /** Of the embedded Neo4j's durations or the driver's, which have the same four units. */
    public static StoredDuration of(TemporalAmount amount) {
        return new StoredDuration(
                amount.get(ChronoUnit.MONTHS), amount.get(ChronoUnit.DAYS), amount.get(ChronoUnit.SECONDS), (int)
                        amount.get(ChronoUnit.NANOS));
    }
}
