package org.mobigraph.bench.fuzz;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.ingest.internal.files.JsonFile;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.Workers;

/** Reads the input as a model file, and runs it for two days, as measures are read only then. */
public final class ModelFuzzer {
    private static final FuzzedFiles FILES = new FuzzedFiles();
    private static final FlowSeries TOWN = town();

    private ModelFuzzer() {}

    private static FlowSeries town() {
        WeekFlowsBuilder flows = new WeekFlowsBuilder(Week.of(List.of(LocalDate.of(2020, 3, 2))));
        flows.add(0, 0, 0, 100);
        return FlowSeries.of(Regions.of(List.of(new Region("A", "A", null, 10_000L, null))), List.of(flows.build()));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        FILES.write("model.json", input);
        FILES.read("model.json", file -> {
            CompartmentModel model = CompartmentModel.of("model.json", JsonFile.readObject(file));
            Simulation.of(TOWN, model, model.options().withDays(2).withRuns(Runs.of(1, 1)), Workers.of(1))
                    .findings();
        });
    }
}
