package org.mobigraph.report;

import org.junit.jupiter.api.Test;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.SimulationOptions;

class DecisionPagesTest extends Pages {
    @Test
    void aSimulationShowsEachScenarioWithItsBand() throws Exception {
        Simulation result = Simulation.of(
                country,
                CompartmentModel.preset("seirh"),
                SimulationOptions.DEFAULTS
                        .withWeek(W09)
                        .withDays(40)
                        .withRuns(Runs.of(1, 3))
                        .withDetails(true),
                WORKERS);
        assertPlots(
                open(result, 9).at("/People in the state H/baseline"),
                1,
                column(result.table("curves"), "people", "state", "H"));
    }
}
