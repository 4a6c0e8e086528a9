package org.mobigraph.cli;

import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

/** Synthetic cases for the demo: one drawn epidemic through the stored weeks, of which a tenth is reported. */
final class DemoCases {
    static final String MODEL = "seir";

    /**
     * At the usual step a drawn run grows a little more slowly than the equations, which the fit would take for a lower
     * R0.
     */
    private static final double FINE_STEP = 0.02;

    private DemoCases() {}

    static CaseCounts of(FlowSeries series, WeekId reference) {
        CompartmentModel model = CompartmentModel.preset(MODEL);
        LocalDate start = series.days().get(0);
        Table entries = Simulation.of(
                        series,
                        model,
                        SimulationOptions.DEFAULTS
                                .withStart(start)
                                .withReference(reference)
                                .withNetwork(NetworkOptions.DEFAULTS.withSelfFlows(SelfFlows.EXCLUDE))
                                .withInfected(2000)
                                .withDt(FINE_STEP)
                                .withDays(series.days().size())
                                .withRuns(Runs.of(Runs.DEFAULT_SEED, 1))
                                .withDetails(true),
                        Workers.of(1))
                .table("region-curves");
        SortedMap<LocalDate, double[]> days = new TreeMap<>();
        double[] day = entries.numbers("day");
        double[] entered = entries.numbers("entered");
        for (int row = 0; row < entries.rowCount(); row++) {
            if (day[row] > 0 && "I".equals(entries.cell(row, "state"))) {
                days.computeIfAbsent(
                                        start.plusDays((long) day[row] - 1),
                                        date -> new double[series.regions().size()])[
                                series.regions().indexOf(String.valueOf(entries.cell(row, "region")))] =
                        entered[row] * CalibrationOptions.DEFAULTS.reporting();
            }
        }
        return new CaseCounts(days);
    }
}
