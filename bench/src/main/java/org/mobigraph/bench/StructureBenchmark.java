package org.mobigraph.bench;

import java.util.List;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowFitOptions;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Communities and a flow model of a static network, on one thread, with all that their commands work out. */
@State(Scope.Benchmark)
public class StructureBenchmark {
    @Param("")
    public String store;

    @Param("")
    public String dataset;

    private FlowSeries series;

    @Setup
    public void project() {
        series = Stored.flows(store, dataset);
    }

    @Benchmark
    public Communities communities() {
        return Communities.of(series, CommunityOptions.DEFAULTS, Workers.of(1));
    }

    @Benchmark
    public FlowFits gravity() {
        return FlowFits.of(
                series,
                FlowFitOptions.DEFAULTS
                        .withModels(List.of(FlowModel.GRAVITY_POWER))
                        .withConstraints(List.of(Constraint.PRODUCTION)),
                Workers.of(1));
    }
}
