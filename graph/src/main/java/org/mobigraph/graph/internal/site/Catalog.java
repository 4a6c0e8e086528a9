package org.mobigraph.graph.internal.site;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.records.FlowRecords;
import org.mobigraph.graph.internal.records.SettingRecords;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.bytes.BinaryReader;
import org.mobigraph.model.internal.bytes.BinaryWriter;
import org.mobigraph.model.internal.text.Words;

/** The data sets of a store, each with the revisions that key its cached projections. */
public record Catalog(List<Entry> entries) {
    public static final Catalog EMPTY = new Catalog(List.of());

    /**
     * {@code revision} changes with the regions or visits, a week's with its flows, and that of the cases with them. It
     * is empty if there are none.
     */
    public record Entry(
            Dataset dataset,
            String revision,
            Map<WeekId, String> weekRevisions,
            String casesRevision,
            DatasetSettings settings) {
        public String name() {
            return dataset.name();
        }

        String casesKey() {
            return Catalog.weekKey(casesRevision, dataset.regions());
        }

        String weekKey(WeekId week) {
            return Catalog.weekKey(requireNonNull(weekRevisions.get(week)), dataset.regions());
        }
    }

    /** Regions are only ever added to a data set, so their number tells their numberings apart. */
    public static String weekKey(String revision, int regions) {
        return revision + "-" + regions;
    }

    public static String newRevision() {
        return UUID.randomUUID().toString();
    }

    public static Catalog read(Tx tx) {
        return new Catalog(datasetNodes(tx)
                .map(node -> entry(
                        node.props(),
                        tx.nodes(Schema.WEEK, node.props().text(Schema.NAME)).stream()
                                .map(Tx.Node::props)
                                .toList()))
                .sorted(Comparator.comparing(Entry::name))
                .toList());
    }

    public static Optional<Tx.Node> datasetNode(Tx tx, String name) {
        return datasetNodes(tx)
                .filter(node -> node.props().text(Schema.NAME).equals(name))
                .findFirst();
    }

    private static Stream<Tx.Node> datasetNodes(Tx tx) {
        return tx.nodes(Schema.DATASET, null).stream().filter(node -> isDataset(node.props()));
    }

    /** Users, and on a shared server other people, may give their own nodes this label. */
    public static boolean isDataset(Props node) {
        return node.has(Schema.REVISION) && node.has(Schema.NAME) && node.has("kind");
    }

    /** Of a data set's own node, and those of its weeks. */
    public static Entry entry(Props node, List<Props> weekNodes) {
        String name = node.text(Schema.NAME);
        SortedMap<WeekId, Week> weeks = new TreeMap<>();
        Map<WeekId, String> revisions = new HashMap<>();
        long relationships = node.has(Schema.VISITS_KEY) ? node.whole(Schema.VISITS_KEY) : 0;
        for (Props weekNode :
                weekNodes.stream().filter(each -> each.has(Schema.REVISION)).toList()) {
            Week week = FlowRecords.week(weekNode);
            weeks.put(week.id(), week);
            revisions.put(week.id(), weekNode.text(Schema.REVISION));
            relationships += weekNode.whole("links");
        }
        Dataset dataset = new Dataset(
                name,
                Words.constant(Dataset.Kind.class, node.text("kind")),
                node.has("regions") ? node.integer("regions") : 0,
                node.flag("regionsListed"),
                List.copyOf(weeks.values()),
                node.has("persons") ? node.integer("persons") : 0,
                relationships);
        return new Entry(
                dataset,
                node.text(Schema.REVISION),
                revisions,
                node.has(Schema.CASES_REVISION) ? node.text(Schema.CASES_REVISION) : "",
                SettingRecords.read(node));
    }

    public Optional<Entry> find(String name) {
        return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    public Set<String> names() {
        return entries.stream().map(Entry::name).collect(Collectors.toSet());
    }

    /** The cache keys of everything in the store. */
    public Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (Entry entry : entries) {
            keys.add(entry.revision());
            keys.add(entry.casesKey());
            entry.weekRevisions().keySet().forEach(week -> keys.add(entry.weekKey(week)));
        }
        return keys;
    }

    public void write(BinaryWriter out) {
        out.list(entries, entry -> {
            Dataset dataset = entry.dataset();
            out.list(dataset.weeks(), week -> out.text(week.id().toString())
                    .text(requireNonNull(entry.weekRevisions().get(week.id())))
                    .list(week.days(), day -> out.whole(day.toEpochDay())));
            out.text(dataset.name())
                    .text(dataset.kind().name())
                    .integer(dataset.regions())
                    .flag(dataset.regionsListed());
            out.integer(dataset.persons())
                    .whole(dataset.relationships())
                    .text(entry.revision())
                    .text(entry.casesRevision());
            SettingRecords.write(entry.settings(), out);
        });
    }

    public static Catalog read(BinaryReader in) {
        return new Catalog(in.list(() -> {
            Map<WeekId, String> revisions = new HashMap<>();
            List<Week> weeks = in.list(() -> {
                WeekId id = WeekId.parse(in.text());
                revisions.put(id, in.text());
                return new Week(id, in.list(() -> LocalDate.ofEpochDay(in.whole())));
            });
            Dataset dataset = new Dataset(
                    in.text(),
                    Dataset.Kind.valueOf(in.text()),
                    in.integer(),
                    in.flag(),
                    weeks,
                    in.integer(),
                    in.whole());
            return new Entry(dataset, in.text(), revisions, in.text(), SettingRecords.read(in));
        }));
    }
}
