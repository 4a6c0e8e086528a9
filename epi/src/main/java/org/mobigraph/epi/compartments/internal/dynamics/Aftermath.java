package org.mobigraph.epi.compartments.internal.dynamics;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.country.Country;

/**
 * What a run did and left, beside its censuses.
 *
 * @param measureDays the days that each measure was in force, by region
 * @param doses by measure, those offered; {@code unusedDoses}, those of them that nobody took
 * @param diedOut whether nobody is left who could infect, and under 1 % of the people were infected by others here
 * @param couldRebound whether, without the measures, an epidemic could grow on the last day where a tenth of the people
 *     live
 */
public record Aftermath(
        int[][] measureDays, double[] doses, double[] unusedDoses, boolean diedOut, boolean couldRebound)
        implements Serializable {
    private static final double MINOR_OUTBREAK = 0.01;
    private static final double EXPOSED_SHARE = 0.1;

    static boolean diedOut(Census last, Disease disease, Country country) {
        return disease.infected.stream()
                                .mapToDouble(state -> last.total(last.people()[state]))
                                .sum()
                        < 0.5
                && last.renewal()[0] < MINOR_OUTBREAK * country.commuters().totalPopulation();
    }

    /** The country's R by its ages, scaled to each region by the susceptibility left there, and by its κ. */
    static boolean couldRebound(Census last, Disease disease, Country country, IntToDoubleFunction kappa) {
        double[] susceptible = new double[last.people()[0].length];
        for (int state = 0; state < disease.states; state++) {
            Disease.Way infection = disease.infections[state];
            Vectors.addScaled(last.people()[state], infection == null ? 0 : infection.rate(), susceptible);
        }
        int[] people = country.population();
        double all = country.commuters().totalPopulation();
        double national = disease.beta
                * disease.radius(
                        country,
                        IntStream.range(0, disease.ages)
                                .mapToDouble(age -> Math.max(0, susceptible[last.regions() + age])
                                        / country.ages().people(age, people))
                                .toArray());
        double mean = last.total(susceptible) / all;
        return IntStream.range(0, people.length)
                        .filter(region ->
                                national * kappa.applyAsDouble(region) * susceptible[region] / people[region] > mean)
                        .mapToDouble(region -> people[region])
                        .sum()
                >= EXPOSED_SHARE * all;
    }
}
