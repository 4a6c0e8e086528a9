package org.mobigraph.epi.restrictions;

import java.util.List;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.restrictions.internal.RestrictionStudy;
import org.mobigraph.epi.restrictions.internal.RestrictionTables;
import org.mobigraph.epi.restrictions.internal.RestrictionWords;
import org.mobigraph.epi.restrictions.internal.Threat;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * Plans that cut a share of the trips between regions, scored by how much later an SIR epidemic reaches people.
 *
 * <p>Every plan is scored by the equations of {@link Sir}. The optimised one is the best that a search finds, and never
 * worse than the others; it need not be the best there is.
 */
public final class Restrictions implements Result {
    private final RestrictionStudy study;

    private Restrictions(RestrictionStudy study) {
        this.study = study;
    }

    public static Restrictions of(FlowSeries series, RestrictionOptions options, Workers workers) {
        return of(series, options, workers, EnsembleRunner.on(workers));
    }

    /** The search stays with the workers; the runner makes the drawn runs that check its plans. */
    public static Restrictions of(
            FlowSeries series, RestrictionOptions options, Workers workers, EnsembleRunner runner) {
        return new Restrictions(new RestrictionStudy(new Threat(series, options), workers, runner));
    }

    public Regions regions() {
        return study.regions();
    }

    /** The optimised plan for one of the budgets, as a what-if. */
    public WhatIf.Plan plan(double budget) {
        return study.plan(budget);
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(RestrictionTables.FORMS, study);
    }

    @Override
    public List<String> findings() {
        return new RestrictionWords(study).findings();
    }

    @Override
    public List<String> summary() {
        return new RestrictionWords(study).summary();
    }

    @Override
    public List<String> warnings() {
        return new RestrictionWords(study).warnings();
    }
}
