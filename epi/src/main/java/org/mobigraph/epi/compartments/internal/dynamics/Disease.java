package org.mobigraph.epi.compartments.internal.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.spec.Course;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.model.BadInputException;

/** A course with a number for each parameter. A compartment is one stage of one state. */
public final class Disease {
    private static final int MOST_ROUNDS = 100_000;

    final int states;
    final int ages;
    /** Where the first infected and imported cases go. */
    final Way seed;

    /** Where people start: its last branch is the first state. */
    final Way initial;

    final int reported;

    /** Each state's first compartment, with their total number at the end. */
    final int[] first;

    final double[] weights;
    final @Nullable Way[] infections;
    final @Nullable Way[] stays;

    /** By age, the infectious-weighted days of someone who is infected out of the first state. */
    final double[] infectiousDays;

    final double beta;

    /** The states whose people infect others, now or later. */
    final BitSet infected = new BitSet();

    /**
     * {@code rate} is the factor on the force, or the rate of leaving each stage. {@code shares} go by age, then
     * branch.
     */
    record Way(double rate, int[] to, double[][] shares) {}

    public Disease(Course course, Country country, double r0, ToDoubleFunction<Quantity> value) {
        states = course.states().size();
        ages = country.ages().count();
        seed = way(course.seed(), 1, value);
        initial = way(
                new Course.Exit(
                        course.seed().value(),
                        Stream.concat(course.initial().stream(), Stream.of(new Course.Branch(0, List.of(), "")))
                                .toList()),
                1,
                value);
        reported = course.reported();
        first = new int[states + 1];
        weights = course.states().stream()
                .mapToDouble(state -> value.applyAsDouble(state.infectious()))
                .toArray();
        infections = new Way[states];
        stays = new Way[states];
        for (int at = 0; at < states; at++) {
            Course.State state = course.states().get(at);
            first[at + 1] = first[at] + state.stages();
            infections[at] = state.infection() == null
                    ? null
                    : way(
                            state.infection(),
                            value.applyAsDouble(state.infection().value()),
                            value);
            stays[at] = state.stay() == null
                    ? null
                    : way(
                            state.stay(),
                            state.stages() / value.applyAsDouble(state.stay().value()),
                            value);
        }
        infectiousDays = new double[ages];
        for (int age = 0; age < ages; age++) {
            double[] toCome = daysToCome(age);
            infectiousDays[age] = mean(requireNonNull(infections[0]), age, toCome);
            IntStream.range(0, states).filter(state -> toCome[state] > 0).forEach(infected::set);
        }
        beta = r0 / radius(country, Vectors.ones(ages));
        if (!Double.isFinite(beta)) {
            throw new BadInputException(
                    "With these shares, weights and contacts nobody infects anyone, so no R0 can be set.");
        }
    }

    private Way way(Course.Exit exit, double rate, ToDoubleFunction<Quantity> value) {
        double[][] shares = new double[ages][];
        for (int age = 0; age < ages; age++) {
            int group = age;
            double[] own = exit.branches().stream()
                    .map(Course.Branch::shares)
                    .mapToDouble(list -> list.isEmpty()
                            ? Double.NaN
                            : value.applyAsDouble(list.get(Math.min(group, list.size() - 1))))
                    .toArray();
            double rest =
                    Math.max(0, 1 - Arrays.stream(own).filter(Double::isFinite).sum());
            Arrays.setAll(own, branch -> Double.isNaN(own[branch]) ? rest : own[branch]);
            shares[age] = Vectors.scaled(own, 1 / Arrays.stream(own).sum());
        }
        return new Way(
                rate, exit.branches().stream().mapToInt(Course.Branch::to).toArray(), shares);
    }

    /**
     * Each state's days to come are its own and its successors'. Without a loop among the states, that settles in a few
     * rounds.
     */
    private double[] daysToCome(int age) {
        double[] toCome = new double[states];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] before = toCome.clone();
            for (int state = states - 1; state > 0; state--) {
                Way stay = stays[state];
                toCome[state] = stay == null
                        ? 0
                        : weights[state] * (first[state + 1] - first[state]) / stay.rate + mean(stay, age, toCome);
            }
            if (Arrays.equals(before, toCome)) {
                return toCome;
            }
        }
        throw new BadInputException(
                "In this model, people come back to an infectious state almost without end, so it has no R0.");
    }

    private static double mean(Way way, int age, double[] byState) {
        return IntStream.range(0, way.to.length)
                .mapToDouble(branch -> way.shares[age][branch] * byState[way.to[branch]])
                .sum();
    }

    /**
     * Of s(a)·C(a,b)·N(a)/N(b)·D(b), with s the susceptibility left at each age. As contacts are reciprocal, a
     * symmetric matrix has the same eigenvalues.
     */
    double radius(Country country, double[] susceptibility) {
        double[] people = IntStream.range(0, ages)
                .mapToDouble(age -> country.ages().people(age, country.population()))
                .toArray();
        double[][] symmetric = new double[ages][ages];
        for (int row = 0; row < ages; row++) {
            for (int column = 0; column <= row; column++) {
                for (double[][] setting : country.ages().contacts()) {
                    symmetric[row][column] += setting[row][column]
                            * Math.sqrt(people[row]
                                    / people[column]
                                    * infectiousDays[row]
                                    * infectiousDays[column]
                                    * susceptibility[row]
                                    * susceptibility[column]);
                }
                symmetric[column][row] = symmetric[row][column];
            }
        }
        return ages == 1
                ? symmetric[0][0]
                : Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(symmetric)).getRealEigenvalues())
                        .max()
                        .orElseThrow();
    }

    int compartments() {
        return first[states];
    }

    /** The position of a compartment's row of regions, in one of a {@link Population}'s layers. */
    int row(int layer, int compartment, int age) {
        return (layer * compartments() + compartment) * ages + age;
    }

    /** The share of each age that starts in the first state. */
    public double[] startingShares() {
        return Arrays.stream(initial.shares())
                .mapToDouble(shares -> shares[shares.length - 1])
                .toArray();
    }

    /** So many that no stage is shorter than a step, or its mean stay could not be kept. */
    public int stepsADay(double dt) {
        return (int) Math.ceil(Math.max(
                        1 / dt,
                        Arrays.stream(stays)
                                .filter(Objects::nonNull)
                                .mapToDouble(Way::rate)
                                .max()
                                .orElse(0))
                - 1e-9);
    }
}
