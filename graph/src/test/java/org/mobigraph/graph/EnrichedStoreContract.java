package org.mobigraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.StoredDuration;
import org.mobigraph.graph.internal.StoredPoint;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.backup.Restore;
import org.mobigraph.graph.internal.folder.LocalSite;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.WeekId;

/** What holds for every kind of store once a user has added to it with another tool, and for its backups. */
abstract class EnrichedStoreContract extends StoreContract {
    private static final String ODD_LABEL = "a `b` c";

    @TempDir
    Path files;

    /** One of each type that Neo4j can store. */
    static Props everyType() {
        return new Props()
                .with("name", "St. Zoë")
                .with("beds", -120L)
                .with("share", 0.1)
                .with("extremes", List.of(-0.0, 3.0, -3.0, 1e300, 0x1p53, Double.NaN))
                .with("open", true)
                .with("flags", List.of(true, false))
                .with("wards", List.of(1L, Long.MIN_VALUE))
                .with("tags", List.of("", "x"))
                .with("none", List.of())
                .with("scan", new byte[] {0, -1})
                .with("built", LocalDate.of(1900, 1, 2))
                .with("opens", LocalTime.of(8, 0))
                .with("closes", OffsetTime.parse("18:00+05:45"))
                .with("seen", LocalDateTime.parse("2020-03-02T10:15:30.000000001"))
                .with("heard", List.of(ZonedDateTime.parse("2020-03-02T10:15+01:00[Europe/Rome]")))
                .with("stay", new StoredDuration(1, 2, 3, 4))
                .with("stays", List.of(new StoredDuration(0, 2, 0, 0)))
                .with("site", new GeoPoint(45, 9))
                .with("doors", List.of(new StoredPoint(9157, List.of(500_000.0, 4e6, 3.0))));
    }

    @AfterEach
    void removesItsOwnNodes() {
        site.change(database -> database.write(
                tx -> Stream.of("Hospital", "Ward", "Note").forEach(label -> tx.deleteNodes(tx.nodeIds(label, null)))));
    }

    private static long region(Tx tx, String dataset, String id) {
        return tx.findNodes("Region", dataset, List.of(id)).get(id);
    }

    private static void link(Tx tx, long from, String type, long to) {
        tx.createLinks(type, List.of(new Tx.Link(-1, from, to, new Props())));
    }

    /** The data set "x", with a hospital that is tied to each kind of its nodes, and a ward beyond that. */
    private void enrich() {
        Regions regions = Networks.regions("a 9 500 North; b 10 700")
                .withOutlines(Map.of("b", new Outline(List.of(new Outline.Ring(List.of(new GeoPoint(1, 2)), false)))));
        store.addFlows("x", Networks.series(regions, OLD), false);
        store.putCases("x", regions, cases(2, 3, 4), false);
        store.saveCommunities("x", List.of(new Membership(WeekId.parse("2020-W10"), "a", "1")));
        store.putSettings("x", DatasetSettings.NONE.withThreshold(2.5).withSource("A survey"));
        site.change(database -> database.write(tx -> {
            long hospital = tx.createNodes(List.of("Hospital", ODD_LABEL), List.of(everyType()))[0];
            tx.createLinks("HAS", List.of(new Tx.Link(-1, hospital, tx.createNode("Ward", new Props()), everyType())));
            link(tx, hospital, "IN", region(tx, "x", "a"));
            link(tx, region(tx, "x", "b"), "IN_COMMUNITY", hospital);
            link(
                    tx,
                    hospital,
                    "ABOUT",
                    Catalog.datasetNode(tx, "x").orElseThrow().id());
            for (String label : List.of("Week", "Geography", "Cases", "Community")) {
                for (long node : tx.nodeIds(label, "x")) {
                    link(tx, hospital, "REPORTED", node);
                    tx.updateNode(node, new Props().with("checked", true));
                }
            }
            tx.updateNode(region(tx, "x", "a"), new Props().with("grid", new StoredPoint(7203, List.of(5e5, 4e6))));
            tx.forEachLinkFrom(
                    new long[] {region(tx, "x", "a")},
                    "FLOW",
                    flow -> tx.updateLinks(
                            List.of(new Tx.Link(flow.id(), flow.from(), flow.to(), new Props().with("road", "A1")))));
        }));
    }

