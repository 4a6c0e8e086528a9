package org.mobigraph.graph.internal.records;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;

/**
 * Reported cases, as a node for each region and ISO week.  A region without any case has none. The data set's node
 * has each day's usual {@link CaseCounts#spans span}, and a week's node has its own only where they differ.
 *
 * <p>Every import writes all of them anew under a revision of its own, and is decided when the data set's node takes
 * that revision. Those of any other revision are then deleted, or by the next command if this one stops.
 */
public final class CaseRecords {
    private static final String DAYS = "caseDays";
    private static final String DAILY = "daily";
    private static final String USUAL_SPANS = "caseSpans";
    private static final String SPANS = "spans";

    private record RegionWeek(int region, WeekId week) {}

    private CaseRecords() {}

    /** Leaves a pending change, by which the cases that these replace are to be deleted. */
    public static void write(
            Database database, String dataset, CaseCounts cases, boolean keepAdditions, Progress progress) {
        long[] regions = RegionRecords.nodesInOrder(database, dataset);
        Set<WeekId> weeks =
                cases.byDay().keySet().stream().map(WeekId::of).collect(Collectors.toCollection(TreeSet::new));
        SortedMap<LocalDate, Integer> usual = usualSpans(cases);
        Map<Long, RegionWeek> earlier = keepAdditions ? stored(database, dataset, regions) : Map.of();
        Set<Integer> withNodes =
                earlier.values().stream().map(RegionWeek::region).collect(Collectors.toSet());
        List<RegionWeek> all = IntStream.range(0, regions.length)
                .filter(region -> withNodes.contains(region)
                        || usual.entrySet().stream()
                                .anyMatch(day -> requireNonNull(cases.byDay().get(day.getKey()))[region] != 0
                                        || cases.span(day.getKey(), region) != day.getValue()))
                .boxed()
                .flatMap(region -> weeks.stream().map(week -> new RegionWeek(region, week)))
                .toList();
        String revision = Catalog.newRevision();
        LongHashSet owners = LongHashSet.newSetWith(regions);
        Successors<RegionWeek> successors = new Successors<>(
                database, link -> link.type().equals(Schema.REPORTED) && owners.contains(link.from()), earlier);
        long[] created = new long[all.size()];
        database.write(tx -> tx.createNode(Schema.PENDING, Changes.pending(Changes.Step.TIDY_CASES, dataset)));
        database.writeInBatches(all.size(), (tx, from, to) -> {
            List<RegionWeek> some = all.subList(from, to);
            long[] nodes = successors.create(tx, Schema.CASES, some, each -> node(dataset, each, cases, usual)
                    .with(Schema.REVISION, revision));
            tx.createLinks(
                    Schema.REPORTED,
                    IntStream.range(0, nodes.length)
                            .mapToObj(at -> new Tx.Link(
                                    -1, regions[some.get(at).region], nodes[at], successors.ofLinkTo(some.get(at))))
                            .toList());
            System.arraycopy(nodes, 0, created, from, nodes.length);
            progress.report("Storing", to, all.size());
        });
        successors.copyLinks(all, created);
        database.write(tx -> tx.updateNode(
                Catalog.datasetNode(tx, dataset).orElseThrow().id(),
                new Props()
                        .with(Schema.CASES_REVISION, revision)
                        .with(DAYS, cases.byDay().keySet().toArray(LocalDate[]::new))
                        .with(
                                USUAL_SPANS,
                                cases.spans().isEmpty()
                                        ? null
                                        : usual.values().stream()
                                                .mapToLong(span -> span)
                                                .toArray())));
    }

    /** The nodes of the present cases. */
    private static Map<Long, RegionWeek> stored(Database database, String dataset, long[] regions) {
        Map<Long, Integer> regionOfCases = regionOfCases(database, regions);
        Map<Long, RegionWeek> stored = new HashMap<>();
        database.visit(tx -> tx.forEachNode(Schema.CASES, dataset, node -> {
            Integer region = regionOfCases.get(node.id());
            if (region != null && node.props().has(Schema.REVISION)) {
                stored.put(
                        node.id(),
                        new RegionWeek(region, WeekId.parse(node.props().text(Schema.WEEK_KEY))));
            }
        }));
        return stored;
    }

    private static Map<Long, Integer> regionOfCases(Database database, long[] regions) {
        Map<Long, Integer> numbers = new HashMap<>();
        Arrays.stream(regions).forEach(node -> numbers.put(node, numbers.size()));
        Map<Long, Integer> regionOfCases = new HashMap<>();
        database.visit(tx -> tx.forEachLinkFrom(
                regions, Schema.REPORTED, link -> regionOfCases.put(link.to(), numbers.get(link.from()))));
        return regionOfCases;
    }

