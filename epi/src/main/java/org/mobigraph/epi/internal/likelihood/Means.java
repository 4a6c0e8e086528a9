package org.mobigraph.epi.internal.likelihood;

/**
 * The expected counts as a function of some parameters. The arrays of values have one more entry, σ, which it ignores.
 */
public interface Means {
    double[] at(double[] values);

    /** The derivative of each mean by one parameter. {@code means} are those at the values. */
    double[] slopes(double[] values, double[] means, int parameter);
}
