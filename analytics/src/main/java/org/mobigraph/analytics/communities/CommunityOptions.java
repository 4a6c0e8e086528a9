package org.mobigraph.analytics.communities;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Checks;

/** What {@link Communities} looks for. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class CommunityOptions {
    public static final CommunityOptions DEFAULTS = new CommunityOptions();

    private NetworkOptions network = NetworkOptions.DEFAULTS;
    private @Nullable WeekId week;
    private @Nullable WeekId reference;
    private double resolution = 1;
    private int restarts = 10;
    private long seed = 1;

    private CommunityOptions() {}

    private CommunityOptions with(Consumer<CommunityOptions> change) {
        CommunityOptions copy = new CommunityOptions();
        copy.network = network;
        copy.week = week;
        copy.reference = reference;
        copy.resolution = resolution;
        copy.restarts = restarts;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }

    public NetworkOptions network() {
        return network;
    }

    public CommunityOptions withNetwork(NetworkOptions value) {
        return with(copy -> copy.network = value);
    }

    /** If null, every week. */
    public @Nullable WeekId week() {
        return week;
    }

    public CommunityOptions withWeek(@Nullable WeekId value) {
        return with(copy -> copy.week = value);
    }

    /** The normal week that each is set against, as it is and rescaled. */
    public @Nullable WeekId reference() {
        return reference;
    }

    public CommunityOptions withReference(@Nullable WeekId value) {
        return with(copy -> copy.reference = value);
    }

    /** A higher one gives smaller communities. */
    public double resolution() {
        return resolution;
    }

    public CommunityOptions withResolution(double value) {
        Checks.positive("‹resolution›", value);
        return with(copy -> copy.resolution = value);
    }

    public int restarts() {
        return restarts;
    }

    public CommunityOptions withRestarts(int value) {
        Checks.between("‹restarts›", value, 1, 10_000);
        return with(copy -> copy.restarts = value);
    }

    public long seed() {
        return seed;
    }

    public CommunityOptions withSeed(long value) {
        return with(copy -> copy.seed = value);
    }
}
