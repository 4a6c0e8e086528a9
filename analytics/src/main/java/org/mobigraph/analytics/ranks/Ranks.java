package org.mobigraph.analytics.ranks;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mobigraph.analytics.ranks.internal.RankStudy;
import org.mobigraph.analytics.ranks.internal.RankTables;
import org.mobigraph.analytics.ranks.internal.RankWords;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * Each region's inflow, outflow, PageRank, closeness, betweenness and clustering, on a week's network without
 * self-flows.
 */
public final class Ranks implements Result {
    private final RankStudy study;
    private final List<String> warnings;

    private Ranks(RankStudy study) {
        this.study = study;
        warnings = new RankWords(study).warnings();
    }

    public static Ranks of(FlowSeries series, RankOptions options, Workers workers) {
        if (series.regions().size() < 2) {
            throw new BadInputException("A ranking needs at least two regions.");
        }
        return new Ranks(RankStudy.of(series, options, workers));
    }

    public Regions regions() {
        return study.series().regions();
    }

    public RankOptions options() {
        return study.options();
    }

    /** The week that the findings are about. */
    public WeekId week() {
        return study.focus().week();
    }

    /** The leading measure by region, in each week that it was taken for. */
    public SortedMap<WeekId, double[]> leadingScores() {
        SortedMap<WeekId, double[]> scores = new TreeMap<>();
        study.leading().forEach((week, own) -> scores.put(week, own.values().clone()));
        return scores;
    }

    /** A week's network. It is built anew, so its source must still be open. */
    public FlowNetwork network(WeekId week) {
        return study.series().network(week, options().network()).withoutSelfFlows();
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(RankTables.FORMS, study);
    }

    @Override
    public List<String> findings() {
        return new RankWords(study).findings();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
