package org.mobigraph.epi.internal;

/** Quantiles that are interpolated between two values, as NumPy and R do. */
public final class Quantiles {
    private Quantiles() {}

    /** NaN if there are no values. */
    public static double of(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
