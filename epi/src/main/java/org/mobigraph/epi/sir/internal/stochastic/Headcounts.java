package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/** The people of each compartment by state, and the moves that are made in whole persons. */
public final class Headcounts {
    final int[] susceptible;
    final int[] infected;

    /** The sums of {@link #susceptibleByHome}. Whoever infects people takes them off here too. */
    final int[] spared;

    private final int[] isolated;
    private final Commuters commuters;
    private final UniformRandomProvider random;
    private int[] size;
    private double[] free;

    Headcounts(Commuters commuters, UniformRandomProvider random) {
        this.commuters = commuters;
        this.random = random;
        size = commuters.phases().get(0).rounded();
        susceptible = size.clone();
        infected = new int[size.length];
        isolated = new int[size.length];
        spared = new int[commuters.regions()];
        free = Vectors.ones(commuters.regions());
    }

    void seed(int origin, int count) {
        move(count, susceptible, infected, commuters.first()[origin], commuters.first()[origin + 1]);
    }

    /**
     * Gives each compartment its new size and each home its new isolation, moving as few people as possible.
     */
    void enter(Commuters.Phase phase) {
        for (int home = 0; home < commuters.regions(); home++) {
            int from = commuters.first()[home];
            int to = commuters.first()[home + 1];
            changeWorkplaces(from, to, phase.rounded());
            boolean tighter = phase.free()[home] < free[home];
            int[] source = tighter ? susceptible : isolated;
            double moving = Commuters.switching(free[home], phase.free()[home])
                    * Arrays.stream(source, from, to).sum();
            move((int) Math.round(moving), source, tighter ? isolated : susceptible, from, to);
            spared[home] = Arrays.stream(susceptible, from, to).sum()
                    + (commuters.isolationEnds()
                            ? Arrays.stream(isolated, from, to).sum()
                            : 0);
        }
        size = phase.rounded();
        free = phase.free();
    }

    private void changeWorkplaces(int from, int to, int[] next) {
        int[] moving = new int[4];
        for (int at = from; at < to; at++) {
            if (next[at] < size[at]) {
                int[] staying = states(at);
                move(size[at] - next[at], staying, moving, 0, moving.length);
                setStates(at, staying);
            }
        }
        for (int at = from; at < to; at++) {
            if (next[at] > size[at]) {
                int[] joined = states(at);
                move(next[at] - size[at], moving, joined, 0, moving.length);
                setStates(at, joined);
            }
        }
    }

    private int[] states(int at) {
        return new int[] {
            susceptible[at], infected[at], isolated[at], size[at] - susceptible[at] - infected[at] - isolated[at]
        };
    }

    private void setStates(int at, int[] states) {
        susceptible[at] = states[0];
        infected[at] = states[1];
        isolated[at] = states[2];
    }

    /**
     * Moves {@code count} people, from each group in proportion to its size. Systematic sampling rounds without bias.
     */
    private void move(int count, int[] source, int[] target, int from, int to) {
        if (count == 0) {
            return;
        }
        long total = Arrays.stream(source, from, to).asLongStream().sum();
        long carried = random.nextLong(total);
        for (int at = from; at < to; at++) {
            carried += (long) source[at] * count;
            int moved = (int) (carried / total);
            carried %= total;
            source[at] -= moved;
            target[at] += moved;
        }
    }

    /** By home; with the isolated if they may come back. */
    double[] susceptibleByHome() {
        double[] sums = new double[spared.length];
        for (int home = 0; home < sums.length; home++) {
            sums[home] = spared[home];
        }
        return sums;
    }
}
