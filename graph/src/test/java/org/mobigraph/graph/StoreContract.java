package org.mobigraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.graph.internal.records.FlowAppend;
import org.mobigraph.graph.internal.records.FlowRecords;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.BinaryForm;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.DistanceTable;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Infection;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.VisitGraphBuilder;
import org.mobigraph.model.Visits;
import org.mobigraph.model.WeekId;

/** What holds for every kind of store. One store serves all tests, as opening one is slow. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StoreContract {
    static final StoreOptions IMPATIENT = new StoreOptions(Duration.ZERO, Progress.SILENT, notice -> {});

    static final String OLD = "a b 10 2020-03-02; b a 20 2020-03-03";
    static final String MORE = "a b 30 2020-03-04; aa b 5 2020-03-04; b b 7 2020-03-10";

    Site site;
    Store store;

    abstract Site openSite(Path folder) throws IOException;

    @BeforeAll
    void open(@TempDir Path folder) throws IOException {
        site = openSite(folder);
        store = new Store(site, Progress.SILENT);
        store.addFlows("other", Networks.series("a b 99 2020-03-02"), false);
    }

    @AfterAll
    void close() {
        store.close();
    }

    @AfterEach
    void leavesNothingBehind() {
        store.find("x").ifPresent(dataset -> store.drop("x"));
        assertThat(rows("MATCH (n) WHERE NOT n:Mobigraph RETURN DISTINCT coalesce(n.dataset, n.name)"))
                .containsExactly("[other]");
        assertThat(stored("other")).containsExactly("a b 99 2020-03-02");
    }

    List<String> rows(String cypher) {
        return rows(Query.of(cypher));
    }

    List<String> rows(Query query) {
        List<String> rows = new ArrayList<>();
        store.query(query, new RowSink() {
            @Override
            public void columns(List<String> names) {}

            @Override
            public void row(List<Object> cells) {
                rows.add(cells.toString());
            }
        });
        return rows;
    }

    /** The flows as Neo4j has them, which the cache must agree with. */
    List<String> stored(String name) {
        List<String> cached = Networks.lines(store.flows(name));
        site.cache().retain(key -> false);
        assertThat(Networks.lines(store.flows(name))).isEqualTo(cached);
        return cached;
    }

    @Test
    void theSchemaIsTheDocumentedOne() {
        Regions regions = Networks.regions("a 9 500 North; b 10 700");
        store.addFlows("x", Networks.series(regions, OLD), true);
        assertThat(rows("MATCH (d:Dataset {name: 'x'}), (w:Week {dataset: 'x'}) RETURN d.kind, w.id, w.days"))
                .containsExactly("[flows, 2020-W10, [2020-03-02, 2020-03-03]]");
        assertThat(rows("MATCH (r:Region {dataset: 'x', id: 'a'})-[f:FLOW]->() RETURN r.name,"
                        + " r.location.longitude, r.population, r.group, f.week, f.trips, f.daily"))
                .containsExactly("[a, 9.0, 500, North, 2020-W10, 5.0, [10.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]]");
        assertThat(rows("SHOW CONSTRAINTS YIELD name")).contains("[dataset_name]", "[region_id]", "[week_id]");
    }

    @Test
    void regionsComeBackWhole() {
        Outline outline = new Outline(List.of(
                new Outline.Ring(List.of(new GeoPoint(1, 2), new GeoPoint(3, 4)), false),
                new Outline.Ring(List.of(new GeoPoint(5, 6)), true)));
        Regions regions = Networks.regions("a 9 500 North; b 10 700")
                .withOutlines(Map.of("b", outline))
                .withDistances(new DistanceTable(
                        List.of("a", "b"), new double[][] {{Double.NaN, 3}, {Double.NaN, Double.NaN}}));
        store.addFlows("x", Networks.series(regions, "a b 2.5"), true);
        assertThat(stored("x")).containsExactly("a b 2.5");
        assertThat(BinaryForm.of(store.flows("x").regions())).isEqualTo(BinaryForm.of(regions));
    }

    @Test
    void regionsAreUpdatedWithoutTouchingFlowsOrCases() {
        store.addFlows("x", Networks.series(OLD), false);
        Regions before = store.flows("x").regions();
        store.putCases("x", before, cases(1, 3, 4), false);
        Regions after = Networks.regions("a 9 500 North; b 10 700")
                .withOutlines(Map.of("b", new Outline(List.of(new Outline.Ring(List.of(new GeoPoint(1, 2)), false)))));
        store.updateRegions("x", before, after);
        assertThat(BinaryForm.of(store.flows("x").regions())).isEqualTo(BinaryForm.of(after));
        assertThat(stored("x")).isEqualTo(Networks.lines(Networks.series(OLD)));
        assertThat(BinaryForm.of(store.flows("x").regions())).isEqualTo(BinaryForm.of(after));
        assertThat(store.cases("x").byDay().values())
                .containsExactlyElementsOf(cases(1, 3, 4).byDay().values());
        assertThatThrownBy(() -> store.updateRegions("x", before, before)).hasMessageContaining("meanwhile");
    }

    @Test
    void savedCommunitiesReplaceThoseOfTheirWeek() {
        store.addFlows("x", Networks.series(OLD + ";" + MORE), false);
        WeekId first = WeekId.parse("2020-W10");
        WeekId second = WeekId.parse("2020-W11");
        store.saveCommunities("x", List.of(new Membership(first, "a", "1"), new Membership(second, "a", "2")));
        assertThat(store.saveCommunities(
                        "x", List.of(new Membership(second, "a", "1"), new Membership(second, "b", "3"))))
                .containsExactly(first);
        assertThat(rows("MATCH (c:Community) OPTIONAL MATCH (r)-[m:IN_COMMUNITY]->(c) RETURN c.id, m.week, r.id"))
                .containsExactlyInAnyOrder("[1, 2020-W10, a]", "[1, 2020-W11, a]", "[3, 2020-W11, b]");
    }

    @Test
    void appendingEqualsImportingAtOnce() {
        store.addFlows("x", Networks.series(OLD + "; b a 1 2020-02-03"), false);
        store.addFlows("x", Networks.series(MORE), false);
        assertThat(stored("x")).isEqualTo(Networks.lines(Networks.series(OLD + "; b a 1 2020-02-03;" + MORE)));
        assertThat(rows("MATCH (:Region {dataset: 'x', id: 'b'})-[f:FLOW {week: '2020-W10'}]->() RETURN f.trips"))
                .containsExactly("[" + 20.0 / 3 + "]");
    }

    @Test
    void aDayThatIsThereIsRefusedUnlessAllIsReplaced() {
        store.addFlows("x", Networks.series(OLD), false);
        FlowSeries again = Networks.series("c d 1 2020-03-03");
        assertThatThrownBy(() -> store.addFlows("x", again, false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("2020-03-03", "‹replace›");
        store.replaceFlows("x", again, false);
        assertThat(stored("x")).containsExactly("c d 1 2020-03-03");
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "append", "replace", "drop", "cases"})
    void aChangeThatStopsAfterAnyTransactionLeavesTheOldOrTheNew(String kind) {
        FlowSeries more = Networks.series(MORE);
        ProjectionCache cache = site.cache();
        Consumer<Database> change = database -> {
            switch (kind) {
                case "append" ->
                    FlowAppend.append(
                            database,
                            database.read(Catalog::read).find("x").orElseThrow().dataset(),
                            more,
                            false,
                            Progress.SILENT,
                            cache);
                case "cases" -> Changes.putCases(database, "x", cases(2, 5, 6), true, Progress.SILENT);
                case "drop" -> Changes.drop(database, "x", Progress.SILENT);
                default ->
                    Changes.put(database, "x", name -> FlowRecords.contents(name, more, false, cache), Progress.SILENT);
            }
        };
        List<List<String>> outcomes = new ArrayList<>();
        List<String> before = List.of();
        for (boolean finished = false; !finished; ) {
            store.find("x").ifPresent(dataset -> store.drop("x"));
            if (!kind.equals("import")) {
                store.addFlows("x", Networks.series(OLD), false);
                store.putCases("x", store.flows("x").regions(), cases(1, 3, 4), false);
            }
            before = everything();
            try {
                site.change(database -> change.accept(new FailingDatabase(database, outcomes.size())));
                finished = true;
            } catch (StoreException e) {
                assertThat(e).hasMessageContaining("power cut");
            }
            outcomes.add(everything());
        }
        assertThat(outcomes)
                .hasSizeGreaterThan(3)
                .containsOnly(before, outcomes.get(outcomes.size() - 1))
                .doesNotContainNull();
        assertThat(outcomes.get(outcomes.size() - 1)).isNotEqualTo(before);
    }

    /** On a day of March 2020. */
    static CaseCounts cases(int day, double... counts) {
        return new CaseCounts(new TreeMap<>(Map.of(LocalDate.of(2020, 3, day), counts)));
    }

    @Test
    void casesAreAddedOrReplacedAndFollowTheirRegions() {
        store.addFlows("ill", Networks.series(OLD), false);
        Regions regions = store.flows("ill").regions();
        assertThatThrownBy(() -> store.cases("ill")).hasMessageContaining("import cases ill");
        store.putCases("ill", regions, cases(3, 1, 2), false);
        assertThat(store.cases("ill").byDay().values()).containsExactly(new double[] {1, 2});
        store.putCases("ill", regions, cases(8, 4, 0), false);
        assertThatThrownBy(() -> store.putCases("ill", regions, cases(8, 9, 9), false))
                .hasMessageContaining("2020-03-08");
        assertThat(rows("MATCH (r:Region {id: 'a'})-[:REPORTED]->(c:Cases {dataset: 'ill', week:"
                        + " '2020-W10'}) RETURN c.cases = 5 AND c.daily = [0, 1, 0, 0, 0, 0, 4]"))
                .singleElement()
                .asString()
                .contains("true");
        store.addFlows("ill", Networks.series(MORE), false);
        assertThat(store.cases("ill").byDay().values()).containsExactly(new double[] {1, 0, 2}, new double[] {4, 0, 0});
        assertThatThrownBy(() -> store.putCases("ill", regions, cases(9, 1, 1), false))
                .hasMessageContaining("regions");
        store.putCases("ill", store.flows("ill").regions(), cases(30, 0, 7, 0), true);
        assertThat(store.cases("ill").byDay().values()).containsExactly(new double[] {0, 7, 0});
        assertThat(rows("MATCH (c:Cases {dataset: 'ill'}) RETURN c.week")).hasSize(1);
        store.drop("ill");
        assertThat(rows("MATCH (c:Cases {dataset: 'ill'}) RETURN c.week")).isEmpty();
    }

    private List<String> everything() {
        List<String> all =
                rows("MATCH (n) OPTIONAL MATCH (n)-[f]->(m) RETURN labels(n), n.dataset, n.name, n.id, n.days,"
                        + " f.week, f.trips, f.daily, m.id, n.daily");
        all.addAll(store.find("x").isPresent() ? stored("x") : List.of());
        return all.stream().sorted().toList();
    }

    static final class FailingDatabase implements Database {
        private final Database real;
        private int writesLeft;

        FailingDatabase(Database real, int writes) {
            this.real = real;
            writesLeft = writes;
        }

        @Override
        public <T> T read(Function<Tx, T> work) {
            return real.read(work);
        }

        @Override
        public void write(Consumer<Tx> work) {
            if (writesLeft-- == 0) {
                throw new IllegalStateException("power cut");
            }
            real.write(work);
        }

        @Override
        public void query(Query query, RowSink sink) {
            real.query(query, sink);
        }

        @Override
        public List<String> foreignIndexes() {
            return real.foreignIndexes();
        }

        @Override
        public void close() {}
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE (:Intruder {name: 'new'})",
                "MATCH (n) DETACH DELETE n",
                "MATCH ()-[f:FLOW]->() SET f.daily = [1.0] RETURN f",
                "MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS",
                "DROP CONSTRAINT region_id",
                "CALL db.createLabel('Intruder')",
                "CREATE USER someone SET PASSWORD 'long enough'",
                "LOAD CSV FROM 'file:///no-such-file.csv' AS row RETURN row"
            })
    void queriesOnlyRead(String cypher) {
        assertThatThrownBy(() -> rows(cypher))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("read-only");
    }

    @Test
    void aSyntaxErrorShowsItsPosition() {
        assertThatThrownBy(() -> rows("MATCH (n) RETRUN n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 1, column 11");
    }

    @Test
    void graphValuesOutliveTheQuery() {
        assertThat(rows("MATCH (r:Region {id: 'a'})-[f]->() RETURN r, f.daily[0], point({latitude: 1,"
                        + " longitude: 2}), null"))
                .containsExactly("[{labels=[Region], properties={dataset=other, id=a, name=a}}, 99.0, {latitude=1.0,"
                        + " longitude=2.0}, null]");
    }

    @Test
    void visitsAndOutbreaksComeBackWhole() {
        VisitGraphBuilder builder = Visits.builder(
                "ann flat home 0 30000; bo flat home 0 90; bo bus pt 86500 86600; ann bus pt 86450 86550; cy"
                        + " bus shop 5 6");
        builder.setAge(builder.person("ann"), 34);
        builder.setHousehold(builder.person("bo"), "007");
        builder.setRoom(builder.facility("flat"), 20, 0.5);
        VisitGraph graph = builder.build(2);
        store.putVisits("x", graph, false);
        site.cache().retain(key -> false);
        assertThat(BinaryForm.of(store.visits("x"))).isEqualTo(BinaryForm.of(graph));
        assertThat(rows("MATCH (:Person {dataset: 'x', id: 'bo'})-[v:VISITS]->(p:Place:Vehicle) RETURN"
                        + " p.id, p.visits, v.day, v.start, v.end, v.activity"))
                .containsExactly("[bus, 2, 1, 100, 200, pt]");

        List<Infection> cluster = List.of(new Infection("ann", "bo", 3, "pt", "bus"));
        store.saveOutbreak("x", "first", cluster, false);
        assertThatThrownBy(() -> store.saveOutbreak("x", "first", cluster, false))
                .hasMessageContaining("‹replace›");
        store.saveOutbreak("x", "first", cluster, true);
        assertThat(store.outbreak("x", "first")).isEqualTo(cluster);
        assertThatThrownBy(() -> store.putVisits("x", graph, false)).hasMessageContaining("‹replace›");
        store.putVisits(
                "x",
                Visits.builder("ann flat home 0 9; bo flat home 0 9; ann flat home 20 30")
                        .build(1),
                true);
        assertThat(rows("MATCH (p:Place {dataset: 'x'}) RETURN p.visits, p.visitors"))
                .containsExactly("[3, 2]");
    }

    @Test
    void aRunawayQueryMeetsItsTimeLimit() {
        Query endless =
                Query.of("UNWIND range(1, 2000000000) AS n MATCH (r:Region) WHERE r.id = toString(n) RETURN count(*)");
        assertThatThrownBy(() -> rows(endless.within(Duration.ofMillis(500))))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("time limit of 0.5 s");
        assertThatThrownBy(() -> rows(endless.until(() -> true))).isInstanceOf(CancellationException.class);
    }

    @Test
    void aMisspeltNameIsWarnedOf() {
        List<String> warnings = new ArrayList<>();
        store.query(Query.of("MATCH (r:Regoin) RETURN r.nmae"), new RowSink() {
            @Override
            public void columns(List<String> names) {}

            @Override
            public void row(List<Object> cells) {}

            @Override
            public void warning(String text) {
                warnings.add(text.replaceFirst(".*Did", "Did"));
            }
        });
        assertThat(warnings).containsExactlyInAnyOrder("Did you mean 'Region'?", "Did you mean 'name'?");
    }
}
