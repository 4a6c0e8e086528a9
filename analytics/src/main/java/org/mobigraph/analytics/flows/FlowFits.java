package org.mobigraph.analytics.flows;

import java.util.List;
import org.mobigraph.analytics.flows.internal.summary.FlowFitTables;
import org.mobigraph.analytics.flows.internal.summary.FlowFitWords;
import org.mobigraph.analytics.flows.internal.summary.FlowStudy;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * Gravity and radiation models, fitted to each week by Poisson maximum likelihood over all pairs of distinct regions.
 * O(m²) in time and memory.
 */
public final class FlowFits implements Result {
    private final Regions regions;
    private final FlowStudy study;
    private final List<String> findings;
    private final List<String> warnings;

    private FlowFits(Regions regions, FlowStudy study) {
        this.regions = regions;
        this.study = study;
        findings = new FlowFitWords(study).findings();
        warnings = new FlowFitWords(study).warnings();
    }

    public static FlowFits of(FlowSeries series, FlowFitOptions options, Workers workers) {
        return new FlowFits(series.regions(), new FlowStudy(series, options, workers));
    }

    public Regions regions() {
        return regions;
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(FlowFitTables.FORMS, study);
    }

    @Override
    public List<String> findings() {
        return findings;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
