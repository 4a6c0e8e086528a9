package org.mobigraph.epi.spread.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.internal.likelihood.Means;

/**
 * The expected cases of each cell, from λ, φ, ν and the network's power. It keeps the last power's terms, so it serves
 * one thread.
 */
final class SpreadModel implements Means {
    static final int LOCAL = 0;
    static final int IMPORTED = 1;
    static final int BACKGROUND = 2;
    static final int POWER = 3;

    private final WeekSteps steps;
    private final List<Coupling> couplings;

    /** Each term's cases at a factor of 1, and last the derivative of the imported ones by the power. */
    private final double[][] terms = new double[POWER + 1][];

    private double power = Double.NaN;

    SpreadModel(WeekSteps steps, int[] population, List<Coupling> couplings) {
        this.steps = steps;
        this.couplings = couplings;
        double[] people = IntStream.range(0, steps.count())
                .mapToDouble(step -> steps.cellsIn(step)
                        .mapToDouble(cell -> population[cell / steps.count()])
                        .sum())
                .toArray();
        terms[LOCAL] = steps.asCases(steps.before());
        terms[BACKGROUND] = steps.asCases(Arrays.stream(population)
                .mapToObj(own -> Arrays.stream(people).map(all -> own / all).toArray())
                .toArray(double[][]::new));
    }

    double[] term(double[] values, int term) {
        if (Double.compare(values[POWER], power) != 0) {
            power = values[POWER];
            double[][] received = new double[steps.before().length][steps.count()];
            double[][] slopes = new double[received.length][steps.count()];
            couplings.forEach(coupling -> coupling.carry(steps.before(), power, received, slopes));
            terms[IMPORTED] = steps.asCases(received);
            terms[POWER] = steps.asCases(slopes);
        }
        return terms[term];
    }

    @Override
    public double[] at(double[] values) {
        double[] means = new double[steps.cases().length];
        IntStream.range(0, POWER).forEach(term -> Vectors.addScaled(term(values, term), values[term], means));
        return means;
    }

    @Override
    public double[] slopes(double[] values, double[] means, int parameter) {
        return parameter == POWER ? Vectors.scaled(term(values, POWER), values[IMPORTED]) : term(values, parameter);
    }
}
