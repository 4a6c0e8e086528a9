package org.mobigraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Infection;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Regions;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Visits;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/** Procedures and saved queries, on one small store whose answers can be worked out by hand. */
class QueriesTest {
    private static Store store;

    @BeforeAll
    static void fill(@TempDir Path folder) {
        store = Store.open(folder);
        Regions regions = Networks.regions("a 0 9000 West; b 1 5000 West; c 3 2000 East");
        String flows = "a a 500 2020-03-02; a b 30 2020-03-02; b a 20 2020-03-02; a c 10 2020-03-02; c b 6 2020-03-02;"
                + "a a 400 2020-03-09; a b 15 2020-03-09; b a 4 2020-03-09";
        VisitGraph visits = Visits.builder("""
                ann flat home 0 100; bo flat home 0 50; ann bus pt 100 200; cy bus pt 150 300; di bus pt 200 250
                cy mill work 300 900; di mill work 400 500; ed mill work 0 10; ann mill work 950 990
                """).build(1);
        // Twins, which no answer may mix in.
        for (String twin : List.of("", "-twin")) {
            store.addFlows("f" + twin, Networks.series(regions, flows), true);
            store.putCases(
                    "f" + twin,
                    regions,
                    new CaseCounts(new TreeMap<>(Map.of(
                            LocalDate.of(2020, 3, 3), new double[] {9, 10, 4}, LocalDate.of(2020, 3, 17), new double[] {
                                1, 2, 3
                            }))),
                    false);
            store.saveCommunities(
                    "f" + twin,
                    Stream.of("a1", "b1", "c2")
                            .map(each ->
                                    new Membership(WeekId.parse("2020-W10"), each.substring(0, 1), each.substring(1)))
                            .toList());
            store.putVisits("v" + twin, visits, false);
            store.saveOutbreak(
                    "v" + twin,
                    "one",
                    List.of(
                            new Infection("bo", "ann", 1, "home", "flat"),
                            new Infection("ann", "cy", 3, "pt", "bus"),
                            new Infection("cy", "di", 5, "work", "mill"),
                            new Infection("cy", "ed", 6, "work", "mill")),
                    false);
        }
        store.saveOutbreak("v", "two", List.of(new Infection("di", "cy", 2, "work", "mill")), false);
        Procedures.installIn(store);
    }

    @AfterAll
    static void close() {
        store.close();
    }

    private static String answer(Query query) {
        StringJoiner rows = new StringJoiner("; ");
        store.query(query, new RowSink() {
            @Override
            public void columns(List<String> names) {}

            @Override
            public void warning(String text) {
                rows.add(text);
            }

            @Override
            public void row(List<Object> cells) {
                rows.add(cells.stream()
                        .map(cell -> cell instanceof List<?> list
                                ? list.stream().sorted().toList()
                                : cell)
                        .map(Words::cell)
                        .collect(Collectors.joining(" ")));
            }
        });
        return rows.toString();
    }

    static Stream<String> savedAnswers() {
        return """
                strongest-links dataset=f week=2020-W10 limit=2 | a b 30; b a 20
                longest-links dataset=f week=2020-W10 limit=2 | a c 333.6 10; c b 222.4 6
                lost-links dataset=f before=2020-W10 after=2020-W11 | b a 20 4; a c 10 0; c b 6 0
                pair-over-time dataset=f origin=a destination=c | 2020-W10 a c 10; 2020-W11 a c 0
                region-by-week dataset=f region=a | 2020-W10 a 20 40 500; 2020-W11 a 4 15 400
                destinations dataset=f region=a week=2020-W10 | b 30 0.75; c 10 0.25
                between-groups dataset=f week=2020-W10 | West East 10; East West 6
                cases-and-inflow dataset=f region=b | 2020-W10 b 10 36 116.7; 2020-W12 b 2 - -
                community-members dataset=f week=2020-W10 | 1 2 14000 [a, b]; 2 1 2000 [c]
                busiest-places dataset=v | mill 4 4 [work]; bus 3 3 [pt]; flat 2 2 [home]
                person-day dataset=v person=cy | 0 150 300 pt bus; 0 300 900 work mill
                person-contacts dataset=v person=cy | di 150 [bus, mill]; ann 50 [bus]
                bridges dataset=v place=bus other=flat | ann - -
                infection-chain dataset=v outbreak=one person=di | \
                1 bo ann home flat; 3 ann cy pt bus; 5 cy di work mill
                super-spreaders dataset=v outbreak=one limit=2 | cy - 2 [work]; ann - 1 [pt]
                outbreak-places dataset=v outbreak=one limit=1 | mill 2 5 6
                """.lines();
    }

