package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.spec.Intervention;

/**
 * People who are moved at the start of a day and not by the disease: the first infected, imported cases and the
 * vaccinated.
 */
final class Transfers {
    private final Population now;
    private final Disease disease;
    private final double[][] residents;

    /** Null where people come in fractions. */
    private final @Nullable UniformRandomProvider random;

    /** Fills the first state. Whole persons are rounded so that each region keeps its population. */
    Transfers(Population now, double[][] residents, @Nullable UniformRandomProvider random) {
        this.now = now;
        this.residents = residents;
        this.random = random;
        disease = now.disease;
        for (int region = 0; region < now.regions; region++) {
            double sum = 0;
            for (int age = 0; age < disease.ages; age++) {
                now.people[age][region] = random == null
                        ? residents[age][region]
                        : Math.rint(sum + residents[age][region]) - Math.rint(sum);
                sum += residents[age][region];
            }
        }
    }

    /** Each region's own number, spread over its ages by size. */
    void seed(double[] counts) {
        double[][] wanted = new double[disease.ages][now.regions];
        for (int region = 0; region < counts.length; region++) {
            double people = 0;
            for (int age = 0; age < disease.ages; age++) {
                people += now.people[age][region];
            }
            for (int age = 0; age < disease.ages; age++) {
                wanted[age][region] = people > 0 ? Math.min(1, counts[region] / people) * now.people[age][region] : 0;
            }
        }
        infect(wanted);
    }

    /** Spread over those of some regions who are in the first state. */
    void importCases(double count, BitSet regions) {
        double[][] wanted = new double[disease.ages][now.regions];
        IntStream.range(0, disease.ages).forEach(age -> regions.stream()
                .forEach(region -> wanted[age][region] = Math.max(0, now.people[age][region])));
        limit(wanted, count);
        infect(wanted);
    }

    private void infect(double[][] wanted) {
        round(wanted);
        for (int age = 0; age < disease.ages; age++) {
            double sum = take(age, wanted[age], disease.seed);
            now.tallyInfections(age, wanted[age], sum, 1);
        }
    }

    /**
     * Serves each tier as far as its people and their uptake go, and then the next.
     *
     * @param given this measure's doses so far, by age and region, to which these are added
     */
    void vaccinate(Intervention.Vaccination plan, double doses, BitSet regions, double[][] given) {
        int[] stages = plan.from().stream()
                .flatMapToInt(state -> IntStream.range(disease.first[state], disease.first[state + 1]))
                .toArray();
        double left = doses;
        for (int tier = 0; tier < plan.order().size() && left > 0; tier++) {
            int[] rows = plan.order().get(tier).stream()
                    .flatMapToInt(age -> Arrays.stream(stages).map(stage -> disease.row(stage, age)))
                    .toArray();
            double[][] wanted = new double[rows.length][now.regions];
            for (int first = 0; first < rows.length; first += stages.length) {
                int age = rows[first] % disease.ages;
                for (int region = regions.nextSetBit(0); region >= 0; region = regions.nextSetBit(region + 1)) {
                    double eligible = 0;
                    for (int at = first; at < first + stages.length; at++) {
                        eligible += now.people[rows[at]][region];
                    }
                    double willing = Math.max(
                            0, Math.min(eligible, plan.uptake() * residents[age][region] - given[age][region]));
                    for (int at = first; at < first + stages.length && willing > 0; at++) {
                        wanted[at][region] = willing / eligible * now.people[rows[at]][region];
                    }
                }
            }
            left -= limit(wanted, left);
            round(wanted);
            for (int at = 0; at < rows.length; at++) {
                take(rows[at], wanted[at], plan.to());
                Vectors.addScaled(wanted[at], 1, given[rows[at] % disease.ages]);
            }
        }
    }

    /** Scales counts down to a sum, if theirs is higher, and gives what they then sum to. */
    private static double limit(double[][] counts, double most) {
        double sum = Arrays.stream(counts).mapToDouble(Vectors::sum).sum();
        if (sum > most) {
            Arrays.setAll(counts, row -> Vectors.scaled(counts[row], most / sum));
        }
        return Math.min(sum, most);
    }

    /** Systematic sampling: every count keeps its mean, and a whole sum stays exact, as does that of each region. */
    private void round(double[][] counts) {
        if (random != null) {
            double carried = random.nextDouble(1e-6, 1 - 1e-6);
            for (int region = 0; region < now.regions; region++) {
                for (double[] row : counts) {
                    double whole = Math.min(Math.ceil(row[region]), Math.floor(carried + row[region]));
                    carried += row[region] - whole;
                    row[region] = whole;
                }
            }
        }
    }

    private double take(int row, double[] counts, int state) {
        double sum = Vectors.sum(counts);
        Vectors.addScaled(counts, -1, now.people[row]);
        now.enter(state, row % disease.ages, counts, sum, 1);
        return sum;
    }
}
