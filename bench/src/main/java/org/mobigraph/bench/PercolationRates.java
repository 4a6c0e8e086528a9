package org.mobigraph.bench;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Experiment;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.percolation.ClusterSizes;
import org.mobigraph.epi.percolation.FullReplay;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Workers;

/**
 * Runs a second near the threshold, on one thread, of the engine and of the full replay. Not JMH: a replay takes
 * seconds, and run times are so heavy-tailed that only a long fixed sequence compares. Arguments: store, data set, Θ,
 * and the seconds for the replay.
 */
final class PercolationRates {
    private static final int RUNS = 40_000;
    /** The replay would spend hours on one large cluster, so it is let off early; the engine is not. */
    private static final int REPLAY_MAX_SIZE = 10;

    private PercolationRates() {}

    public static void main(String[] args) {
        VisitGraph graph = Stored.visits(args[0], args[1]);
        double theta = Double.parseDouble(args[2]);
        PercolationOptions options =
                PercolationOptions.DEFAULTS.withThetas(List.of(theta)).withRuns(Runs.of(1, RUNS));
        long[] nanos = new long[1];
        EnsembleRunner timed = new EnsembleRunner() {
            @Override
            public <P extends Serializable, R extends Serializable> void run(
                    String task, P city, Experiment<P, R> experiment, Runs runs, Consumer<R> sink) {
                experiment.run(city, runs.seed() + 1, 1, RUNS / 4);
                long start = System.nanoTime();
                EnsembleRunner.on(Workers.of(1)).run(task, city, experiment, runs, sink);
                nanos[0] = System.nanoTime() - start;
            }
        };
        ClusterSizes sizes = Percolation.of(graph, options, timed).critical();
        System.out.printf(
                Locale.ROOT,
                "{\"seconds\": %e, \"mean_size\": %f, \"single_share\": %f%s}%n",
                nanos[0] / 1e9 / RUNS,
                IntStream.range(0, RUNS).map(sizes::size).average().orElseThrow(),
                sizes.shareIn(0),
                replay(graph, options, Integer.parseInt(args[3])));
    }

    private static String replay(VisitGraph graph, PercolationOptions options, int seconds) {
        if (seconds == 0) {
            return "";
        }
        FullReplay replay = new FullReplay(
                graph,
                new PercolationOptions(
                        options.thetas(),
                        options.contact(),
                        options.disease(),
                        options.scenario(),
                        REPLAY_MAX_SIZE,
                        options.runs()));
        SplittableRandom random = new SplittableRandom(1);
        long start = System.nanoTime();
        int runs = 0;
        int singles = 0;
        for (; System.nanoTime() - start < seconds * 1e9; runs++) {
            singles += replay.run(options.thetas().get(0), random)[0] == 1 ? 1 : 0;
        }
        return String.format(
                Locale.ROOT,
                ", \"replay_seconds\": %f, \"replay_runs\": %d, \"replay_singles\": %d",
                (System.nanoTime() - start) / 1e9 / runs,
                runs,
                singles);
    }
}
