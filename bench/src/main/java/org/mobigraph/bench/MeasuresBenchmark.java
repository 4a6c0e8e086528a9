package org.mobigraph.bench;

import org.mobigraph.analytics.NetworkMeasures;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All measures of one stored network, on one thread. */
@State(Scope.Benchmark)
public class MeasuresBenchmark {
    @Param("")
    public String store;

    @Param("")
    public String dataset;

    private FlowNetwork network;

    @Setup
    public void project() {
        FlowSeries series = Stored.flows(store, dataset);
        network = series.network(series.onlyWeek(), NetworkOptions.DEFAULTS);
    }

    @Benchmark
    public NetworkMeasures allMeasures() {
        return NetworkMeasures.of(network);
    }
}
