package org.mobigraph.bench;

import org.mobigraph.epi.Runs;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A stochastic ensemble from Berlin, summing up included. */
@State(Scope.Benchmark)
public class SirBenchmark {
    @Param("")
    public String store;

    @Param("")
    public String dataset;

    @Param("1")
    public int runs;

    @Param("1")
    public int threads;

    private FlowSeries series;
    private long seed;

    @Setup
    public void project() {
        series = Stored.flows(store, dataset);
    }

    @Benchmark
    public Sir ensemble() {
        return Sir.of(
                series, SirOptions.DEFAULTS.withOrigin("11000").withRuns(Runs.of(++seed, runs)), Workers.of(threads));
    }
}
