package org.mobigraph.analytics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Checks;

/**
 * What {@link Weeks} computes.
 *
 * @param reference the week that is rescaled to every other's volume
 * @param thresholds further thresholds at which to repeat the analysis
 */
public record WeeksOptions(NetworkOptions network, @Nullable WeekId reference, List<Double> thresholds) {
    public static final WeeksOptions DEFAULTS = new WeeksOptions(NetworkOptions.DEFAULTS, null, List.of());

    public WeeksOptions {
        thresholds.forEach(threshold -> Checks.notNegative("--thresholds", threshold));
        thresholds = thresholds.stream().distinct().sorted().toList();
    }

    public WeeksOptions withNetwork(NetworkOptions options) {
        return new WeeksOptions(options, reference, thresholds);
    }

    public WeeksOptions withReference(@Nullable WeekId week) {
        return new WeeksOptions(network, week, thresholds);
    }
}
