package org.mobigraph.epi.compartments;

import java.util.List;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.summary.OutcomeTables;
import org.mobigraph.epi.compartments.internal.summary.SimulationWords;
import org.mobigraph.epi.compartments.internal.summary.Study;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * A compartment model on a data set's networks, in each of its scenarios.
 *
 * <p>People are counted by state, home region and age. Run k of every scenario has the same parameters and random
 * stream, so two scenarios are the same until their measures differ. A step costs O(ages · (links + regions · stages)).
 */
public final class Simulation implements Result {
    private final CompartmentModel model;
    private final Study study;

    private Simulation(CompartmentModel model, Study study) {
        this.model = model;
        this.study = study;
    }

    /** Start the options from {@link CompartmentModel#options}. */
    public static Simulation of(FlowSeries series, CompartmentModel model, SimulationOptions options, Workers workers) {
        return of(series, model, options, workers, EnsembleRunner.on(workers));
    }

    /** With the runs made by {@code runner}, and only the summing up by {@code workers}. */
    public static Simulation of(
            FlowSeries series,
            CompartmentModel model,
            SimulationOptions options,
            Workers workers,
            EnsembleRunner runner) {
        return new Simulation(model, Study.of(new Setup(series, model.file(), options), workers, runner));
    }

    public CompartmentModel model() {
        return model;
    }

    public SimulationOptions options() {
        return study.setup().options();
    }

    public Regions regions() {
        return study.setup().regions();
    }

    /** The network by which people commute on day 0, before any measure. */
    public FlowNetwork network() {
        return study.setup().networks().firstNetwork(SirScenario.NONE);
    }

    /** Whether runs can differ, by chance or by their parameters. If not, one is made. */
    public boolean isDrawn() {
        return !study.setup().options().deterministic() || !study.uncertain().isEmpty();
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(OutcomeTables.FORMS, study);
    }

    @Override
    public List<String> findings() {
        return new SimulationWords(study).findings();
    }

    @Override
    public List<String> summary() {
        return new SimulationWords(study).summary();
    }

    @Override
    public List<String> warnings() {
        return new SimulationWords(study).warnings();
    }

    @Override
    public List<String> assumptions() {
        return study.setup().assumptions();
    }
}
