package org.mobigraph.analytics.internal;

import java.util.Arrays;

/** The loops on which solvers spend their time, written so that the JIT makes them fast. */
public final class Vectors {
    private Vectors() {}

    /** {@code target += factor · values}, over the length of {@code values}. */
    public static void addScaled(double[] values, double factor, double[] target) {
        addScaled(values, factor, target, 0);
    }

    public static void addScaled(double[] values, double factor, double[] target, int from) {
        for (int at = from; at < values.length; at++) {
            target[at] += factor * values[at];
        }
    }

    /** Four sums, as the JIT may not reorder one. */
    public static double dot(double[] values, double[] other) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int at = 0;
        for (; at < values.length - 3; at += 4) {
            first += values[at] * other[at];
            second += values[at + 1] * other[at + 1];
            third += values[at + 2] * other[at + 2];
            fourth += values[at + 3] * other[at + 3];
        }
        for (; at < values.length; at++) {
            first += values[at] * other[at];
        }
        return (first + second) + (third + fourth);
    }

    /** Four sums, for the same reason. */
    public static double sum(double[] values) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int at = 0;
        for (; at < values.length - 3; at += 4) {
            first += values[at];
            second += values[at + 1];
            third += values[at + 2];
            fourth += values[at + 3];
        }
        for (; at < values.length; at++) {
            first += values[at];
        }
        return (first + second) + (third + fourth);
    }

    /** Takes a unit vector's part out of a vector, and gives its size. */
    public static double removePart(double[] unit, double[] vector) {
        double overlap = dot(unit, vector);
        addScaled(unit, -overlap, vector);
        return overlap;
    }

    public static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    public static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        addScaled(values, factor, scaled);
        return scaled;
    }

    /** Entry by entry. */
    public static double[] product(double[] values, double[] other) {
        double[] product = new double[values.length];
        for (int at = 0; at < values.length; at++) {
            product[at] = values[at] * other[at];
        }
        return product;
    }
}
