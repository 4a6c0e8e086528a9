package org.mobigraph.epi.sir.internal.commuters;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.model.FlowNetwork;

/**
 * People by home and workplace, in one or more phases. A compartment is a pair of the two; compartments are numbered
 * by home, and are the same in every phase.
 *
 * @param first each home's first compartment, with their total number at the end
 * @param home each compartment's home; {@code work}, its workplace
 * @param isolationEnds whether the isolated may come back, and so count as susceptible rather than removed
 */
public record Commuters(
        int[] population, int[] first, int[] home, int[] work, List<Phase> phases, boolean isolationEnds)
        implements Serializable {
    /**
     * From a day on.
     *
     * @param people each compartment's size
     * @param rounded the same in whole persons, each home keeping its population
     * @param contact each region's factor on the contact rate
     * @param free each region's share of the never infected who are not isolated
     */
    public record Phase(int day, double[] people, int[] rounded, double[] contact, double[] free)
            implements Serializable {
        public Phase from(int other) {
            return new Phase(other, people, rounded, contact, free);
        }

        boolean repeats(Phase other) {
            return Arrays.equals(rounded, other.rounded)
                    && agree(people, other.people)
                    && agree(contact, other.contact)
                    && agree(free, other.free);
        }

        private static boolean agree(double[] one, double[] other) {
            return IntStream.range(0, one.length).allMatch(at -> Math.abs(one[at] - other[at]) <= 1e-12 * one[at]);
        }
    }

    /** What a phase is made from. With {@code counts}, flows are numbers of commuters and the rest stay home. */
    public record Week(int day, FlowNetwork network, boolean counts, double[] contact, double[] free) {}

    public static Commuters of(int[] population, List<Week> weeks, boolean isolationEnds) {
        int[] first = new int[population.length + 1];
        IntStream.Builder all = IntStream.builder();
        for (int home = 0; home < population.length; home++) {
            BitSet workplaces = new BitSet();
            workplaces.set(home);
            for (Week week : weeks) {
                for (int link = week.network.firstLink(home); link < week.network.firstLink(home + 1); link++) {
                    workplaces.set(week.network.destination(link));
                }
            }
            workplaces.stream().forEach(all);
            first[home + 1] = first[home] + workplaces.cardinality();
        }
        int[] work = all.build().toArray();
        int[] homes = IntStream.range(0, population.length)
                .flatMap(home -> IntStream.range(first[home], first[home + 1]).map(at -> home))
                .toArray();
        return new Commuters(
                population,
                first,
                homes,
                work,
                changes(weeks.stream()
                        .map(week -> phase(week, population, first, work))
                        .toList()),
                isolationEnds);
    }

    /** A switch draws random numbers, so one that changes nothing would part two scenarios whose inputs agree. */
    private static List<Phase> changes(List<Phase> phases) {
        List<Phase> changes = new ArrayList<>();
        for (Phase phase : phases) {
            if (changes.isEmpty() || !phase.repeats(changes.get(changes.size() - 1))) {
                changes.add(phase);
            }
        }
        return List.copyOf(changes);
    }

    private static Phase phase(Week week, int[] population, int[] first, int[] work) {
        double[] people = new double[work.length];
        int[] rounded = new int[work.length];
        for (int home = 0; home < population.length; home++) {
            double outflow = week.network.outflow(home);
            boolean restStaysHome = outflow == 0 || (week.counts && outflow <= population[home]);
            for (int at = first[home]; at < first[home + 1]; at++) {
                double trips = week.network.trips(home, work[at]);
                people[at] = restStaysHome
                        ? trips + (work[at] == home ? population[home] - outflow : 0)
                        : population[home] * trips / outflow;
            }
            roundKeepingSum(people, first[home], first[home + 1], population[home], rounded);
        }
        return new Phase(week.day, people, rounded, week.contact, week.free);
    }

    /** By largest remainders. */
    private static void roundKeepingSum(double[] exact, int from, int to, int sum, int[] rounded) {
        int left = sum;
        for (int at = from; at < to; at++) {
            rounded[at] = (int) exact[at];
            left -= rounded[at];
        }
        IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> Math.floor(exact[at]) - exact[at]))
                .limit(left)
                .forEach(at -> rounded[at]++);
    }

    public Commuters withPhases(List<Phase> others) {
        return new Commuters(population, first, home, work, others, isolationEnds);
    }

    /** The first phase alone, with a share of each compartment staying home. */
    public Commuters cutBy(double[] cuts) {
        Phase phase = phases.get(0);
        double[] people = peopleCutBy(cuts);
        int[] rounded = new int[people.length];
        IntStream.range(0, regions())
                .forEach(region ->
                        roundKeepingSum(people, first[region], first[region + 1], population[region], rounded));
        return withPhases(List.of(new Phase(0, people, rounded, phase.contact, phase.free)));
    }

    public double[] peopleCutBy(double[] cuts) {
        double[] people = phases.get(0).people.clone();
        for (int region = 0; region < regions(); region++) {
            double staying = 0;
            for (int at = first[region]; at < first[region + 1]; at++) {
                staying += cuts[at] * people[at];
                people[at] -= cuts[at] * people[at];
            }
            people[own(region)] += staying;
        }
        return people;
    }

    /** The compartment of those who work where they live. */
    public int own(int region) {
        return Arrays.binarySearch(work, first[region], first[region + 1], region);
    }

    /** The phases that start before a day. */
    public List<Phase> phases(int endDay) {
        return phases.stream().filter(phase -> phase.day < endDay).toList();
    }

    /**
     * When the free share goes from one value to another: the share of the free who are isolated, or of the isolated
     * who return.
     */
    public static double switching(double before, double after) {
        return after == before ? 0 : after < before ? 1 - after / before : (after - before) / (1 - before);
    }

    public int regions() {
        return population.length;
    }

    public double totalPopulation() {
        return Arrays.stream(population).asDoubleStream().sum();
    }

    /**
     * For each region, half its contact factor over the people who live there, and the same over those who work there:
     * times β and the infected, the force of infection. 0 where there is nobody.
     */
    public double[][] weights(Phase phase, IntToDoubleFunction size) {
        double[][] weights = new double[2][regions()];
        for (int at = 0; at < work.length; at++) {
            weights[1][work[at]] += size.applyAsDouble(at);
        }
        for (int region = 0; region < regions(); region++) {
            weights[0][region] = population[region] == 0 ? 0 : phase.contact[region] / 2 / population[region];
            weights[1][region] = weights[1][region] == 0 ? 0 : phase.contact[region] / 2 / weights[1][region];
        }
        return weights;
    }
}
