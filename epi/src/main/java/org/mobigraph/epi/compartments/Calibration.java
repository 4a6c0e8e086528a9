package org.mobigraph.epi.compartments;

import java.util.List;
import java.util.Map;
import org.mobigraph.epi.compartments.internal.fitting.CalibrationStudy;
import org.mobigraph.epi.compartments.internal.fitting.CalibrationTables;
import org.mobigraph.epi.compartments.internal.fitting.CalibrationWords;
import org.mobigraph.epi.compartments.internal.fitting.FittedModel;
import org.mobigraph.epi.compartments.internal.fitting.Problem;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * A compartment model fitted to a country's weekly cases, which are negative binomial around the reported share of the
 * model's. The model is solved through the stored weeks some hundreds of times.
 *
 * <p>Single regions are not fitted, as their misfit would swamp the likelihood. How well they come out is reported.
 */
public final class Calibration implements Result {
    /** The name under which {@link #documents} has the fitted model. */
    public static final String MODEL_FILE = "model.json";

    /** Above this mean error in the weekly cases, the findings say that the model is far from them. */
    public static final double FAR = 0.5;

    private final CalibrationStudy study;

    private Calibration(CalibrationStudy study) {
        this.study = study;
    }

    /** {@code run} needs a start, which is a Monday. Of several scenarios, the first is taken as what happened. */
    public static Calibration of(
            FlowSeries series,
            CaseCounts cases,
            CompartmentModel model,
            SimulationOptions run,
            CalibrationOptions options,
            Workers workers) {
        return new Calibration(new CalibrationStudy(new Problem(series, cases, model.file(), run, options), workers));
    }

    public Regions regions() {
        return study.regions();
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(CalibrationTables.FORMS, study);
    }

    @Override
    public Map<String, String> documents() {
        return Map.of(MODEL_FILE, FittedModel.text(study));
    }

    @Override
    public List<String> findings() {
        return new CalibrationWords(study).findings();
    }

    @Override
    public List<String> summary() {
        return new CalibrationWords(study).summary();
    }

    @Override
    public List<String> warnings() {
        return new CalibrationWords(study).warnings();
    }

    @Override
    public List<String> assumptions() {
        return new CalibrationWords(study).assumptions();
    }
}
