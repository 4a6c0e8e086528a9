package org.mobigraph.epi.sir.internal.runs;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.sir.SirDisease;

/** Watches a run step by step, and keeps its peak, its arrivals and its daily state. */
public final class RunRecorder {
    private static final double REACHED_SHARE = 0.001;

    private final SirDisease disease;
    private final int[] population;
    private final int[] arrivalStep;
    private final int[] unreached;
    private final DoubleStream.Builder susceptibleByDay = DoubleStream.builder();
    private final DoubleStream.Builder infectedByDay = DoubleStream.builder();
    private final @Nullable PackedCurves curves;
    private int unreachedCount;
    private int day;
    private double peak;
    private int peakStep;

    RunRecorder(SirDisease disease, int[] population, boolean byRegion) {
        this.disease = disease;
        this.population = population;
        arrivalStep = new int[population.length];
        Arrays.fill(arrivalStep, -1);
        unreached = IntStream.range(0, population.length).toArray();
        unreachedCount = unreached.length;
        curves = byRegion ? new PackedCurves(population.length, disease.deterministic()) : null;
    }

    /** The state at the start of a step, by home region. The susceptible are asked for only once a day. */
    public void observe(int step, double totalInfected, IntToDoubleFunction infected, Supplier<double[]> susceptible) {
        if (totalInfected > peak) {
            peak = totalInfected;
            peakStep = step;
        }
        for (int at = unreachedCount - 1; at >= 0; at--) {
            int region = unreached[at];
            if (infected.applyAsDouble(region) > REACHED_SHARE * population[region]) {
                arrivalStep[region] = step;
                unreached[at] = unreached[--unreachedCount];
            }
        }
        while (Steps.stepOf(disease, day) <= step) {
            addDay(totalInfected, infected, susceptible.get());
        }
    }

    private void addDay(double totalInfected, IntToDoubleFunction infected, double[] susceptible) {
        susceptibleByDay.add(Vectors.sum(susceptible));
        infectedByDay.add(totalInfected);
        if (curves != null) {
            curves.addDay(susceptible, infected);
        }
        day++;
    }

    /** Ends the record with the last state, which stands for all later days. */
    public SirRun finish(
            int origin,
            double totalInfected,
            IntToDoubleFunction infected,
            double[] susceptible,
            double everInfected,
            boolean cutShort) {
        if (!cutShort) {
            addDay(totalInfected, infected, susceptible);
        }
        return new SirRun(
                origin,
                everInfected,
                peak,
                peakStep,
                arrivalStep,
                susceptibleByDay.build().toArray(),
                infectedByDay.build().toArray(),
                curves == null ? new byte[0][] : curves.blocks(),
                cutShort);
    }
}
