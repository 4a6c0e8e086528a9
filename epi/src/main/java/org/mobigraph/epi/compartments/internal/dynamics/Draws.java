package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.internal.Binomial;
import org.mobigraph.epi.internal.FixedBinomial;

/**
 * Moves whole persons by exact binomial and multinomial draws, all from the state at a step's start.
 *
 * <p>A stage of mean length τ is left with the chance dt/τ, and not 1 − e^(−dt/τ), so that its mean is right at any
 * step. Infection has the chance 1 − e^(−force·dt), and comes first where both can happen.
 */
final class Draws implements Stepper {
    private final Disease disease;
    private final Force force;
    private final Population now;
    private final UniformRandomProvider random;
    private final int stepsADay;
    private final Map<Double, FixedBinomial> binomials = new HashMap<>();

    /** Of one age, by state and region. They enter once all of that age have drawn. */
    private final double[][] arriving;

    private final double[] leaving;
    private final int[] counts;

    Draws(Force force, Population now, double dt, UniformRandomProvider random) {
        disease = now.disease;
        this.force = force;
        this.now = now;
        this.random = random;
        stepsADay = disease.stepsADay(dt);
        arriving = new double[disease.states][now.regions];
        leaving = new double[now.regions];
        counts = new int[now.regions];
    }

    @Override
    public void advance(int from, int to, Observer observer) {
        for (int day = from + 1; day <= to; day++) {
            for (int step = 0; step < stepsADay; step++) {
                double[][] forces = force.of(now);
                now.renewal[1] += force.pressure() / stepsADay;
                for (int age = 0; age < disease.ages; age++) {
                    for (int layer = 0; layer < now.layers(); layer++) {
                        step(layer, age, forces[age]);
                    }
                }
            }
            observer.see(day, now.census());
        }
    }

    private void step(int layer, int age, double[] forces) {
        Combinations.clear(arriving);
        for (int state = 0; state < disease.states; state++) {
            Disease.Way infection = disease.infections[state];
            Disease.Way stay = disease.stays[state];
            for (int stage = disease.first[state + 1] - 1; stage >= disease.first[state]; stage--) {
                double[] people = now.people[disease.row(layer, stage, age)];
                if (infection != null) {
                    infect(people, forces, infection.rate() / stepsADay);
                    double sum = Vectors.sum(leaving);
                    now.tallyInfections(age, leaving, sum, 1);
                    now.renewal[0] += sum;
                    branch(infection, age);
                }
                if (stay != null && stage + 1 < disease.first[state + 1]) {
                    move(people, stay.rate() / stepsADay, now.people[disease.row(layer, stage + 1, age)]);
                } else if (stay != null) {
                    Arrays.fill(leaving, 0);
                    move(people, stay.rate() / stepsADay, leaving);
                    branch(stay, age);
                }
            }
        }
        for (int state = 0; state < disease.states; state++) {
            now.enter(layer, state, age, arriving[state], Vectors.sum(arriving[state]), 1);
        }
    }

    private void infect(double[] people, double[] forces, double factor) {
        for (int region = 0; region < people.length; region++) {
            double hazard = factor * forces[region];
            leaving[region] = hazard > 0 && people[region] > 0
                    ? Binomial.draw(random, (int) people[region], Binomial.probability(hazard), hazard)
                    : 0;
            people[region] -= leaving[region];
        }
    }

    /** Sends those who are leaving on their ways: each branch draws among those that the earlier ones left. */
    private void branch(Disease.Way way, int age) {
        double left = 1;
        int last = way.to().length - 1;
        for (int branch = 0; branch < last; branch++) {
            move(leaving, left > 0 ? way.shares()[age][branch] / left : 1, arriving[way.to()[branch]]);
            left -= way.shares()[age][branch];
        }
        Vectors.addScaled(leaving, 1, arriving[way.to()[last]]);
    }

    private void move(double[] from, double chance, double[] to) {
        for (int region = 0; region < from.length; region++) {
            counts[region] = (int) from[region];
        }
        binomials.computeIfAbsent(chance, FixedBinomial::new).draw(random, counts, counts.length);
        for (int region = 0; region < from.length; region++) {
            from[region] -= counts[region];
            to[region] += counts[region];
        }
    }
}
