package org.mobigraph.epi.percolation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The course of one case, in days from its exposure. The early part decides whom it infects; the rest is drawn only for
 * an outbreak that is shown in full.
 *
 * @param contagious the days without symptoms in which it can infect
 * @param symptomatic the days with symptoms; −1 if it never has any
 * @param serious whether it goes to hospital after those
 */
record Course(int latent, int contagious, int symptomatic, boolean serious) {
    static final int MOST_INFECTIOUS_DAYS = 4;
    static final int UNKNOWN_AGE = 40;

    private static final Course FIXED = new Course(1, MOST_INFECTIOUS_DAYS, -1, false);
    private static final double SYMPTOMATIC_SHARE = 0.8;
    /** A log-normal's standard deviation equals its median when e^(σ²) is the golden ratio. */
    private static final double SIGMA = Math.sqrt(Math.log((1 + Math.sqrt(5)) / 2));
    /** By decade of age (Ferguson et al. 2020). */
    private static final double[] SERIOUS = {0.001, 0.003, 0.012, 0.032, 0.049, 0.102, 0.166, 0.243, 0.273};

    private static final double[] CRITICAL = {0.05, 0.05, 0.05, 0.05, 0.063, 0.122, 0.274, 0.432, 0.709};

    /** The states that a case passes through. */
    enum State {
        EXPOSED,
        CONTAGIOUS,
        SYMPTOMATIC,
        HOSPITAL,
        INTENSIVE_CARE,
        RECOVERED,
        DECEASED
    }

    /** Takes the day on which a case enters each of its states. */
    interface Timeline {
        void enter(State state, int day);
    }

    static Course draw(
            PercolationOptions.Disease disease,
            int age,
            UniformRandomProvider random,
            ZigguratSampler.NormalizedGaussian normal) {
        if (disease == PercolationOptions.Disease.FIXED) {
            return FIXED;
        }
        int latent = Math.max(1, stay(4, normal));
        if (random.nextDouble() >= SYMPTOMATIC_SHARE) {
            return new Course(latent, stay(4, normal), -1, false);
        }
        boolean serious = random.nextDouble() < SERIOUS[decade(age)];
        return new Course(latent, stay(2, normal), stay(serious ? 5 : 8, normal), serious);
    }

    private static int stay(double median, ZigguratSampler.NormalizedGaussian normal) {
        return (int) (median * Math.exp(SIGMA * normal.sample()) + 0.5);
    }

    private static int decade(int age) {
        return Math.min(SERIOUS.length - 1, (age < 0 ? UNKNOWN_AGE : age) / 10);
    }

    int infectiousDays() {
        return Math.min(MOST_INFECTIOUS_DAYS, contagious + Math.max(0, symptomatic));
    }

    void unfold(int age, double deathProbability, UniformRandomProvider random, Timeline timeline) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        timeline.enter(State.EXPOSED, 0);
        timeline.enter(State.CONTAGIOUS, latent);
        int day = latent + contagious;
        if (symptomatic >= 0) {
            timeline.enter(State.SYMPTOMATIC, day);
            day += symptomatic;
        }
        if (serious) {
            timeline.enter(State.HOSPITAL, day);
            boolean critical = random.nextDouble() < CRITICAL[decade(age)];
            day += stay(critical ? 1 : 14, normal);
            if (critical) {
                timeline.enter(State.INTENSIVE_CARE, day);
                day += stay(21, normal);
                if (random.nextDouble() < deathProbability) {
                    timeline.enter(State.DECEASED, day);
                    return;
                }
                timeline.enter(State.HOSPITAL, day);
                day += stay(7, normal);
            }
        }
        timeline.enter(State.RECOVERED, day);
    }
}
