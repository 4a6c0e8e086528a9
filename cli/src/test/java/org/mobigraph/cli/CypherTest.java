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
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.cli.output.CsvTableWriter;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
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
            contacts city --threads 1                           | threads: 1
            percolate city --runs 50 --disease fixed            | runs: 50, disease: 'fixed'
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
                String table = Pattern.compile("-(.)")
                        .matcher(file.getFileName().toString().replace(".csv", ""))
                        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
                String procedure = "mobigraph." + words[0]
                        + (table.equals(words[0]) || table.equals("measures") ? "" : "." + table);
                String columns = Files.readAllLines(file).get(0);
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
