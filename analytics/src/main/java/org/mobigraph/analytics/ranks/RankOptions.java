package org.mobigraph.analytics.ranks;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;

/** What {@link Ranks} ranks. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class RankOptions {
    public static final RankOptions DEFAULTS = new RankOptions();

    private NetworkOptions network = NetworkOptions.DEFAULTS;
    private @Nullable WeekId week;
    private @Nullable WeekId reference;
    private Centrality by = Centrality.PAGERANK;
    private boolean leaders;

    private RankOptions() {}

    private RankOptions with(Consumer<RankOptions> change) {
        RankOptions copy = new RankOptions();
        copy.network = network;
        copy.week = week;
        copy.reference = reference;
        copy.by = by;
        copy.leaders = leaders;
        change.accept(copy);
        return copy;
    }

    public NetworkOptions network() {
        return network;
    }

    public RankOptions withNetwork(NetworkOptions value) {
        return with(copy -> copy.network = value);
    }

    /** If null, every week. */
    public @Nullable WeekId week() {
        return week;
    }

    public RankOptions withWeek(@Nullable WeekId value) {
        return with(copy -> copy.week = value);
    }

    /** The week against which ranks change. */
    public @Nullable WeekId reference() {
        return reference;
    }

    public RankOptions withReference(@Nullable WeekId value) {
        return with(copy -> copy.reference = value);
    }

    /** The measure that orders the rows and picks the leaders. */
    public Centrality by() {
        return by;
    }

    public RankOptions withBy(Centrality value) {
        return with(copy -> copy.by = value);
    }

    /** Whether to follow the leaders through all weeks, also if only one was asked for. */
    public boolean leaders() {
        return leaders;
    }

    public RankOptions withLeaders(boolean value) {
        return with(copy -> copy.leaders = value);
    }
}
