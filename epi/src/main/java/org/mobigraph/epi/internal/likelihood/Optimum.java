package org.mobigraph.epi.internal.likelihood;

import java.util.Comparator;

/** Where a search ended. The last of the values is the counts' σ. */
public record Optimum(double[] values, double[] means, double logLikelihood, boolean converged) {
    public static final Comparator<Optimum> BY_LIKELIHOOD = Comparator.comparingDouble(Optimum::logLikelihood);

    public double sigma() {
        return values[values.length - 1];
    }

    /** Its values, but for one. */
    public double[] with(int parameter, double value) {
        double[] changed = values.clone();
        changed[parameter] = value;
        return changed;
    }
}
