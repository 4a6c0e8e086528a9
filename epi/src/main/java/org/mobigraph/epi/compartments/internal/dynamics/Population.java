package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;

/**
 * People by compartment, age and region, with the running totals of their moves. It may also hold the rates of change
 * of those.
 *
 * <p>Everyone has a willingness to be vaccinated, uniform from 0 to 1. People are kept in layers by it, which are
 * parted only at the uptakes of the campaigns so far: until then, willingness has made no difference to anyone.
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

    /** Each layer's highest willingness, ascending to 1. */
    final double[] willingness;

    Population(Disease disease, int regions, double... willingness) {
        this.willingness = willingness;
        this.disease = disease;
        this.regions = regions;
        people = new double[willingness.length * disease.compartments() * disease.ages][regions];
        entered = new double[disease.states + 1][regions + disease.ages];
        rows = Stream.of(people, entered, new double[][] {renewal})
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    int layers() {
        return willingness.length;
    }

    /** An empty one of the same shape. */
    Population blank() {
        return new Population(disease, regions, willingness);
    }

    /** The rows of a state's stages and ages in one layer are those from here to below the next state's. */
    int firstRow(int layer, int state) {
        return disease.row(layer, disease.first[state], 0);
    }

    /** Lets a share of each region's count enter a state. {@code sum} is that of the counts. */
    void enter(int layer, int state, int age, double[] counts, double sum, double share) {
        Vectors.addScaled(counts, share, people[firstRow(layer, state) + age]);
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
            for (int layer = 0; layer < layers(); layer++) {
                for (int row = firstRow(layer, state); row < firstRow(layer, state + 1); row++) {
                    Vectors.addScaled(people[row], 1, counts[state]);
                    counts[state][regions + row % disease.ages] += Vectors.sum(people[row]);
                }
            }
            Vectors.addScaled(counts[state], disease.weights[state] > 0 ? 1 : 0, counts[disease.states]);
        }
        return new Census(
                counts, Arrays.stream(entered).map(double[]::clone).toArray(double[][]::new), renewal.clone(), regions);
    }
}
