package org.mobigraph.epi.spread;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;

/** What {@link Spread} fits. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class SpreadOptions {
    public static final SpreadOptions DEFAULTS = new SpreadOptions();

    private NetworkOptions network = NetworkOptions.DEFAULTS;
    private @Nullable WeekId week;
    private List<SpreadNetwork> networks = List.of();

    private SpreadOptions() {}

    private SpreadOptions with(Consumer<SpreadOptions> change) {
        SpreadOptions copy = new SpreadOptions();
        copy.network = network;
        copy.week = week;
        copy.networks = networks;
        change.accept(copy);
        return copy;
    }

    /** How weekly networks are built. */
    public NetworkOptions network() {
        return network;
    }

    public SpreadOptions withNetwork(NetworkOptions value) {
        return with(copy -> copy.network = value);
    }

    /**
     * The week whose flows serve throughout. If null, each week of cases has those of the week before, or the nearest.
     */
    public @Nullable WeekId week() {
        return week;
    }

    public SpreadOptions withWeek(@Nullable WeekId value) {
        return with(copy -> copy.week = value);
    }

    /** Those to fit; if empty, all that the data allow. */
    public List<SpreadNetwork> networks() {
        return networks;
    }

    public SpreadOptions withNetworks(List<SpreadNetwork> value) {
        return with(copy -> copy.networks = List.copyOf(value));
    }
}
