package org.mobigraph.model.internal;

import java.util.stream.DoubleStream;

/** Steps that read well on an axis. */
public final class RoundSteps {
    private RoundSteps() {}

    /**
     * The least of 1, 2 or 5 times a power of ten that covers {@code range} in at most {@code steps}; 1 for no range.
     */
    public static double covering(double range, int steps) {
        if (!(range > 0)) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(range / steps)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step * steps >= range)
                .findFirst()
                .orElse(10 * power);
    }
}
