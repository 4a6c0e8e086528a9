package org.mobigraph.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.Experiment;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.internal.RunChannel;

/** Makes runs on executors: the projection is broadcast once, and each task is a range of run numbers. */
final class SparkRuns implements RunChannel.Server {
    /** Enough to even out runs of unequal length, and few enough that one job's results fit the driver. */
    private static final int TASKS_PER_CORE = 32;

    private final JavaSparkContext spark;
    private @Nullable Broadcast<Serializable> shared;
    private @Nullable Serializable sharedProjection;

    SparkRuns(JavaSparkContext spark) {
        this.spark = spark;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public List<Serializable> run(
            Serializable projection, Experiment<Serializable, Serializable> experiment, Runs runs) {
        if (shared == null || projection != sharedProjection) {
            Optional.ofNullable(shared).ifPresent(Broadcast::destroy);
            shared = spark.broadcast(projection);
            sharedProjection = projection;
        }
        Broadcast<Serializable> broadcast = shared;
        int mostTasks = TASKS_PER_CORE * spark.defaultParallelism();
        int size = Math.max(1, Math.min(4 * experiment.runsPerTask(), runs.count() / mostTasks + 1));
        List<Runs> ranges = IntStream.iterate(runs.first(), first -> first < runs.end(), first -> first + size)
                .limit(mostTasks)
                .mapToObj(first -> new Runs(runs.seed(), first, Math.min(size, runs.end() - first)))
                .toList();
        // Spark collects in the order of the partitions, also when a task was run again elsewhere.
        return new ArrayList<>(spark.parallelize(ranges, ranges.size())
                .flatMap(range -> experiment
                        .run(broadcast.value(), range.seed(), range.first(), range.end())
                        .iterator())
                .collect());
    }
}
