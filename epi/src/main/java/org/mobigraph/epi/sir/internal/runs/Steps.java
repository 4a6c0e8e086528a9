package org.mobigraph.epi.sir.internal.runs;

import java.math.BigDecimal;
import org.mobigraph.epi.sir.SirDisease;

/** Between days and time steps. */
public final class Steps {
    private static final double TYPICAL_GENERATIONS = 50;

    private Steps() {}

    /** How long a run may last, for an estimate of its memory. */
    public static double likelyDays(SirDisease disease) {
        return Math.min(disease.maxDays(), TYPICAL_GENERATIONS / disease.mu());
    }

    /** The first step that starts on or after a day. */
    public static int stepOf(SirDisease disease, double day) {
        return (int) Math.ceil(day / disease.dt() - 1e-7);
    }

    /** Without the rounding that {@code step * dt} has. */
    public static double dayOf(SirDisease disease, int step) {
        return BigDecimal.valueOf(disease.dt())
                .multiply(BigDecimal.valueOf(step))
                .doubleValue();
    }
}
