package org.mobigraph.analytics.flows;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;

/** What {@link FlowFits} fits. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class FlowFitOptions {
    public static final FlowFitOptions DEFAULTS = new FlowFitOptions();

    private NetworkOptions network = NetworkOptions.DEFAULTS;
    private @Nullable WeekId week;
    private List<FlowModel> models = List.of();
    private List<Constraint> constraints = List.of();
    private boolean nonZero;
    private boolean details;

    private FlowFitOptions() {}

    private FlowFitOptions with(Consumer<FlowFitOptions> change) {
        FlowFitOptions copy = new FlowFitOptions();
        copy.network = network;
        copy.week = week;
        copy.models = models;
        copy.constraints = constraints;
        copy.nonZero = nonZero;
        copy.details = details;
        change.accept(copy);
        return copy;
    }

    /** Its threshold and self-flows do not apply, as a fit takes all pairs of distinct regions. */
    public NetworkOptions network() {
        return network;
    }

    public FlowFitOptions withNetwork(NetworkOptions value) {
        return with(copy -> copy.network = value);
    }

    /** If null, every week. */
    public @Nullable WeekId week() {
        return week;
    }

    public FlowFitOptions withWeek(@Nullable WeekId value) {
        return with(copy -> copy.week = value);
    }

    /** If empty, all. */
    public List<FlowModel> models() {
        return models;
    }

    public FlowFitOptions withModels(List<FlowModel> value) {
        return with(copy -> copy.models = List.copyOf(value));
    }

    /** If empty, all. */
    public List<Constraint> constraints() {
        return constraints;
    }

    public FlowFitOptions withConstraints(List<Constraint> value) {
        return with(copy -> copy.constraints = List.copyOf(value));
    }

    /** Whether only the pairs with trips count, as in scikit-mobility. That biases the decay. */
    public boolean nonZero() {
        return nonZero;
    }

    public FlowFitOptions withNonZero(boolean value) {
        return with(copy -> copy.nonZero = value);
    }

    /** Whether to list the expected flows and the links that depart from them. */
    public boolean details() {
        return details;
    }

    public FlowFitOptions withDetails(boolean value) {
        return with(copy -> copy.details = value);
    }
}