    private static List<String> graph(Store any) {
        List<String> rows = new ArrayList<>();
        any.query(
                Query.of("MATCH (n) WHERE NOT n:Mobigraph OPTIONAL MATCH (n)-[r]->(m) RETURN COLLECT { UNWIND"
                        + " labels(n) AS l"
                        + " RETURN l ORDER BY l }, n {.*, revision: 0, casesRevision: 0}, type(r),"
                        + " properties(r),"
                        + " m {.*, revision: 0, casesRevision: 0}"),
                new RowSink() {
                    @Override
                    public void columns(List<String> names) {}

                    @Override
                    public void row(List<Object> cells) {
                        rows.add(cells.toString());
                    }
                });
        return rows.stream().sorted().toList();
    }

    private Backup backUp(String... only) throws IOException {
        store.backUp(files.resolve("backup"), Set.of(only));
        return Backup.open(files.resolve("backup"));
    }

    @Test
    void additionsOutlastEveryAppend() {
        enrich();
        String own = "MATCH (h:Hospital)-[r]-(n) RETURN type(r), labels(n), n.checked, n.grid ORDER BY type(r),"
                + " labels(n), n.id";
        List<String> before = rows(own);
        store.addFlows("x", Networks.series(MORE), false);
        store.putCases("x", store.flows("x").regions(), cases(3, 1, 0, 1), false);
        store.saveCommunities("x", List.of(new Membership(WeekId.parse("2020-W10"), "a", "2")));

        assertThat(rows(own)).hasSize(9).isEqualTo(before);
        assertThat(rows("MATCH ()-[f:FLOW {road: 'A1'}]->() RETURN f.trips")).containsExactly("[" + 40.0 / 3 + "]");
        assertThat(store.cases("x").byDay().values()).containsExactly(new double[] {3, 0, 4}, new double[] {1, 0, 1});
    }

    @ParameterizedTest
    @ValueSource(strings = {"drop", "replace", "cases"})
    void aChangeNamesTheLinksThatItCutsAndLeavesTheUsersNodes(String kind) {
        enrich();
        Consequences ahead = store.consequences();
        String warning = String.join(
                "\n",
                switch (kind) {
                    case "drop" -> ahead.ofDrop("x");
                    case "replace" -> ahead.ofReplace("x", Networks.series(MORE));
                    default -> ahead.ofReplacingCases("x");
                });
        if (kind.equals("cases")) {
            assertThat(warning)
                    .contains("REPORTED (2)", "checked (2)", "from 2020-03-02")
                    .doesNotContain("IN (");
            store.putCases("x", store.flows("x").regions(), cases(9, 1, 1), true);
        } else {
            assertThat(warning)
                    .contains(
                            "ABOUT (1), IN (1), IN_COMMUNITY (1), REPORTED (5)",
                            "checked (5), grid (1), road (1)",
                            "centres and populations of 2 regions",
                            "the group and shape of 1 region",
                            "communities of 2020-W10",
                            "the cases",
                            "a threshold of 2.5");
            if (kind.equals("drop")) {
                assertThat(store.erase("x")).get().asString().contains("can still be read");
            } else {
                store.replaceFlows("x", Networks.series(MORE), false);
                assertThat(store.settings("x").threshold()).contains(2.5);
            }
        }
        assertThat(rows("MATCH (h:Hospital)-[:HAS]->(:Ward) RETURN h.beds")).containsExactly("[-120]");
    }

    @Test
    void aPlainDataSetIsNotSaidToHaveAdditions() {
        store.addFlows("x", Networks.series(OLD), false);
        store.putCases("x", store.flows("x").regions(), cases(2, 3, 4), false);
        store.updateRegions("x", store.flows("x").regions(), Networks.regions("a 9 500 North; b 10 700"));
        assertThat(store.consequences().ofDrop("x")).singleElement().asString().doesNotContain("you added");
        assertThat(store.consequences().ofAppend("x", Networks.series("a b 1 2020-03-05")))
                .isEmpty();
    }

