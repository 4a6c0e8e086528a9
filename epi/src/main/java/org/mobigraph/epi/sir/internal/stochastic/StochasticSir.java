package org.mobigraph.epi.sir.internal.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.runs.RunRecorder;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.epi.sir.internal.runs.Steps;

/**
 * One run of the chain in which, each step, Binomial(S, 1 − e^(−force·dt)) of every compartment fall ill and
 * Binomial(I, 1 − e^(−μ·dt)) recover, both from the state at the step's start. {@link LargeCompartments} and
 * {@link SmallCompartments} each have exactly that distribution, at a cost by the step and by the person.
 */
public final class StochasticSir {
    /** The size from which two binomials in every step are cheaper than two draws for each person. */
    private static final int LARGE = 600;

    /** With fewer small compartments a region, the sums by region cost more than they save. */
    private static final int FEWEST_SMALL = 4;

    /** A slower epidemic infects too few people a step to repay the sweeps over small compartments. */
    private static final double LEAST_BRISK_R0 = 1.5;

    private static final int SHORTEST_SORTING = 32;
    private static final int LONGEST_SORTING = 256;

    private final Commuters commuters;
    private final SirDisease disease;
    private final double betaDt;
    private final double r0;
    private final UniformRandomProvider random;
    private final RunRecorder recorder;
    private final Headcounts people;
    private final Contagion contagion;
    private final IntToDoubleFunction infectedIn;
    private @Nullable RecoveryCalendar calendar;
    private long infected;
    private long everInfected;
    private int step;

    public StochasticSir(
            Commuters commuters, SirDisease disease, double r0, UniformRandomProvider random, RunRecorder recorder) {
        this.commuters = commuters;
        this.disease = disease;
        this.r0 = r0;
        this.random = random;
        this.recorder = recorder;
        betaDt = r0 * disease.mu() * disease.dt();
        people = new Headcounts(commuters, random);
        contagion = new Contagion(commuters.regions());
        int[] byHome = contagion.infectedByHome;
        infectedIn = region -> byHome[region];
    }

    public SirRun run(int origin) {
        people.seed(origin, disease.infected());
        infected = disease.infected();
        everInfected = infected;
        List<Commuters.Phase> phases = commuters.phases(disease.maxDays());
        for (int index = 0; index < phases.size() && infected > 0; index++) {
            runPhase(
                    phases.get(index),
                    Steps.stepOf(
                            disease,
                            index + 1 < phases.size() ? phases.get(index + 1).day() : disease.maxDays()));
        }
        if (infected > 0) {
            recorder.observe(step, (double) infected, infectedIn, people::susceptibleByHome);
        }
        return recorder.finish(
                origin, (double) infected, infectedIn, people.susceptibleByHome(), (double) everInfected, infected > 0);
    }

    private void runPhase(Commuters.Phase phase, int endStep) {
        int[] size = phase.rounded();
        people.enter(phase);
        Arrays.fill(contagion.infectedByHome, 0);
        Arrays.fill(contagion.infectedByWork, 0);
        for (int at = 0; at < size.length; at++) {
            contagion.infectedByHome[commuters.home()[at]] += people.infected[at];
            contagion.infectedByWork[commuters.work()[at]] += people.infected[at];
        }
        double[][] weights = commuters.weights(phase, at -> size[at]);
        int[] few = IntStream.range(0, size.length)
                .filter(at -> size[at] > 0 && size[at] < LARGE)
                .toArray();
        int least = r0 >= LEAST_BRISK_R0 && few.length >= FEWEST_SMALL * commuters.regions() ? LARGE : 1;
        LargeCompartments large = new LargeCompartments(
                IntStream.range(0, size.length).filter(at -> size[at] >= least).toArray(),
                commuters,
                people,
                contagion,
                disease.mu() * disease.dt(),
                stepsBetweenSortings(),
                random);
        SmallCompartments small =
                least == LARGE ? new SmallCompartments(few, commuters, people, contagion, calendar(), random) : null;
        while (step < endStep && infected > 0) {
            int steps = Math.min(RecoveryCalendar.LONGEST_EPOCH, endStep - step);
            if (small != null) {
                small.startEpoch(steps);
            }
            for (int inEpoch = 0; inEpoch < steps && infected > 0; inEpoch++) {
                recorder.observe(step++, (double) infected, infectedIn, people::susceptibleByHome);
                contagion.startStep(weights, betaDt);
                everInfected += large.advance() + (small == null ? 0 : small.advance(inEpoch));
                infected = contagion.totalInfected();
            }
        }
    }

    /** It is large, so it is made only when needed, and once for all phases. */
    private RecoveryCalendar calendar() {
        if (calendar == null) {
            calendar = new RecoveryCalendar(commuters, contagion, people.infected, disease.mu() * disease.dt(), random);
        }
        return calendar;
    }

    /** About as many as the early epidemic takes to grow or shrink by a factor of e. */
    private int stepsBetweenSortings() {
        return (int) Math.max(
                SHORTEST_SORTING, Math.min(LONGEST_SORTING, 1 / Math.abs(betaDt - disease.mu() * disease.dt())));
    }
}
