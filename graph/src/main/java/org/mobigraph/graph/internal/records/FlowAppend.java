package org.mobigraph.graph.internal.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * Adds days to a data set of flows, at a cost that follows the weeks touched.
 *
 * <p>Relationships are changed in place. A week's node lists the days that count, so the append is decided when those
 * nodes are updated, and until then is undone by taking the unlisted days out again.
 */
public final class FlowAppend {
    private static final String WEEKS = "weeks";
    private static final String NEW_REGIONS = "newRegions";

    private FlowAppend() {}

    public static void append(
            Database database,
            Dataset dataset,
            FlowSeries more,
            boolean regionsListed,
            Progress progress,
            ProjectionCache cache) {
        refuseOverlap(dataset, more);
        String name = dataset.name();
        Regions before = database.read(tx -> RegionRecords.read(tx, name));
        Regions regions = database.read(tx -> new Corrections(tx, name)).merge(before, more.regions());
        List<Region> added = regions.list().stream()
                .filter(region -> before.indexOf(region.id()) < 0)
                .toList();
        database.write(tx -> {
            tx.createNode(
                    Schema.PENDING,
                    Changes.pending(Changes.Step.UNDO_APPEND, name)
                            .with(
                                    WEEKS,
                                    more.weeks().stream()
                                            .map(week -> week.id().toString())
                                            .toArray(String[]::new))
                            .with(NEW_REGIONS, added.stream().map(Region::id).toArray(String[]::new)));
            tx.createNodes(
                    List.of(Schema.REGION),
                    added.stream()
                            .map(region -> RegionRecords.region(name, region))
                            .toList());
        });
        StoredFlows stored = new StoredFlows(database, name);
        int[] renumbering =
                more.regions().ids().stream().mapToInt(regions::indexOf).toArray();
        List<Props> weeks = new ArrayList<>();
        for (Week week : more.weeks()) {
            progress.report("Storing", weeks.size(), more.weeks().size());
            Optional<Week> earlier = dataset.weeks().stream()
                    .filter(each -> each.id().equals(week.id()))
                    .findFirst();
            WeekFlowsBuilder merged = new WeekFlowsBuilder(Week.of(Stream.concat(earlier.stream(), Stream.of(week))
                    .flatMap(each -> each.days().stream())
                    .toList()));
            earlier.ifPresent(old -> merged.addAll(
                    stored.read(old), IntStream.range(0, regions.size()).toArray()));
            WeekFlows flows = merged.addAll(more.flows(week.id()), renumbering).build();
            stored.overwrite(flows);

            weeks.add(FlowRecords.week(name, flows, regions, cache));
        }
        progress.report("Storing", weeks.size(), weeks.size());
        database.write(tx -> {
            tx.upsert(Schema.WEEK, name, weeks);
            RegionRecords.overwrite(tx, name, regions, regionsListed || dataset.regionsListed(), cache);
            tx.deleteNodes(tx.nodeIds(Schema.PENDING, name));
        });
    }

    public static void refuseOverlap(Dataset dataset, FlowSeries more) {
        String wayOut = " Give ‹replace› to replace the whole data set, or import under another name.";
        if (dataset.kind() != Dataset.Kind.FLOWS || dataset.days().isEmpty()) {
            String holds = dataset.kind() == Dataset.Kind.FLOWS ? "a static network" : "visits";
            throw new BadInputException(
                    "'" + dataset.name() + "' already holds " + holds + ", to which no days can be added." + wayOut);
        }
        if (more.isStatic()) {
            throw new BadInputException("'" + dataset.name()
                    + "' holds daily flows, but these have no date. Give it with ‹date›." + wayOut);
        }
        List<LocalDate> twice = more.days().stream()
                .filter(new HashSet<>(dataset.days())::contains)
                .toList();
        if (!twice.isEmpty()) {
            throw new BadInputException("'" + dataset.name() + "' already has " + Words.some(twice)
                    + ". Import only the new days." + wayOut);
        }
    }

    public static void undo(Database database, String dataset, Props pending) {
        StoredFlows stored = new StoredFlows(database, dataset);
        Map<WeekId, Week> listed = database.read(tx -> tx.nodes(Schema.WEEK, dataset)).stream()
                .map(node -> FlowRecords.week(node.props()))
                .collect(Collectors.toMap(Week::id, week -> week));
        for (String id : pending.list(WEEKS, String.class)) {
            Week week = listed.get(WeekId.parse(id));
            if (week == null) {
                stored.delete(WeekId.parse(id));
            } else {
                stored.overwrite(stored.read(week));
            }
        }
        Set<String> added = Set.copyOf(pending.list(NEW_REGIONS, String.class));
        database.write(tx -> tx.deleteNodes(tx.nodes(Schema.REGION, dataset).stream()
                .filter(node -> added.contains(node.props().text(Schema.ID)))
                .mapToLong(Tx.Node::id)
                .toArray()));
    }
}
