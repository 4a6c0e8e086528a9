package org.mobigraph.epi.sir.internal.meanfield;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.runs.RunRecorder;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.epi.sir.internal.stochastic.Headcounts;
import org.mobigraph.model.BadInputException;

/**
 * One run of the mean-field model, unrounded, by Dormand and Prince's method of order 8 with dense output. It is
 * observed every dt, and ends when less than a thousandth of a person is infected.
 */
public final class MeanFieldSir implements StepHandler {
    private static final double NOBODY = 1e-3;
    private static final double TOLERANCE = 1e-10;
    private static final int DAYS_PER_STRETCH = 50;

    private final Commuters commuters;
    private final SirDisease disease;
    private final double beta;
    private final RunRecorder recorder;
    private final double[] isolated;
    private double[] susceptible;
    private double[] infected;
    private double[] free;
    private MeanFieldEquations equations;
    private double[] observed = new double[0];
    private double totalInfected;
    private int step;

    public MeanFieldSir(Commuters commuters, SirDisease disease, double r0, RunRecorder recorder) {
        this.commuters = commuters;
        this.disease = disease;
        this.recorder = recorder;
        beta = r0 * disease.mu();
        susceptible = commuters.phases().get(0).people().clone();
        infected = new double[susceptible.length];
        isolated = new double[susceptible.length];
        free = Vectors.ones(commuters.regions());
        equations =
                new MeanFieldEquations(commuters, commuters.phases().get(0), susceptible, beta, disease.mu(), false);
    }

    public SirRun run(int origin) {
        for (int at = commuters.first()[origin]; at < commuters.first()[origin + 1]; at++) {
            infected[at] = susceptible[at] * disease.infected() / commuters.population()[origin];
            susceptible[at] -= infected[at];
        }
        totalInfected = disease.infected();
        List<Commuters.Phase> phases = commuters.phases(disease.maxDays());
        for (int index = 0; index < phases.size() && totalInfected >= NOBODY; index++) {
            Commuters.Phase phase = phases.get(index);
            boolean last = index == phases.size() - 1;
            enter(phases.get(Math.max(0, index - 1)).people(), phase);
            equations = new MeanFieldEquations(commuters, phase, susceptible, beta, disease.mu(), !last);
            double[] state = integrate(
                    phase.day(),
                    last ? disease.maxDays() : phases.get(index + 1).day());
            susceptible = equations.susceptibleByCompartment(state);
            infected = equations.infectedByCompartment(state);
        }
        double neverInfected =
                Arrays.stream(equations.susceptibleByCompartment(observed)).sum()
                        + Arrays.stream(isolated).sum();
        return recorder.finish(
                origin,
                totalInfected,
                this::infectedIn,
                susceptibleByHome(),
                commuters.totalPopulation() - neverInfected,
                totalInfected >= NOBODY);
    }

    private double[] integrate(int firstDay, int endDay) {
        double[] state = equations.start(infected);
        observed = state.clone();
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(1e-9, DAYS_PER_STRETCH, TOLERANCE / 100, TOLERANCE);
        integrator.addStepHandler(this);
        try {
            for (int day = firstDay; day < endDay && totalInfected >= NOBODY; day += DAYS_PER_STRETCH) {
                integrator.integrate(equations, day, state, Math.min(endDay, day + DAYS_PER_STRETCH), state);
            }
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            throw new BadInputException(
                    "The equations could not be solved with rates this high. Lower ‹r0› or ‹mu›.", e);
        }
        return state;
    }

    /** As {@link Headcounts#enter}, in fractions of persons. */
    private void enter(double[] size, Commuters.Phase phase) {
        for (int home = 0; home < commuters.regions(); home++) {
            int from = commuters.first()[home];
            int to = commuters.first()[home + 1];
            for (double[] state : List.of(susceptible, infected, isolated)) {
                changeWorkplaces(state, from, to, size, phase.people());
            }
            double share = Commuters.switching(free[home], phase.free()[home]);
            for (int at = from; at < to; at++) {
                double isolating = share * (phase.free()[home] < free[home] ? susceptible[at] : -isolated[at]);
                susceptible[at] -= isolating;
                isolated[at] += isolating;
            }
        }
        free = phase.free();
    }

    private static void changeWorkplaces(double[] state, int from, int to, double[] size, double[] next) {
        double places = 0;
        double moving = 0;
        for (int at = from; at < to; at++) {
            double leaving = next[at] < size[at] ? state[at] * (1 - next[at] / size[at]) : 0;
            places += Math.max(0, next[at] - size[at]);
            moving += leaving;
            state[at] -= leaving;
        }
        for (int at = from; at < to; at++) {
            state[at] += next[at] > size[at] ? moving * (next[at] - size[at]) / places : 0;
        }
    }

    @Override
    public void init(double day, double[] state, double end) {}

    @Override
    public void handleStep(StepInterpolator solution, boolean isLast) {
        while (step * disease.dt() <= solution.getCurrentTime() + 1e-9 && totalInfected >= NOBODY) {
            solution.setInterpolatedTime(step * disease.dt());
            observed = solution.getInterpolatedState().clone();
            totalInfected = IntStream.range(0, commuters.regions())
                    .mapToDouble(this::infectedIn)
                    .sum();
            recorder.observe(step++, totalInfected, this::infectedIn, this::susceptibleByHome);
        }
    }

    private double infectedIn(int home) {
        return equations.infectedIn(home, observed);
    }

    private double[] susceptibleByHome() {
        double[] byCompartment = equations.susceptibleByCompartment(observed);
        double[] sums = new double[commuters.regions()];
        for (int home = 0; home < sums.length; home++) {
            for (int at = commuters.first()[home]; at < commuters.first()[home + 1]; at++) {
                sums[home] += byCompartment[at] + (commuters.isolationEnds() ? isolated[at] : 0);
            }
        }
        return sums;
    }
}
