package org.mobigraph.epi.sir.internal.stochastic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * Compartments in which most steps bring nothing, so that they draw only when something happens.
 *
 * <p>The hazard on (i, j) accumulates as H(i) + W(j), and a susceptible falls ill when that passes an exponential
 * threshold of their own. A compartment holds the least of its S thresholds; the next lies an Exp(1)/S further on. Only
 * compartments that could be due before H or W passes a limit are watched, and the limits are set anew once one is
 * passed. The loops collect by arithmetic and not by branches, which would be mispredicted at every hit, and each does
 * one thing, so that no store has to wait for its address.
 */
final class SmallCompartments {
    /** Limits are set this many steps' hazard ahead, and a little more for regions that have none yet. */
    private static final int STEPS_AHEAD = 20;

    private static final double SLACK = 1e-4;

    private final int[] members;
    private final int[] home;
    private final int[] work;
    private final Headcounts people;
    private final Contagion contagion;
    private final RecoveryCalendar calendar;
    private final ZigguratSampler.Exponential thresholds;
    private final double[] nextInfection;
    private final double[] homeSum;
    private final double[] workSum;
    private final double[] homeLimit;
    private final double[] workLimit;
    private final int[] watched;
    private final int[] due;
    private final double[] scratch;
    private int watchedCount;
    private int stepsWatched = STEPS_AHEAD;

    SmallCompartments(
            int[] members,
            Commuters commuters,
            Headcounts people,
            Contagion contagion,
            RecoveryCalendar calendar,
            UniformRandomProvider random) {
        this.members = members;
        this.people = people;
        this.contagion = contagion;
        this.calendar = calendar;
        home = commuters.home();
        work = commuters.work();
        thresholds = ZigguratSampler.Exponential.of(random);
        nextInfection = new double[home.length];
        for (int at : members) {
            nextInfection[at] = gap(thresholds.sample(), people.susceptible[at]);
        }
        homeSum = new double[commuters.regions()];
        workSum = new double[commuters.regions()];
        homeLimit = new double[commuters.regions()];
        workLimit = new double[commuters.regions()];
        watched = new int[members.length];
        due = new int[members.length];
        scratch = new double[members.length];
    }

    /** The hazard until the first of so many falls ill; infinite for none, even if the draw is 0. */
    private static double gap(double draw, int susceptible) {
        return (draw + Double.MIN_NORMAL) / susceptible;
    }

    void startEpoch(int steps) {
        calendar.startEpoch(steps);
        int length = 0;
        for (int at : members) {
            int count = people.infected[at];
            people.infected[at] = 0;
            for (int person = 0; person < count; person++) {
                due[length++] = at;
                if (length == due.length) {
                    calendar.enter(due, length, 0);
                    length = 0;
                }
            }
        }
        calendar.enter(due, length, 0);
    }

    /** Takes a step of the epoch, and gives the number who fell ill. */
    long advance(int step) {
        calendar.recover(step);
        boolean passed = false;
        for (int region = 0; region < homeSum.length; region++) {
            homeSum[region] += contagion.homeHazard[region];
            workSum[region] += contagion.workHazard[region];
            passed |= homeSum[region] > homeLimit[region] || workSum[region] > workLimit[region];
        }
        if (passed || stepsWatched++ >= STEPS_AHEAD) {
            watchAnew();
        }
        long total = 0;
        for (int count = select(watched, watchedCount, homeSum, workSum, due);
                count > 0;
                count = infectOneEach(count, step + 1)) {
            total += count;
        }
        return total;
    }

    private void watchAnew() {
        for (int region = 0; region < homeSum.length; region++) {
            homeLimit[region] = homeSum[region] + STEPS_AHEAD * contagion.homeHazard[region] + SLACK;
            workLimit[region] = workSum[region] + STEPS_AHEAD * contagion.workHazard[region] + SLACK;
        }
        watchedCount = select(members, members.length, homeLimit, workLimit, watched);
        stepsWatched = 0;
    }

    /** Copies the compartments whose next infection lies below the given sums; {@code to} may be {@code from}. */
    private int select(int[] from, int length, double[] atHome, double[] atWork, int[] to) {
        for (int index = 0; index < length; index++) {
            int at = from[index];
            scratch[index] = nextInfection[at] - (atHome[home[at]] + atWork[work[at]]);
        }
        int count = 0;
        for (int index = 0; index < length; index++) {
            to[count] = from[index];
            count += (int) (Double.doubleToRawLongBits(scratch[index]) >>> 63);
        }
        return count;
    }

    /** Infects one person in each due compartment, and keeps those that are still due. */
    private int infectOneEach(int length, int nextStep) {
        calendar.enter(due, length, nextStep);
        for (int index = 0; index < length; index++) {
            scratch[index] = thresholds.sample();
        }
        int[] susceptible = people.susceptible;
        for (int index = 0; index < length; index++) {
            int at = due[index];
            people.spared[home[at]]--;
            contagion.infectedByHome[home[at]]++;
            contagion.infectedByWork[work[at]]++;
            nextInfection[at] += gap(scratch[index], --susceptible[at]);
        }
        return select(due, length, homeSum, workSum, due);
    }
}