    @Test
    void aCorrectionOutlastsAnAppendAndWhatIsOverwrittenIsNamed() {
        Regions listed = Networks.regions("a 9 500; b 10 700");
        store.addFlows("x", Networks.series(listed, OLD), true);
        store.updateRegions("x", listed, Networks.regions("a 9 5000; b 10 700"));
        store.saveCommunities("x", List.of(new Membership(WeekId.parse("2020-W10"), "a", "1")));
        FlowSeries more = Networks.series(Networks.regions("a 9 500; b 10 800"), "a b 1 2020-03-05");

        assertThat(store.consequences().ofAppend("x", more))
                .satisfiesExactly(
                        first -> assertThat(first).contains("overwrite", "b: 700 in the store, 800 in the files"),
                        second -> assertThat(second).contains("stay", "a: 5000 in the store, 500 in the files"),
                        third -> assertThat(third).contains("communities of 2020-W10", "out of date"));
        store.addFlows("x", more, true);
        assertThat(store.flows("x").regions().populations()).containsExactly(5000, 800);
    }

    @Test
    void aBackupBringsAllOfItBackAndNothingTwice() throws IOException {
        enrich();
        List<String> before = graph(store);
        try (Backup backup = backUp()) {
            assertThatThrownBy(() -> store.restore(backup, false))
                    .hasMessageContainingAll("'other' and 'x'", "‹replace›");
            store.addFlows("x", Networks.series(MORE), false);
            store.restore(backup, true);
            assertThat(graph(store)).isEqualTo(before);

            store.drop("x");
            removesItsOwnNodes();
            store.restore(backup, true);
        }
        assertThat(graph(store)).isEqualTo(before);
        assertThat(store.cases("x").byDay().values()).containsExactly(new double[] {3, 4});
        assertThat(store.settings("x").source()).contains("A survey");
    }

    @Test
    void theBulkImporterTakesEveryType() throws IOException {
        enrich();
        try (Backup backup = backUp();
                Site fresh = new LocalSite(files.resolve("fresh"), IMPATIENT)) {
            assertThat(fresh.createWith(new Restore(backup.file(), Progress.SILENT)::asNewStore))
                    .isTrue();
            Store copy = new Store(fresh, Progress.SILENT);
            copy.compact();
            List<Props> hospitals = fresh.database().read(tx -> tx.nodes(ODD_LABEL, null)).stream()
                    .map(Tx.Node::props)
                    .toList();
            everyType().asMap().forEach((key, value) -> {
                Object found = hospitals.get(0).asMap().get(key);
                assertThat(value instanceof List && found.getClass().isArray() ? Props.elements(found) : found)
                        .as(key)
                        .isEqualTo(value);
            });
            assertThat(graph(copy)).hasSameSizeAs(graph(store));
            assertThat(Networks.lines(copy.flows("x"))).isEqualTo(stored("x"));
        }
    }

    @Test
    void aBackupOfSomeDataSetsLeavesOutWhatMayTellOfTheOthers() throws IOException {
        enrich();
        List<String> before = graph(store);
        site.change(database -> database.write(tx -> {
            long note = tx.createNode("Note", new Props());
            link(tx, note, "ON", region(tx, "other", "a"));
            link(tx, note, "ON", region(tx, "x", "a"));
            link(tx, note, "ON", tx.createNode("Note", new Props()));
            link(tx, tx.nodeIds("Ward", null)[0], "ON", tx.createNode("Note", new Props().with("dataset", "other")));
            link(tx, region(tx, "x", "a"), "SAME", region(tx, "other", "a"));
        }));
        assertThat(store.backUp(files.resolve("some"), Set.of("x")))
                .anyMatch(note -> note.contains("holds 2 nodes"))
                .anyMatch(note -> note.matches("Left out.*3 nodes.*"));
        store.drop("x");
        removesItsOwnNodes();
        try (Backup backup = Backup.open(files.resolve("some"))) {
            assertThat(backup.datasets()).extracting(Dataset::name).containsExactly("x");
            store.restore(backup, false);
        }
        assertThat(graph(store)).isEqualTo(before);
    }

    @Test
    void aRestoreThatStopsAfterAnyTransactionLeavesTheOldOrTheNew() throws IOException {
        enrich();
        List<String> restored = graph(store);
        try (Backup backup = backUp("x")) {
            removesItsOwnNodes();
            List<String> before = graph(store);
            int writes = 0;
            for (; graph(store).equals(before); writes++) {
                int allowed = writes;
                assertThatThrownBy(() -> site.change(database -> new Restore(backup.file(), Progress.SILENT)
                                .into(new FailingDatabase(database, allowed))))
                        .hasMessageContaining("power cut");
            }
            assertThat(writes).isGreaterThan(10);
            assertThat(graph(store)).isEqualTo(restored);
        }
    }
}
