package org.mobigraph.epi;

import java.io.Serializable;
import java.util.function.Consumer;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Workers;

/** Makes the runs of an ensemble. Wherever they run, their results arrive in order, so all sums come out the same. */
public interface EnsembleRunner {
    <P extends Serializable, R extends Serializable> void run(
            String task, P projection, Experiment<P, R> experiment, Runs runs, Consumer<R> sink);

    /** On this machine's threads. */
    static EnsembleRunner on(Workers workers) {
        return new EnsembleRunner() {
            @Override
            public <P extends Serializable, R extends Serializable> void run(
                    String task, P projection, Experiment<P, R> experiment, Runs runs, Consumer<R> sink) {
                int size = Math.max(1, Math.min(experiment.runsPerTask(), runs.count() / workers.threads() / 8));
                Progress inRuns = (name, done, total) ->
                        workers.progress().report(name, Math.min(done * size, runs.count()), runs.count());
                new Workers(workers.threads(), inRuns)
                        .inOrder(
                                task,
                                (runs.count() + size - 1) / size,
                                index -> {
                                    int first = runs.first() + index * size;
                                    return experiment.run(
                                            projection, runs.seed(), first, Math.min(runs.end(), first + size));
                                },
                                results -> results.forEach(sink));
            }
        };
    }
}
