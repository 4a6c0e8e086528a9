package org.mobigraph.analytics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stretch of one row of a triangular factor, kept whole if it is dense and by index if it is sparse. */
final class FactorRow {
    private static final int DENSE_FROM_ONE_IN = 4;

    private final int from;
    private final int @Nullable [] columns;
    private final double[] values;

    /** Copies {@code row[from..to)}. */
    FactorRow(double[] row, int from, int to) {
        int end = to;
        while (end > from && row[end - 1] == 0) {
            end--;
        }
        int count = 0;
        for (int column = from; column < end; column++) {
            count += row[column] == 0 ? 0 : 1;
        }
        this.from = from;
        if (count * DENSE_FROM_ONE_IN >= end - from) {
            columns = null;
            values = Arrays.copyOfRange(row, from, end);
            return;
        }
        columns = new int[count];
        values = new double[count];
        int next = 0;
        for (int column = from; column < end; column++) {
            if (row[column] != 0) {
                columns[next] = column;
                values[next++] = row[column];
            }
        }
    }

    double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    double dot(double[] vector) {
        if (columns == null) {
            return Vectors.dot(values, vector, from);
        }
        double sum = 0;
        for (int at = 0; at < columns.length; at++) {
            sum += values[at] * vector[columns[at]];
        }
        return sum;
    }

    /** Adds this row times a factor to a vector. */
    void addTo(double[] vector, double factor) {
        if (columns != null) {
            for (int at = 0; at < columns.length; at++) {
                vector[columns[at]] += factor * values[at];
            }
        } else if (from == 0) {
            Vectors.addScaled(values, factor, vector);
        } else {
            for (int at = 0; at < values.length; at++) {
                vector[from + at] += factor * values[at];
            }
        }
    }
}
