package org.mobigraph.epi;

import java.util.Arrays;
import java.util.function.Function;
import org.mobigraph.epi.internal.Quantiles;
import org.mobigraph.model.Table;

/** The median of some runs, and the 5 and 95 % quantiles, each interpolated between two runs as NumPy and R do. */
public record Band(double low, double median, double high) {
    /** Sorts the values in place. All three are NaN if there are none. */
    public static Band of(double[] values) {
        Arrays.sort(values);
        return new Band(Quantiles.of(values, 0.05), Quantiles.of(values, 0.5), Quantiles.of(values, 0.95));
    }

    /**
     * Three columns: the median under {@code column}, and the band under {@code column_low} and {@code column_high}.
     */
    public static <R> Table.Builder<R> addColumns(Table.Builder<R> table, String column, Function<R, Band> band) {
        return table.number(column, row -> band.apply(row).median)
                .number(column + "_low", row -> band.apply(row).low)
                .number(column + "_high", row -> band.apply(row).high);
    }
}