    private static SortedMap<LocalDate, Integer> usualSpans(CaseCounts cases) {
        SortedMap<LocalDate, Integer> usual = new TreeMap<>();
        cases.byDay().keySet().forEach(day -> usual.put(day, 1));
        cases.spans()
                .forEach((day, spans) -> usual.put(
                        day,
                        Collections.max(
                                        Arrays.stream(spans)
                                                .boxed()
                                                .collect(Collectors.groupingBy(
                                                        span -> span, TreeMap::new, Collectors.counting()))
                                                .entrySet(),
                                        Map.Entry.comparingByValue())
                                .getKey()));
        return usual;
    }

    private static Props node(String dataset, RegionWeek where, CaseCounts cases, SortedMap<LocalDate, Integer> usual) {
        double[] daily = new double[7];
        long[] spans = new long[7];
        SortedMap<LocalDate, Integer> days =
                usual.subMap(where.week.monday(), where.week.monday().plusWeeks(1));
        for (LocalDate day : days.keySet()) {
            daily[Week.weekday(day)] = requireNonNull(cases.byDay().get(day))[where.region];
            spans[Week.weekday(day)] = cases.span(day, where.region);
        }
        boolean unknown = Arrays.stream(spans).allMatch(span -> span == CaseCounts.UNKNOWN)
                && Arrays.stream(daily).allMatch(count -> count == 0);
        return new Props()
                .with(Schema.DATASET_KEY, dataset)
                .with(Schema.WEEK_KEY, where.week.toString())
                .with("cases", unknown ? null : Arrays.stream(daily).sum())
                .with(DAILY, daily)
                .with(
                        SPANS,
                        days.entrySet().stream().allMatch(day -> spans[Week.weekday(day.getKey())] == day.getValue())
                                ? null
                                : spans);
    }

    public static CaseCounts read(Database database, String dataset) {
        long[] regions = RegionRecords.nodesInOrder(database, dataset);
        Props owner = database.read(tx -> Catalog.datasetNode(tx, dataset))
                .orElseThrow()
                .props();
        SortedMap<LocalDate, double[]> byDay = new TreeMap<>();
        SortedMap<LocalDate, int[]> spans = new TreeMap<>();
        Iterator<Number> usual = owner.anyOf(USUAL_SPANS, Number.class).iterator();
        for (LocalDate day : owner.list(DAYS, LocalDate.class)) {
            byDay.put(day, new double[regions.length]);
            if (usual.hasNext()) {
                int[] same = new int[regions.length];
                Arrays.fill(same, usual.next().intValue());
                spans.put(day, same);
            }
        }
        Map<Long, Integer> regionOfCases = regionOfCases(database, regions);
        database.visit(tx -> tx.forEachNode(Schema.CASES, dataset, node -> {
            Integer region = regionOfCases.get(node.id());
            if (region != null && isCurrent(node, owner)) {
                LocalDate monday =
                        WeekId.parse(node.props().text(Schema.WEEK_KEY)).monday();
                double[] daily = node.props().numbers(DAILY);
                byDay.subMap(monday, monday.plusWeeks(1))
                        .forEach((day, counts) -> counts[region] = daily[Week.weekday(day)]);
                if (node.props().has(SPANS)) {
                    double[] own = node.props().numbers(SPANS);
                    spans.subMap(monday, monday.plusWeeks(1))
                            .forEach((day, all) -> all[region] = (int) own[Week.weekday(day)]);
                }
            }
        }));
        return new CaseCounts(byDay, spans);
    }

    private static boolean isCurrent(Tx.Node cases, Props owner) {
        String revision = cases.props().optional(Schema.REVISION, String.class);
        return revision != null && revision.equals(owner.optional(Schema.CASES_REVISION, String.class));
    }

    /** Deletes the cases of every revision but the data set's. */
    public static void tidy(Database database, String dataset) {
        Props owner = database.read(tx -> Catalog.datasetNode(tx, dataset))
                .map(Tx.Node::props)
                .orElseGet(Props::new);
        Set<Long> stale = new HashSet<>();
        database.visit(tx -> tx.forEachNode(Schema.CASES, dataset, node -> {
            if (node.props().has(Schema.REVISION) && !isCurrent(node, owner)) {
                stale.add(node.id());
            }
        }));
        database.deleteNodes(stale.stream().mapToLong(Long::longValue).toArray());
    }
}
