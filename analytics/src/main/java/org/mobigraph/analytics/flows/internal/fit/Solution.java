package org.mobigraph.analytics.flows.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model: the logarithm of an expected flow is {@code origins[i] + destinations[j] − decay · cost}.
 *
 * @param parameters the origin's exponent, the destination's and the decay, as they were used
 * @param effects for each of the three that was fitted and that the flows determine, what the errors need; else null
 */
public record Solution(
        double[] origins,
        double[] destinations,
        double[] parameters,
        @Nullable Effect[] effects,
        double[][] covariance,
        boolean converged) {
    public static final int ORIGIN = 0;
    public static final int DESTINATION = 1;
    public static final int DECAY = 2;
    static final int PARAMETERS = 3;

    /**
     * A parameter's covariate, less what the constraints absorb of it: {@code ofOrigin[i] + ofDestination[j] + ofCost ·
     * cost}.
     */
    public record Effect(double[] ofOrigin, double[] ofDestination, double ofCost) {
        double at(int from, int to, double cost) {
            return ofOrigin[from] + ofDestination[to] + ofCost * cost;
        }
    }

    /** 0 for a pair that is left out. */
    public double expected(int from, int to, double cost) {
        return Double.isNaN(cost) ? 0 : Math.exp(logExpected(from, to, cost));
    }

    public double logExpected(int from, int to, double cost) {
        return origins[from] + destinations[to] - parameters[DECAY] * cost;
    }

    /** NaN unless it was fitted and the flows determine it. */
    public double estimate(int parameter) {
        return effects[parameter] == null ? Double.NaN : parameters[parameter];
    }

    /** With origins and destinations exchanged. */
    Solution transposed() {
        int[] swap = {DESTINATION, ORIGIN, DECAY};
        return new Solution(
                destinations,
                origins,
                Arrays.stream(swap).mapToDouble(at -> parameters[at]).toArray(),
                Arrays.stream(swap)
                        .mapToObj(at -> Optional.ofNullable(effects[at])
                                .map(effect -> new Effect(effect.ofDestination, effect.ofOrigin, effect.ofCost))
                                .orElse(null))
                        .toArray(Effect[]::new),
                Arrays.stream(swap)
                        .mapToObj(row -> Arrays.stream(swap)
                                .mapToDouble(column -> covariance[row][column])
                                .toArray())
                        .toArray(double[][]::new),
                converged);
    }
}
