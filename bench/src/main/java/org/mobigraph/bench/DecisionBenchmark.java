package org.mobigraph.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.fitting.Problem;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.epi.internal.likelihood.Optimum;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.spread.SpreadNetwork;
import org.mobigraph.epi.spread.SpreadOptions;
import org.mobigraph.graph.Store;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The fits to Italy's cases, and a plan for the German counties, each on one thread. */
@State(Scope.Benchmark)
public class DecisionBenchmark {
    static final WeekId NORMAL = WeekId.parse("2020-W09");
    static final SimulationOptions LOCKDOWN = SimulationOptions.DEFAULTS
            .withStart(NORMAL.monday())
            .withReference(NORMAL)
            .withNetwork(NetworkOptions.DEFAULTS.withSelfFlows(SelfFlows.EXCLUDE));

    @Param("")
    public String store;

    @Param("")
    public String dataset;

    @Param("")
    public String model;

    private FlowSeries series;
    private CaseCounts cases;

    @Setup
    public void project() {
        series = Stored.flows(store, dataset);
        try (Store opened = Store.open(Path.of(store))) {
            cases = model.isEmpty() ? new CaseCounts(new TreeMap<>()) : opened.cases(dataset);
        }
    }

    @Benchmark
    public Spread spread() {
        return Spread.of(
                series,
                cases,
                SpreadOptions.DEFAULTS.withWeek(NORMAL).withNetworks(List.of(SpreadNetwork.FLOWS)),
                Workers.of(1));
    }

    /** From every start, without the intervals. */
    @Benchmark
    public List<Optimum> calibrate() throws IOException {
        Problem problem = new Problem(
                series,
                cases,
                new ModelFile(model, new ObjectMapper().readTree(Path.of(model).toFile())),
                LOCKDOWN,
                CalibrationOptions.DEFAULTS);
        return problem.starts().stream().map(problem.fit()::from).toList();
    }

    @Benchmark
    public Restrictions restrict() {
        return Restrictions.of(
                series, RestrictionOptions.DEFAULTS.withOrigin("11000").withBudgets(List.of(0.05)), Workers.of(1));
    }

    @Benchmark
    public Sir equations() {
        return Sir.of(
                series,
                new SirOptions(
                        SirNetworks.DEFAULTS,
                        List.of(SirScenario.NONE),
                        SirDisease.DEFAULTS.withDeterministic(true),
                        "11000",
                        Runs.of(1, 1),
                        false),
                Workers.of(1));
    }
}
