package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The people in each state, and all who have entered it so far. A row has the regions, and then the age groups. After
 * the states comes one more row, which counts the infectious, and all infections as its entries.
 *
 * @param renewal the infections passed on so far, and the infectious periods that passed meanwhile
 */
public record Census(double[][] people, double[][] entered, double[] renewal, int regions) {
    /** The row of the infectious and the infections. */
    public int infections() {
        return people.length - 1;
    }

    /** Over the whole country. */
    public double total(double[] row) {
        double sum = 0;
        for (int at = regions; at < row.length; at++) {
            sum += row[at];
        }
        return sum;
    }

    /** All its rows, which can be combined with another's one by one. */
    double[][] rows() {
        return Stream.of(people, entered, new double[][] {renewal})
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    Census blank() {
        return new Census(
                new double[people.length][people[0].length],
                new double[people.length][people[0].length],
                new double[renewal.length],
                regions);
    }
}
