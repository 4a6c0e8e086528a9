package org.mobigraph.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;

/** Fits a model to synthetic cases that it made itself, and prints how often the intervals hold the true values. */
public final class CalibrationTrials {
    private static final double[] TRUTH = {2.8, 0.8};
    private static final double DISPERSION = 20;
    private static final int WEEKS = 11;
    private static final int TRIALS = 100;

    private CalibrationTrials() {}

    /** Takes the store, the data set, and a model that reports its last state. */
    public static void main(String[] args) throws IOException {
        FlowSeries series = Stored.flows(args[0], args[1]);
        CompartmentModel model = CompartmentModel.of(
                args[2], new ObjectMapper().readValue(Path.of(args[2]).toFile(), Map.class));
        SimulationOptions run = DecisionBenchmark.LOCKDOWN.withOrigin("Milano");
        double[] entered = Simulation.of(
                        series,
                        model,
                        run.withDeterministic(true)
                                .withDays(7 * WEEKS)
                                .withR0(TRUTH[0])
                                .withKappaExponent(TRUTH[1])
                                .withInfected(5000),
                        Workers.of(1))
                .table("curves")
                .numbers("entered");
        int states = model.states().size();
        List<Table> fits = Workers.allCores()
                .map("Trials", IntStream.range(0, TRIALS).boxed().toList(), trial -> {
                    Well19937c random = new Well19937c(trial.intValue());
                    SortedMap<LocalDate, double[]> cases = new TreeMap<>();
                    for (int week = 0; week < WEEKS; week++) {
                        double mean = CalibrationOptions.DEFAULTS.reporting()
                                * IntStream.rangeClosed(7 * week + 1, 7 * week + 7)
                                        .mapToDouble(day -> entered[(day + 1) * states - 1])
                                        .sum();
                        cases.computeIfAbsent(
                                                DecisionBenchmark.NORMAL
                                                        .monday()
                                                        .plusWeeks(week),
                                                day -> new double
                                                        [series.regions().size()])[0] =
                                new PascalDistribution(random, (int) DISPERSION, DISPERSION / (DISPERSION + mean))
                                        .sample();
                    }
                    return Calibration.of(
                                    series,
                                    new CaseCounts(cases),
                                    model,
                                    run,
                                    CalibrationOptions.DEFAULTS.withShifts(List.of()),
                                    Workers.of(1))
                            .table("calibrate");
                });
        IntStream.range(0, TRUTH.length)
                .forEach(row -> System.out.printf(
                        "%s is %s: the mean estimate is %.3f, and %d of %d intervals hold it%n",
                        fits.get(0).cell(row, "parameter"),
                        TRUTH[row],
                        fits.stream()
                                .mapToDouble(fit -> fit.numbers("estimate")[row])
                                .average()
                                .orElseThrow(),
                        fits.stream()
                                .filter(fit ->
                                        fit.numbers("low")[row] <= TRUTH[row] && TRUTH[row] <= fit.numbers("high")[row])
                                .count(),
                        TRIALS));
    }
}
