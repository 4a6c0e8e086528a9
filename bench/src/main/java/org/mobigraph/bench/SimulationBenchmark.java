package org.mobigraph.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.epidemics.AgeFile;
import org.mobigraph.ingest.epidemics.ContactFile;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One run of a model with ages, from Berlin, summing up included. */
@State(Scope.Benchmark)
public class SimulationBenchmark {
    @Param("")
    public String store;

    @Param("")
    public String dataset;

    @Param("")
    public String model;

    @Param("")
    public String ages;

    @Param("")
    public String contacts;

    @Param("false")
    public boolean deterministic;

    private FlowSeries series;
    private CompartmentModel disease;
    private SimulationOptions options;
    private long seed;

    @Setup
    public void project() throws IOException {
        series = Stored.flows(store, dataset);
        disease = CompartmentModel.of(
                model, new ObjectMapper().readValue(Path.of(model).toFile(), Map.class));
        options = disease.options()
                .withDeterministic(deterministic)
                .withAges(AgeFile.read(Path.of(ages), ReadOptions.DETECT, warning -> {}))
                .withContacts(List.of(
                        ContactFile.read(Path.of(contacts), ContactMatrix.ALL, ReadOptions.DETECT, warning -> {})));
    }

    @Benchmark
    public Simulation run() {
        return Simulation.of(series, disease, options.withRuns(Runs.of(++seed, 1)), Workers.of(1));
    }
}
