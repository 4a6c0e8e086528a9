package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.cli.output.CsvTableWriter;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.model.internal.text.OptionKeys;
import org.mobigraph.queries.Procedures;

class CypherTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            weeks country --reference 2020-W09 --thresholds 9 --scale 0.9 | \
            reference: '2020-W09', thresholds: [9], scale: 0.9
            compare country 2020-W09 2020-W13 --cut-beyond 300  | before: '2020-W09', after: '2020-W13', cut_beyond: 300
            change country --baseline 2020-W09 --bands 99       | baseline: '2020-W09', bands: 99
            paths country --week 2020-W09 --from 0001 --to 0009 | week: '2020-W09', from: '0001', to: '0009'
            sir country --start 2020-03-04 --runs 2 --seed 5    | start: date('2020-03-04'), runs: 2, seed: 5
            simulate country --model seirh --week 2020-W09 --runs 2 --days 20 --capacity H=9 | \
                model: 'seirh', week: '2020-W09', runs: 2, days: 20, capacity: 'H=9'
            restrict country --week 2020-W09 --origin 0001 --budget 0.1 --runs 2 | \
                week: '2020-W09', origin: '0001', budget: 0.1, runs: 2
            contacts city --threads 1                           | threads: 1
            percolate city --runs 50 --disease fixed            | runs: 50, disease: 'fixed'
            percolate city --runs 50 --theta 2e-6 --scenario unrestricted,january-2021 | \
            runs: 50, theta: 2e-6, scenario: ['unrestricted', 'january-2021']
            lockdown country --reference 2020-W09 --thresholds 9 | reference: '2020-W09', thresholds: 9
            fit-trips country --week 2020-W09 --model gamma,beta | week: '2020-W09', model: ['gamma', 'beta']
            travel country --relocation-gamma 1 --relocate-away  | relocation_gamma: 1, relocate_away: true
            """)
    void everyTableOfACommandIsAProcedureWithTheSameCells(String command, String options) throws IOException {
        Cli cli = Stores.small();
        cli.ok(command + " --out %", folder);
        String[] words = command.split(" ");
        try (Store store = Store.open(cli.store());
                Stream<Path> files = Files.list(folder)) {
            Procedures.installIn(store);
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".csv")).toList()) {
                String table = file.getFileName().toString().replace(".csv", "");
                String procedure = "mobigraph." + OptionKeys.camelCase(words[0])
                        + (table.equals(words[0]) || (table.equals("measures") && words[0].equals("compare"))
                                ? ""
                                : "." + OptionKeys.camelCase(table));
                String columns = Files.readAllLines(file).get(0).replaceAll("[^,]+", "`$0`");
                StringWriter csv = new StringWriter();
                store.query(
                        Query.of("CALL " + procedure + "('" + words[1] + "', {" + options + "}) YIELD " + columns
                                + " RETURN " + columns),
                        new CsvTableWriter(csv));
                assertThat(csv.toString()).as(procedure).isEqualTo(Files.readString(file));
            }
        }
    }

    @Test
    void listsStandForFiles() throws IOException {
        Cli cli = Stores.small();
        Path trips = Files.writeString(
                folder.resolve("trips.csv"),
                IntStream.rangeClosed(2, 99)
                        .mapToObj(km -> km + "," + 9000 / km + "," + km % 2)
                        .collect(Collectors.joining("\n", "km,trips,mode\n", "\n")));
        assertSame(
                "smape",
                cli.run("fit-trips % --by-mode --format csv", trips),
                "fitTrips([km IN range(2, 99) | {km: km, trips: 9000 / km, mode: km % 2}], {by_mode: true})");
        Path cases = Files.writeString(
                folder.resolve("cases.csv"),
                IntStream.range(0, 5)
                        .mapToObj(week -> "0003," + LocalDate.of(2020, 3, 2).plusWeeks(week) + "," + (10 + 9 * week))
                        .collect(Collectors.joining("\n", "region,date,cases\n", "\n")));
        assertSame(
                "growth",
                cli.run("hotspots country % --format csv", cases),
                "hotspots('country', [week IN range(0, 4) | {region: '0003', date: date('2020-03-02') +"
                        + " duration({weeks: week}), cases: 10 + 9 * week}])");
        assertSame("village_infected", cli.run("travel --trip-days 9 --format csv"), "travel({trip_days: 9})");
    }

    private static void assertSame(String column, Cli.Run command, String call) {
        assertThat(Stores.small()
                        .run("query % --format csv", "CALL mobigraph." + call)
                        .column(column))
                .isNotEmpty()
                .isEqualTo(command.column(column));
    }

    @Test
    void aMisspeltNameGetsAWarningAndAnOptionItsSpelling() {
        Cli cli = Stores.small();
        assertThat(cli.ok("query %", "MATCH (r:Regoin)-[:FLOWS]->() RETURN r.nmae, r.xylophone")
                        .err()
                        .lines())
                .containsExactlyInAnyOrder(
                        "Warning: No node has the label 'Regoin' in this store. Did you mean 'Region'?",
                        "Warning: No relationship has the type 'FLOWS' in this store. Did you mean 'FLOW'?",
                        "Warning: Nothing has the property 'nmae' in this store. Did you mean 'name'?",
                        "Warning: Nothing has the property 'xylophone' in this store.");
        assertThat(cli.refused("fit-trips country --min-km 0")).contains("--min-km must");
        assertThat(cli.refused("query %", "CALL mobigraph.fitTrips('country', {min_km: 0})"))
                .contains("'min_km' must");
        assertThat(cli.ok("query %", "CALL mobigraph.weeks.notes('country')").out())
                .contains("Give 'reference'");
    }

    @Test
    void theToursExamplesRun() throws IOException {
        List<String> examples = Markdown.blocks("cypher.md", "cypher");
        try (Store store = Store.open(Stores.real().store())) {
            Procedures.installIn(store);
            assertThat(examples).hasSizeGreaterThan(4).allSatisfy(cypher -> {
                StringWriter csv = new StringWriter();
                store.query(Query.of(cypher), new CsvTableWriter(csv));
                assertThat(csv.toString().lines()).hasSizeGreaterThan(1);
            });
        }
    }

    @Test
    void parametersAreTypedAndQueriesComeFromInputOrAFile() throws IOException {
        String cypher = "RETURN $n + 1 AS n, $id AS id, $list[1] AS item;";
        String options = " -p n=41 -p id=01001 -p list=[1,\"x\"] --format csv";
        assertThat(Stores.small().feed(cypher, "query" + options).out()).isEqualTo("n,id,item\n42,01001,x\n");
        Path file = Files.write(folder.resolve("q.cypher"), cypher.getBytes(StandardCharsets.UTF_16));
        assertThat(Stores.small().ok("query --file %" + options, file).out()).endsWith("42,01001,x\n");
        assertThat(Stores.small().ok("query --list").out()).contains("lost-links");
    }

    @Test
    void theShellSurvivesErrorsAndTakesStatementsOverLines() {
        Cli.Run run = Stores.small()
                .feed(
                        "RETRUN 1;\n:param x=2\nRETURN 'a;b' // not here;\n AS text, $x AS x; RETURN 3 AS"
                                + " y;\nRETURN 4 AS z",
                        "shell --format csv");
        assertThat(run.out()).isEqualTo("text,x\n\"a;b\",2\ny\n3\nz\n4\n");
        assertThat(run.err()).contains("line 1, column 1");
    }

    @Test
    void loadCsvReachesNeitherAFileNorAServer() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            for (String url : List.of(
                    Files.writeString(folder.resolve("own.csv"), "hidden")
                            .toUri()
                            .toString(),
                    "http://127.0.0.1:" + server.getAddress().getPort() + "/own.csv")) {
                assertThat(Stores.small().refused("query %", "LOAD CSV FROM '" + url + "' AS row RETURN row"))
                        .contains("read-only");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void aQueryMeetsAMemoryLimit() {
        Cli.Run run = Stores.small()
                .run(
                        "query %",
                        "UNWIND range(1, 5000000) AS n RETURN size(collect(reduce(text = toString(n), i IN"
                                + " range(1, 10) | text + text)))");
        assertThat(run.err()).contains("memory limit");
        assertThat(run.status()).isEqualTo(1);
    }
}
