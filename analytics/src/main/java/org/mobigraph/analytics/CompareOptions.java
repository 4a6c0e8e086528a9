package org.mobigraph.analytics;

import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;

/** What {@link Comparison} compares. What-ifs apply to the week after; the week before stays as observed. */
public record CompareOptions(WeekId before, WeekId after, NetworkOptions network) {
    /** The second network's name: its week, marked if a what-if has changed it. */
    public String afterName() {
        return network.whatIfs().isEmpty() ? after.toString() : after + " (what-if)";
    }
}
