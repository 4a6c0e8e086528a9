package org.mobigraph.epi.sir.internal.stochastic;

import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.internal.Binomial;
import org.mobigraph.epi.internal.FixedBinomial;
import org.mobigraph.epi.internal.Hits;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * Compartments that draw the chain's two binomials in every step. Those in which most steps bring nothing, as before
 * and after their wave, only run down a clock. Both ways are exact, so it matters for speed alone that they are sorted
 * anew now and then.
 */
final class LargeCompartments {
    private static final int SORTED_EVERY = 32;

    /** The expected events a step from which a compartment is busy. */
    private static final double BUSY = 0.3;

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

    /** The busy members from the front, and the quiet ones from the back. */
    private final int[] sorted;

    private final int[] ill;
    private final int[] recovered;
    private final double[] rates;
    private int busy;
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
        sorted = new int[members.length];
        ill = new int[members.length];
        recovered = new int[members.length];
        rates = new double[members.length];
    }

    /** Takes a step, and gives the number who fell ill. */
    long advance() {
        if (step++ % SORTED_EVERY == 0) {
            sort();
        }
        return advanceBusy() + advanceQuiet();
    }

    private void sort() {
        busy = 0;
        int quiet = members.length;
        for (int at : members) {
            sorted[events(at, hazard(at)) >= BUSY ? busy++ : --quiet] = at;
        }
    }

    /** In loops of their own, which the processor can overlap. */
    private long advanceBusy() {
        for (int index = 0; index < busy; index++) {
            int at = sorted[index];
            ill[index] = susceptible[at];
            recovered[index] = infected[at];
            rates[index] = hazard(at);
        }
        hits.many(ill, rates, busy);
        recoveries.draw(random, recovered, busy);
        long total = 0;
        for (int index = 0; index < busy; index++) {
            total += move(sorted[index], ill[index], recovered[index]);
        }
        return total;
    }

    private long advanceQuiet() {
        for (int index = busy; index < sorted.length; index++) {
            rates[index] = events(sorted[index], hazard(sorted[index]));
        }
        long total = 0;
        for (int index = hits.spares(rates, busy, sorted.length);
                index < sorted.length;
                index = hits.spares(rates, index + 1, sorted.length)) {
            int at = sorted[index];
            total += move(at, hits.few(susceptible[at], hazard(at)), hits.few(infected[at], recoveryHazard));
        }
        return total;
    }

    private double hazard(int at) {
        return contagion.homeHazard[home[at]] + contagion.workHazard[work[at]];
    }

    private double events(int at, double hazard) {
        return susceptible[at] * hazard + infected[at] * recoveryHazard;
    }

    private int move(int at, int in, int out) {
        susceptible[at] -= in;
        infected[at] += in - out;
        contagion.infectedByHome[home[at]] += in - out;
        contagion.infectedByWork[work[at]] += in - out;
        return in;
    }
}
