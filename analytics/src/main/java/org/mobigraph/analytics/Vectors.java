package org.mobigraph.analytics;

/** The two loops on which the eigenvalue solver spends its time, written so that the JIT makes them fast. */
final class Vectors {
    private Vectors() {}

    /** {@code target += factor · values}, over the length of {@code values}. Equal indices let the JIT vectorise. */
    static void addScaled(double[] values, double factor, double[] target) {
        for (int at = 0; at < values.length; at++) {
            target[at] += factor * values[at];
        }
    }

    /** The product of {@code values} with {@code other} from an offset. Four sums, as the JIT may not reorder one. */
    static double dot(double[] values, double[] other, int offset) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int at = 0;
        for (; at < values.length - 3; at += 4) {
            first += values[at] * other[offset + at];
            second += values[at + 1] * other[offset + at + 1];
            third += values[at + 2] * other[offset + at + 2];
            fourth += values[at + 3] * other[offset + at + 3];
        }
        for (; at < values.length; at++) {
            first += values[at] * other[offset + at];
        }
        return (first + second) + (third + fourth);
    }

    static double dot(double[] values, double[] other) {
        return dot(values, other, 0);
    }

    static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        addScaled(values, factor, scaled);
        return scaled;
    }
}
