package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.internal.Binomial;
import org.mobigraph.epi.internal.FixedBinomial;
import org.mobigraph.epi.internal.Hits;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * Compartments that are busy or quiet, as their wave comes and goes. A busy one draws the chain's two binomials in
 * every step. The quiet ones cost nothing until something happens: each region's hazard makes a Poisson number of hits
 * on their susceptible, and their infected recover from one list. Both ways are exact, so it matters for speed alone
 * when they are sorted anew.
 */
final class LargeCompartments {
    private static final int SORTED_EVERY = 32;

    /** The expected events a step, or the infected, from which a compartment is busy. */
    private static final double BUSY = 0.7;

    private static final int MANY_INFECTED = 64;

    private final int[] members;
    private final int[] home;
    private final int[] work;
    private final int[] susceptible;
    private final int[] infected;
    private final Contagion contagion;
    private final Hits hits;
    private final FixedBinomial recoveries;
    private final UniformRandomProvider random;
    private final double recoveryHazard;

    /** The busy compartments, and what each needs in a step. */
    private final int[] busy;

    private final int[] ill;
    private final int[] recovered;
    private final double[] hazards;
    private int busyCount;

    private final int[] quietSusceptible;
    private final Places atHome;
    private final Places atWork;

    /** The compartment of each infected person in a quiet one. */
    private int[] patients = new int[MANY_INFECTED];

    private int patientCount;
    private int step;

    LargeCompartments(
            int[] members,
            Commuters commuters,
            Headcounts people,
            Contagion contagion,
            double recoveryHazard,
            UniformRandomProvider random) {
        this.members = members;
        this.contagion = contagion;
        this.random = random;
        this.recoveryHazard = recoveryHazard;
        home = commuters.home();
        work = commuters.work();
        susceptible = people.susceptible;
        infected = people.infected;
        hits = new Hits(random);
        recoveries = FixedBinomial.shared(Binomial.probability(recoveryHazard));
        busy = new int[members.length];
        ill = new int[members.length];
        recovered = new int[members.length];
        hazards = new double[members.length];
        quietSusceptible = new int[home.length];
        atHome = new Places(members, home, contagion.homeHazard);
        atWork = new Places(members, work, contagion.workHazard);
    }

    /** Takes a step, and gives the number who fell ill. */
    long advance() {
        if (atHome.startStep() + atWork.startStep() > members.length || step++ % SORTED_EVERY == 0) {
            sort();
        }
        for (int left = hits.few(patientCount, recoveryHazard); left > 0; left--) {
            int patient = random.nextInt(patientCount);
            move(patients[patient], 0, 1);
            patients[patient] = patients[--patientCount];
        }
        return advanceBusy() + infect(atHome) + infect(atWork);
    }

    private void sort() {
        busyCount = 0;
        patientCount = 0;
        for (int at : members) {
            if (susceptible[at] * hazard(at) + infected[at] * recoveryHazard >= BUSY || infected[at] >= MANY_INFECTED) {
                busy[busyCount++] = at;
                quietSusceptible[at] = 0;
            } else {
                quietSusceptible[at] = susceptible[at];
                admit(at, infected[at]);
            }
        }
        for (Places places : List.of(atHome, atWork)) {
            places.number(quietSusceptible);
            places.startStep();
        }
    }

    private void admit(int at, int count) {
        if (patientCount + count > patients.length) {
            patients = Arrays.copyOf(patients, 2 * patients.length);
        }
        for (int person = 0; person < count; person++) {
            patients[patientCount++] = at;
        }
    }

    /** In loops of their own, which the processor can overlap. */
    private long advanceBusy() {
        for (int index = 0; index < busyCount; index++) {
            int at = busy[index];
            ill[index] = susceptible[at];
            recovered[index] = infected[at];
            hazards[index] = hazard(at);
        }
        hits.many(ill, hazards, busyCount);
        recoveries.draw(random, recovered, busyCount);
        long total = 0;
        for (int index = 0; index < busyCount; index++) {
            total += move(busy[index], ill[index], recovered[index]);
        }
        return total;
    }

    private long infect(Places places) {
        double[] rates = places.rates;
        long total = 0;
        for (int region = hits.spares(rates, 0, rates.length);
                region < rates.length;
                region = hits.spares(rates, region + 1, rates.length)) {
            for (int left = hits.poisson(rates[region]); left > 0; left--) {
                int at = places.hit(region, susceptible, random);
                if (at >= 0) {
                    total += move(at, 1, 0);
                    admit(at, 1);
                }
            }
        }
        return total;
    }

    private double hazard(int at) {
        return contagion.homeHazard[home[at]] + contagion.workHazard[work[at]];
    }

    private int move(int at, int in, int out) {
        susceptible[at] -= in;
        infected[at] += in - out;
        contagion.infectedByHome[home[at]] += in - out;
        contagion.infectedByWork[work[at]] += in - out;
        return in;
    }
}
