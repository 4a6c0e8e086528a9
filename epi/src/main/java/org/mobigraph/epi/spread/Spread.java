package org.mobigraph.epi.spread;

import java.util.List;
import org.mobigraph.epi.spread.internal.SpreadStudy;
import org.mobigraph.epi.spread.internal.SpreadTables;
import org.mobigraph.epi.spread.internal.SpreadWords;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * The endemic–epidemic model of Held, Höhle and Hofmann (2005), for where a week's cases appear given their total T:
 *
 * <pre>
 * y(i,t) ~ NegBin(T(t) · [λ·s(i,t−1) + φ·Σ_j q(j,i)·s(j,t−1) + ν·population share(i)], k),  s = y/T
 * </pre>
 *
 * It is fitted once for each network q. A step costs O(links · weeks), and gravity links all pairs.
 */
public final class Spread implements Result {
    private final SpreadStudy study;

    private Spread(SpreadStudy study) {
        this.study = study;
    }

    public static Spread of(FlowSeries series, CaseCounts cases, SpreadOptions options, Workers workers) {
        return new Spread(SpreadStudy.of(series, cases, options, workers));
    }

    public Regions regions() {
        return study.regions();
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(SpreadTables.FORMS, study);
    }

    @Override
    public List<String> findings() {
        return new SpreadWords(study).findings();
    }

    @Override
    public List<String> warnings() {
        return study.warnings();
    }
}
