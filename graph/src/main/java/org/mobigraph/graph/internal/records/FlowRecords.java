package org.mobigraph.graph.internal.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.model.BinaryForm;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * A data set of flows as nodes and relationships. Whatever gets a new revision here is cached under it at once, so that
 * the first analysis is as quick as the second; if the change fails, no key ever leads there.
 */
public final class FlowRecords {
    static final String TRIPS = "trips";
    static final String DAILY = "daily";

    private static final int WEEKDAYS = 7;

    private FlowRecords() {}

    public static Contents contents(String dataset, FlowSeries series, boolean regionsListed, ProjectionCache cache) {
        Regions regions = series.regions();
        List<Props> weeks = series.weeks().stream()
                .map(week -> week(dataset, series.flows(week.id()), regions, cache))
                .toList();
        return new Contents(
                dataset(regions, regionsListed, cache).with(Corrections.MARKED, true),
                List.of(
                        Contents.Nodes.of(
                                Schema.REGION,
                                regions.list().stream()
                                        .map(region -> RegionRecords.region(dataset, region))
                                        .toList()),
                        Contents.Nodes.of(Schema.GEOGRAPHY, RegionRecords.geography(dataset, regions)),
                        Contents.Nodes.of(Schema.WEEK, weeks)),
                series.weeks().stream()
                        .<Supplier<Contents.Links>>map(week -> () -> links(series.flows(week.id())))
                        .toList(),
                weeks.stream().mapToLong(week -> week.whole("links")).sum());
    }

    static Props dataset(Regions regions, boolean regionsListed, ProjectionCache cache) {
        String revision = Catalog.newRevision();
        cache.put(revision, BinaryForm.of(regions));
        return new Props()
                .with("kind", Words.keyword(Dataset.Kind.FLOWS))
                .with("regions", (long) regions.size())
                .with("regionsListed", regionsListed)
                .with(Schema.REVISION, revision);
    }

    public static Props week(String dataset, WeekFlows flows, Regions regions, ProjectionCache cache) {
        String revision = Catalog.newRevision();
        cache.put(Catalog.weekKey(revision, regions.size()), BinaryForm.of(flows));
        return new Props()
                .with(Schema.DATASET_KEY, dataset)
                .with(Schema.ID, flows.week().id().toString())
                .with("days", flows.week().days().toArray(LocalDate[]::new))
                .with("links", (long) flows.linkCount())
                .with(Schema.REVISION, revision);
    }

    public static Week week(Props node) {
        return new Week(WeekId.parse(node.text(Schema.ID)), node.list("days", LocalDate.class));
    }

    static Contents.Links links(WeekFlows flows) {
        double[] trips = flows.meanTrips(Set.of());
        WeekId week = flows.week().id();
        return new Contents.Links(Schema.FLOW, flows.linkCount(), flows::origin, flows::destination, link -> new Props()
                .with(Schema.WEEK_KEY, week.toString())
                .with(TRIPS, trips[link])
                .with(DAILY, week.isStatic() ? null : daily(flows, link)));
    }

    private static double[] daily(WeekFlows flows, int link) {
        double[] counts = new double[WEEKDAYS];
        Arrays.setAll(counts, weekday -> flows.count(link, weekday));
        return counts;
    }
}
