package org.mobigraph.analytics.communities;

import java.util.List;
import org.mobigraph.analytics.communities.internal.CommunityStudy;
import org.mobigraph.analytics.communities.internal.CommunityTables;
import org.mobigraph.analytics.communities.internal.CommunityWords;
import org.mobigraph.analytics.communities.internal.WeekCommunities;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;

/**
 * Each week's communities by {@link org.mobigraph.analytics.algorithms.LeidenClustering}, with labels that follow them
 * through the weeks.
 */
public final class Communities implements Result {
    private final CommunityStudy study;

    private Communities(CommunityStudy study) {
        this.study = study;
    }

    public static Communities of(FlowSeries series, CommunityOptions options, Workers workers) {
        return new Communities(CommunityStudy.of(series, options, workers));
    }

    public Regions regions() {
        return study.series().regions();
    }

    public CommunityOptions options() {
        return study.options();
    }

    /** The weeks that were asked for. */
    public List<WeekId> weeks() {
        return study.weeks().stream().map(WeekCommunities::week).toList();
    }

    /** Each region's community in one of those weeks or in the reference, as a label from 1. */
    public int[] labels(WeekId week) {
        return study.lineage().labels(week).clone();
    }

    /** The network behind a week's labels. It is built anew, so its source must still be open. */
    public FlowNetwork network(WeekId week) {
        return study.series()
                .network(
                        week,
                        weeks().contains(week)
                                ? options().network()
                                : options().network().observed())
                .withoutSelfFlows();
    }

    public List<Membership> memberships() {
        return RowLists.grouped(
                weeks(),
                week -> regions().size(),
                (week, region) -> new Membership(
                        week,
                        regions().get(region).id(),
                        Integer.toString(study.lineage().labels(week)[region])));
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(CommunityTables.FORMS, study);
    }

    @Override
    public List<String> findings() {
        return new CommunityWords(study).findings();
    }

    @Override
    public List<String> summary() {
        return new CommunityWords(study).summary();
    }

    @Override
    public List<String> warnings() {
        return new CommunityWords(study).warnings();
    }
}
