package org.mobigraph.epi.compartments.internal.runs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.internal.Quantiles;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.bytes.Spool;
import org.mobigraph.model.internal.tables.RowLists;

/**
 * The runs of one scenario, summed up.
 *
 * @param weekly for each whole week, the quantiles of the entries by series, place and level. The country is place 0,
 * and any regions follow
 */
public record Ensemble(
        String scenario,
        List<Intervention> measures,
        List<Quantity> uncertain,
        List<RunResult> runs,
        Curves country,
        Curves ages,
        Curves regions,
        List<double[][][]> weekly) {
    /** The 23 quantiles that forecast hubs ask for. */
    public static final List<Double> LEVELS = Stream.of(
                    Stream.of(0.01, 0.025),
                    IntStream.range(1, 20).mapToObj(step -> step / 20.0),
                    Stream.of(0.975, 0.99))
            .flatMap(levels -> levels)
            .toList();

    private static final int WEEK = 7;

    /** Frames wait on disk, so that memory does not follow runs × days × places. */
    public static Ensemble of(
            String scenario,
            Country country,
            ScenarioRuns experiment,
            Runs wanted,
            boolean weeklyRegions,
            Workers workers,
            EnsembleRunner runner) {
        try (Spool spool = new Spool()) {
            List<RunResult> runs = new ArrayList<>();
            List<List<List<Spool.Chunk>>> chunks = new ArrayList<>();
            runner.run(scenario, country, experiment, wanted, run -> {
                runs.add(run.withoutFrames());
                chunks.add(run.frames().stream()
                        .map(kind -> kind.stream()
                                .map(ByteBuffer::wrap)
                                .map(spool::put)
                                .toList())
                        .toList());
            });
            List<Frames> layouts = experiment.recording().all();
            List<IntFunction<List<ByteBuffer>>> frames = IntStream.range(0, layouts.size())
                    .<IntFunction<List<ByteBuffer>>>mapToObj(kind -> frame -> chunks.stream()
                            .map(run -> spool.get(run.get(kind).get(frame)))
                            .toList())
                    .toList();
            List<Curves> curves = IntStream.range(0, layouts.size())
                    .mapToObj(kind -> new Curves(
                            layouts.get(kind),
                            workers.map(
                                    "Taking quantiles",
                                    RowLists.indices(layouts.get(kind).count()),
                                    frame -> Curves.summary(
                                            frames.get(kind).apply(frame),
                                            layouts.get(kind).width()))))
                    .toList();
            List<double[][][]> weekly = IntStream.range(0, layouts.get(0).days() / WEEK)
                    .mapToObj(week -> {
                        double[][][] whole = weekly(week, layouts.get(0), frames.get(0));
                        double[][][] parts = weeklyRegions
                                ? weekly(week, layouts.get(2), frames.get(2))
                                : new double[whole.length][0][];
                        return IntStream.range(0, whole.length)
                                .mapToObj(row -> Stream.of(whole[row], parts[row])
                                        .flatMap(Arrays::stream)
                                        .toArray(double[][]::new))
                                .toArray(double[][][]::new);
                    })
                    .toList();
            return new Ensemble(
                    scenario,
                    experiment.epidemic().measures(),
                    experiment.uncertain(),
                    runs,
                    curves.get(0),
                    curves.get(1),
                    curves.get(2),
                    weekly);
        }
    }

    private static double[][][] weekly(int week, Frames layout, IntFunction<List<ByteBuffer>> frames) {
        int each = WEEK / layout.stride();
        List<List<ByteBuffer>> days = IntStream.rangeClosed(week * each + 1, (week + 1) * each)
                .mapToObj(frames)
                .toList();
        return IntStream.range(0, layout.series())
                .mapToObj(row -> IntStream.range(0, layout.places())
                        .mapToObj(place -> {
                            double[] sums = IntStream.range(0, days.get(0).size())
                                    .mapToDouble(run -> days.stream()
                                            .mapToDouble(day -> Frames.unpack(day.get(run), layout.entered(row, place)))
                                            .sum())
                                    .sorted()
                                    .toArray();
                            return LEVELS.stream()
                                    .mapToDouble(level -> Quantiles.of(sums, level))
                                    .toArray();
                        })
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** Run by run. */
    public double[] each(int row, ToDoubleFunction<RunResult.Outcome> value) {
        return runs.stream()
                .mapToDouble(run -> value.applyAsDouble(run.outcomes().get(row)))
                .toArray();
    }

    public double mean(int row, ToDoubleFunction<RunResult.Outcome> value) {
        return Vectors.sum(each(row, value)) / runs.size();
    }

    /** What this scenario has less than another, in each pair of runs. */
    public double[] below(Ensemble other, int row, ToDoubleFunction<RunResult.Outcome> value) {
        double[] averted = other.each(row, value);
        Vectors.addScaled(each(row, value), -1, averted);
        return averted;
    }
}
