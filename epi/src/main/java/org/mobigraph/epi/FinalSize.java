package org.mobigraph.epi;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The final size of an epidemic in a well-mixed population (Kermack and McKendrick 1927). */
public final class FinalSize {
    private FinalSize() {}

    /** The share z ever infected, from a small seed: z = 1 − e^(−R·z), and 0 for R up to 1. */
    public static double wellMixed(double reproduction) {
        if (!(reproduction > 1 + 1e-9)) {
            return 0;
        }
        return new BrentSolver(1e-15, 1e-15, 0)
                .solve(200, share -> -Math.expm1(-reproduction * share) / share - 1, 1e-300, 1);
    }
}
