package org.mobigraph.epi.compartments.internal.country;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.model.AgeBand;

/**
 * The age groups, each region's shares of them, and their contacts.
 *
 * @param shares by age, then region
 * @param contacts by setting, the contacts of each row's age with each column's, made reciprocal
 */
public record Ages(List<AgeBand> bands, double[][] shares, List<String> settings, List<double[][]> contacts)
        implements Serializable {
    public int count() {
        return bands.size();
    }

    /** Whether all regions have the same shares. */
    public boolean areUniform() {
        return Arrays.stream(shares).allMatch(own -> Arrays.stream(own).allMatch(share -> share == own[0]));
    }

    /** In the whole country. */
    public double people(int age, int[] population) {
        return IntStream.range(0, population.length)
                .mapToDouble(region -> shares[age][region] * population[region])
                .sum();
    }
}
