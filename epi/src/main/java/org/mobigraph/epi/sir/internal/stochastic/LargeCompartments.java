package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.internal.Binomial;
import org.mobigraph.epi.internal.Hits;
import org.mobigraph.epi.internal.QuickBinomial;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * Compartments that are busy or quiet, as their wave comes and goes. A busy one draws the chain's two binomials in
 * every step. The quiet ones cost nothing until something happens: each region's hazard makes a Poisson number of hits
 * on their susceptible, and their infected recover from one list. Both ways are exact, so it matters for speed alone
 * when they are sorted anew.
 */
final class LargeCompartments {
    /** The expected events a step, or the infected, from which a compartment is busy. */
    private static final double BUSY = 0.5;

    private static final int MANY_INFECTED = 64;

    private final int[] members;
    private final int[] home;
    private final int[] work;
    private final int[] susceptible;
    private final int[] infected;
    private final int[] spared;
    private final Contagion contagion;
    private final Hits hits;
    private final QuickBinomial recoveries;
    private final UniformRandomProvider random;
    private final double recoveryHazard;
    private final int sortedEvery;

    /**
     * The busy compartments: first those whose draws are short, so that the processor can foresee which way each takes.
     */
    private final int[] busy;

    /** The other busy ones, while they are sorted. */
    private final int[] crowded;

    /** What each busy one has at the start of a step, and its draws. */
    private final int[] atRisk;

    private final int[] infectious;
    private final double[] hazards;
    private final int[] ill;
    private final int[] recovered;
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
            int sortedEvery,
            UniformRandomProvider random) {
        this.members = members;
        this.sortedEvery = sortedEvery;
        this.contagion = contagion;
        this.random = random;
        this.recoveryHazard = recoveryHazard;
        home = commuters.home();
        work = commuters.work();
        susceptible = people.susceptible;
        infected = people.infected;
        spared = people.spared;
        hits = new Hits(random);
        recoveries = QuickBinomial.shared(Binomial.probability(recoveryHazard));
        busy = new int[members.length];
        crowded = new int[members.length];
        atRisk = new int[members.length];
        infectious = new int[members.length];
        hazards = new double[members.length];
        ill = new int[members.length];
        recovered = new int[members.length];
        quietSusceptible = new int[home.length];
        atHome = new Places(members, home, contagion.homeHazard);
        atWork = new Places(members, work, contagion.workHazard);
    }

    /** Takes a step, and gives the number who fell ill. */
    long advance() {
        if (atHome.startStep() + atWork.startStep() > members.length || step++ % sortedEvery == 0) {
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
        int crowdedCount = 0;
        for (int at : members) {
            if (susceptible[at] * hazard(at) + infected[at] * recoveryHazard >= BUSY || infected[at] >= MANY_INFECTED) {
                if (Hits.isShort(susceptible[at] * hazard(at)) && recoveries.isShort(infected[at])) {
                    busy[busyCount++] = at;
                } else {
                    crowded[crowdedCount++] = at;
                }
                quietSusceptible[at] = 0;
            } else {
                quietSusceptible[at] = susceptible[at];
                admit(at, infected[at]);
            }
        }
        System.arraycopy(crowded, 0, busy, busyCount, crowdedCount);
        busyCount += crowdedCount;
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
            atRisk[index] = susceptible[at];
            infectious[index] = infected[at];
            hazards[index] = hazard(at);
        }
        hits.many(atRisk, hazards, ill, busyCount);
        recoveries.draw(infectious, recovered, busyCount, random);
        long total = 0;
        for (int index = 0; index < busyCount; index++) {
            total += move(busy[index], ill[index], recovered[index]);
        }
        return total;
    }

    private long infect(Places places) {
        int count = places.draw(hits, random);
        long total = 0;
        for (int hit = 0; hit < count; hit++) {
            int at = places.compartment(hit, susceptible);
            if (at >= 0) {
                total += move(at, 1, 0);
                admit(at, 1);
            }
        }
        return total;
    }

    private double hazard(int at) {
        return contagion.homeHazard[home[at]] + contagion.workHazard[work[at]];
    }

    private int move(int at, int in, int out) {
        susceptible[at] -= in;
        spared[home[at]] -= in;
        infected[at] += in - out;
        contagion.infectedByHome[home[at]] += in - out;
        contagion.infectedByWork[work[at]] += in - out;
        return in;
    }
}
