package org.mobigraph.epi.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The mean of independent values, and its standard error, which is NaN with fewer than two.
 *
 * @param freedom the degrees of freedom of that error
 */
public record Mean(double value, double error, double freedom) {
    /** Of the values that are finite. */
    public static Mean of(DoubleStream values) {
        double[] known = values.filter(Double::isFinite).toArray();
        double mean = Arrays.stream(known).average().orElse(Double.NaN);
        double squares = Arrays.stream(known)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Mean(
                mean,
                known.length < 2 ? Double.NaN : Math.sqrt(squares / known.length / (known.length - 1)),
                known.length - 1);
    }

    /** Less the mean of other, independent values. It has the degrees of freedom of the poorer of the two. */
    public Mean minus(Mean other) {
        return new Mean(value - other.value, Math.hypot(error, other.error), Math.min(freedom, other.freedom));
    }

    /** Whether its 95 % interval, by Student's t, holds 0. False without an error. */
    public boolean mayBeZero() {
        return freedom > 0 && Math.abs(value) <= student(0.975) * error;
    }

    /** By a one-sided t-test at this level. */
    public boolean isAboveZero(double level) {
        return freedom > 0 && value > student(1 - level) * error;
    }

    private double student(double level) {
        return new TDistribution(null, freedom, 1e-9).inverseCumulativeProbability(level);
    }
}
