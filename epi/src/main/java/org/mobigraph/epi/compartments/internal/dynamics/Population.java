package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;

/**
 * People by compartment, age and region, with the running totals of their moves. It may also hold the rates of change
 * of those.
 */
final class Population {
    final Disease disease;
    final int regions;

    /** By {@link Disease#row}, then region. */
    final double[][] people;

    /** As in a {@link Census}. */
    final double[][] entered;

    final double[] renewal = new double[2];

    /** All of the above. */
    final double[][] rows;

    Population(Disease disease, int regions) {
        this.disease = disease;
        this.regions = regions;
        people = new double[disease.compartments() * disease.ages][regions];
        entered = new double[disease.states + 1][regions + disease.ages];
        rows = Stream.of(people, entered, new double[][] {renewal})
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** Lets a share of each region's count enter a state. {@code sum} is that of the counts. */
    void enter(int state, int age, double[] counts, double sum, double share) {
        Vectors.addScaled(counts, share, people[disease.row(disease.first[state], age)]);
        tally(state, age, counts, sum, share);
    }

    void tallyInfections(int age, double[] counts, double sum, double share) {
        tally(disease.states, age, counts, sum, share);
    }

    private void tally(int row, int age, double[] counts, double sum, double share) {
        Vectors.addScaled(counts, share, entered[row]);
        entered[row][regions + age] += share * sum;
    }

    Census census() {
        double[][] counts = new double[disease.states + 1][regions + disease.ages];
        for (int state = 0; state < disease.states; state++) {
            for (int row = disease.row(disease.first[state], 0);
                    row < disease.row(disease.first[state + 1], 0);
                    row++) {
                Vectors.addScaled(people[row], 1, counts[state]);
                counts[state][regions + row % disease.ages] += Vectors.sum(people[row]);
            }
            Vectors.addScaled(counts[state], disease.weights[state] > 0 ? 1 : 0, counts[disease.states]);
        }
        return new Census(
                counts, Arrays.stream(entered).map(double[]::clone).toArray(double[][]::new), renewal.clone(), regions);
    }
}
