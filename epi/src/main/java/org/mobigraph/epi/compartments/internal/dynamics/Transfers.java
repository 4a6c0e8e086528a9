package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.internal.FixedBinomial;

/**
 * People who are moved at the start of a day and not by the disease: those who start in other states, the first
 * infected, imported cases and the vaccinated.
 */
final class Transfers {
    private final Disease disease;
    private Population now;

    /** Null where people come in fractions. */
    private final @Nullable UniformRandomProvider random;

    /** Puts everyone into their first state. Whole persons are rounded so that each region keeps its population. */
    Transfers(Disease disease, double[][] residents, @Nullable UniformRandomProvider random) {
        this.disease = disease;
        this.random = random;
        now = new Population(disease, residents[0].length, 1);
        for (int region = 0; region < now.regions; region++) {
            double sum = 0;
            for (int age = 0; age < disease.ages; age++) {
                now.people[age][region] = random == null
                        ? residents[age][region]
                        : Math.rint(sum + residents[age][region]) - Math.rint(sum);
                sum += residents[age][region];
            }
        }
        for (int age = 0; age < disease.ages && disease.initial.to().length > 1; age++) {
            start(age);
        }
    }

    /** It is another one after a campaign with a new uptake has begun. */
    Population population() {
        return now;
    }

    /** Spreads an age over the initial states, and evenly over their stages. Nobody has thereby entered one. */
    private void start(int age) {
        List<Integer> rows = new ArrayList<>();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int branch = 0; branch < disease.initial.to().length; branch++) {
            int state = disease.initial.to()[branch];
            int stages = state == 0 ? 1 : disease.first[state + 1] - disease.first[state];
            for (int stage = 0; stage < stages; stage++) {
                rows.add(disease.row(0, disease.first[state] + stage, age));
                shares.add(disease.initial.shares()[age][branch] / stages);
            }
        }
        double[][] parts = split(now.people[age], shares.build().toArray());
        IntStream.range(0, parts.length)
                .forEach(at -> System.arraycopy(parts[at], 0, now.people[rows.get(at)], 0, now.regions));
    }

    /** Each region's count by some shares. Whole persons keep their means, and each region its count. */
    private double[][] split(double[] counts, double[] shares) {
        double[][] parts = Arrays.stream(shares)
                .mapToObj(share -> Vectors.scaled(counts, share))
                .toArray(double[][]::new);
        if (shares.length > 1) {
            round(parts);
        }
        return parts;
    }

    /** Each region's own number, spread over its ages by the size of their first state. */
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
        infect(IntStream.range(0, disease.ages).toArray(), wanted);
    }

    /** Spread over those of some regions who are in the first state. */
    void importCases(double count, BitSet regions) {
        int[] rows = rows(1, IntStream.range(0, disease.ages).boxed().toList(), new int[] {0});
        double[][] wanted = peopleIn(rows, regions);
        limit(wanted, count);
        infect(rows, wanted);
    }

    /** They are split over their ways as infections are: by chance, where people are whole. */
    private void infect(int[] rows, double[][] wanted) {
        round(wanted);
        for (int at = 0; at < rows.length; at++) {
            int age = rows[at] % disease.ages;
            now.tallyInfections(age, wanted[at], Vectors.sum(wanted[at]), 1);
            double left = 1;
            int last = disease.seed.to().length - 1;
            for (int branch = 0; branch < last; branch++) {
                double share = disease.seed.shares()[age][branch];
                take(
                        rows[at],
                        removeShare(wanted[at], left > share ? share / left : 1),
                        disease.seed.to()[branch]);
                left -= share;
            }
            take(rows[at], wanted[at], disease.seed.to()[last]);
        }
    }

    /** Takes each person out of some counts with a chance, and gives those taken. */
    private double[] removeShare(double[] counts, double chance) {
        double[] taken = Vectors.scaled(counts, chance);
        if (random != null) {
            int[] whole = Arrays.stream(counts).mapToInt(count -> (int) count).toArray();
            new FixedBinomial(chance).draw(random, whole, whole.length);
            Arrays.setAll(taken, region -> whole[region]);
        }
        Vectors.addScaled(taken, -1, counts);
        return taken;
    }

    /** Serves the willing of each tier, and then the next. Gives the doses that nobody took. */
    double vaccinate(Intervention.Vaccination plan, double doses, BitSet regions) {
        partAt(plan.uptake());
        int[] stages = plan.from().stream()
                .flatMapToInt(state -> IntStream.range(disease.first[state], disease.first[state + 1]))
                .toArray();
        double left = doses;
        for (int tier = 0; tier < plan.order().size() && left > 0; tier++) {
            int[] rows = rows(plan.uptake(), plan.order().get(tier), stages);
            double[][] wanted = peopleIn(rows, regions);
            left -= limit(wanted, left);
            round(wanted);
            for (int at = 0; at < rows.length; at++) {
                take(rows[at], wanted[at], plan.to());
            }
        }
        return left;
    }

    /** Parts the layer that holds a willingness. All in it have fared alike so far, so each is below it by chance. */
    private void partAt(double willingness) {
        int found = Arrays.binarySearch(now.willingness, willingness);
        if (found >= 0 || willingness == 0) {
            return;
        }
        int layer = -found - 1;
        double below = layer == 0 ? 0 : now.willingness[layer - 1];
        double chance = (willingness - below) / (now.willingness[layer] - below);
        Population parted = new Population(
                disease,
                now.regions,
                DoubleStream.concat(Arrays.stream(now.willingness), DoubleStream.of(willingness))
                        .sorted()
                        .toArray());
        int size = disease.row(1, 0, 0);
        for (int row = 0; row < now.rows.length; row++) {
            if (row / size == layer) {
                System.arraycopy(removeShare(now.rows[row], chance), 0, parted.rows[row], 0, now.regions);
            }
            System.arraycopy(
                    now.rows[row], 0, parted.rows[row / size < layer ? row : row + size], 0, now.rows[row].length);
        }
        now = parted;
    }

    /** Those of some ages and compartments, in the layers up to a willingness. */
    private int[] rows(double willingness, List<Integer> ages, int[] compartments) {
        return IntStream.range(0, now.layers())
                .filter(layer -> now.willingness[layer] <= willingness)
                .flatMap(layer -> ages.stream()
                        .flatMapToInt(age -> Arrays.stream(compartments).map(each -> disease.row(layer, each, age))))
                .toArray();
    }

    private double[][] peopleIn(int[] rows, BitSet regions) {
        double[][] people = new double[rows.length][now.regions];
        for (int at = 0; at < rows.length; at++) {
            for (int region = regions.nextSetBit(0); region >= 0; region = regions.nextSetBit(region + 1)) {
                people[at][region] = Math.max(0, now.people[rows[at]][region]);
            }
        }
        return people;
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

    private void take(int row, double[] counts, int state) {
        Vectors.addScaled(counts, -1, now.people[row]);
        now.enter(row / disease.row(1, 0, 0), state, row % disease.ages, counts, Vectors.sum(counts), 1);
    }
}