    @ParameterizedTest
    @MethodSource
    void savedAnswers(String line) {
        String[] words = line.substring(0, line.indexOf(" | ")).split(" ");
        Map<String, String> parameters = Arrays.stream(words)
                .skip(1)
                .collect(Collectors.toMap(word -> word.split("=")[0], word -> word.split("=")[1]));
        assertThat(answer(SavedQuery.find(words[0]).orElseThrow().with(parameters)))
                .isEqualTo(line.substring(line.indexOf(" | ") + 3));
    }

    @Test
    void everySavedQueryHasAnAnswerAboveAndTakesTextAsText() {
        assertThat(savedAnswers().map(line -> line.split(" ")[0])).containsExactlyElementsOf(SavedQuery.names());
        SavedQuery day = SavedQuery.find("person-day").orElseThrow();
        assertThat(answer(day.with(Map.of("dataset", "v", "person", "cy'}) RETURN 1 //"))))
                .isEmpty();
        assertThatThrownBy(() -> day.with(Map.of("dataset", "v"))).hasMessageContaining("‹param› person=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mobigraph.weeks('f') YIELD week, edges, rescaled_edges RETURN * | 4 - 2020-W10; 1 - 2020-W11
            mobigraph.weeks('f', {selfFlows: 'exclude', scale: 2}) YIELD total_flow RETURN *   | 132; 38
            mobigraph.compare('f', '2020-W10', date('2020-03-09')) YIELD after RETURN * LIMIT 1 | 1
            mobigraph.compare('f', '2020-W10', {cut_off: 'East'}) YIELD after RETURN * LIMIT 1 | 2
            mobigraph.paths.notes('f', {week: '2020-W10'}) YIELD kind RETURN *                 | finding; warning
            """)
    void procedures(String call, String expected) {
        assertThat(answer(Query.of("CALL " + call))).isEqualTo(expected);
    }

    @Test
    void measuresAndSirRunOnAQuerysFlows() {
        Map<String, Object> options = Map.of(
                "parameters",
                Map.of("group", "West"),
                "flows",
                "MATCH (a:Region {dataset: $dataset, group: $group})-[f:FLOW]->(b {group: $group}) RETURN a, b,"
                        + " f.trips, f.week");
        assertThat(answer(Query.of(
                        "CALL mobigraph.weeks('f', $o) YIELD regions, edges, total_flow RETURN regions,"
                                + " edges, total_flow",
                        Map.of("o", options))))
                .isEqualTo("2 2 550; 2 1 415");
        assertThat(answer(Query.of(
                        "WITH $o AS o CALL mobigraph.sir('f', o {.*, week: '2020-W10', deterministic: true,"
                                + " origin: 'a'}) YIELD regions_reached"
                                + " RETURN regions_reached",
                        Map.of("o", options))))
                .isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            weeks('f', {refrence: '2020-W10'})                                   | Did you mean 'reference'?
            weeks('f', {threshold: 'high'})                                      | takes a number
            weeks('f', {holidays: 'holidays.txt'})                               | is not a date
            weeks('f', {flows: 'MATCH (a)-[f]->(b) DELETE f RETURN a, b, 1'})    | read-only
            weeks('f', {flows: 'MATCH (a)-[f:FLOW]->(b) RETURN a, b, f.trips'})  | twice
            weeks('f', {flows: 'MATCH (a:Regoin) RETURN a, a AS b, 1'})          | Did you mean 'Region'?
            sir('f', {week: '2020-W10', maxDays: 0})                             | 'maxDays' must be a positive
            sir('f', {week: '2020-W10', scenario: 'isolation'})                  | Give one with 'reference'
            fitTrips('trips.csv')                                                | no data set 'trips.csv'
            fitTrips([{km: 3, wieght: 2}])                                       | unknown key 'wieght'
            hotspots('f', 'cases.csv')                                           | takes a map
            lockdown('f')                                                        | needs the option 'reference'
            percolate('v', {save: 'it'})                                         | no option 'save'
            percolate('v', {scenario: 'scenario.json'})                          | no preset
            """)
    void faultyCallsAreRefused(String call, String message) {
        assertThatThrownBy(() -> answer(Query.of("CALL mobigraph." + call)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void proceduresDescribeThemselves() {
        assertThat(answer(Query.of("SHOW PROCEDURES YIELD name, description, mode WHERE name ="
                        + " 'mobigraph.sir.regionCurves' RETURN mode, description")))
                .startsWith("READ")
                .contains("kappa_exponent");
    }

    @Test
    void aCancelledProcedureStopsItsWorkers() throws InterruptedException {
        BooleanSupplier working = () -> Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("mobigraph-worker"));
        assertThatThrownBy(() -> answer(Query.of("CALL mobigraph.sir('f', {week: '2020-W10', runs: 200000, dt: 0.001})")
                        .until(working)))
                .isInstanceOf(CancellationException.class);
        for (int wait = 0; wait < 600 && working.getAsBoolean(); wait++) {
            Thread.sleep(50);
        }
        assertThat(working.getAsBoolean()).isFalse();
    }
}
