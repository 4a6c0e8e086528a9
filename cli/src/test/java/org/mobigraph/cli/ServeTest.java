package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.model.internal.Folders;
import org.mobigraph.report.Browser;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.ClientException;

/** {@code serve} in a process of its own, as users run it. */
class ServeTest {
    private static Process server;
    private static String browserAddress;
    private static String boltAddress;
    private static String password;

    @BeforeAll
    static void serve(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("serve.txt");
        server = Stores.small().process(List.of(), log, "serve --port 0 --bolt-port 0");
        Browser.await(
                "the server", () -> !server.isAlive() || Files.readString(log).contains("Ctrl-C"));
        Matcher printed = Pattern.compile("(?s)(http://127.0.0.1\\S+).*(bolt://127.0.0.1\\S+).*Password: +in (.*?)\n")
                .matcher(Files.readString(log));
        assertThat(printed.find()).as(Files.readString(log)).isTrue();
        browserAddress = printed.group(1);
        boltAddress = printed.group(2);
        password = Files.readString(Path.of(printed.group(3))).strip();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(Path.of(printed.group(3)))))
                .isEqualTo("rw-------");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroy();
        server.waitFor();
        assertThat(Stores.small().store().resolve("serving")).doesNotExist();
    }

    private static Driver driver(String secret) {
        return GraphDatabase.driver(
                boltAddress,
                AuthTokens.basic("neo4j", secret),
                Config.builder().withLogging(Logging.none()).build());
    }

    @Test
    void theDriverReadsWithThePasswordAndOnlyWithIt() {
        try (Driver right = driver(password);
                Driver wrong = driver("neo4j")) {
            assertThat(right.executableQuery("CALL mobigraph.weeks('country')")
                            .execute()
                            .records())
                    .hasSize(5);
            assertThatThrownBy(wrong::verifyConnectivity).isInstanceOf(AuthenticationException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            neo4j  | MATCH (n:Week) DELETE n
            neo4j  | MATCH (n:Region) SET n.name = 'changed'
            neo4j  | DROP INDEX flow_week
            neo4j  | LOAD CSV FROM 'file:///no-such-file.csv' AS row RETURN row
            system | CREATE USER someone SET PASSWORD 'long enough'
            """)
    void theDriverChangesNothing(String database, String cypher) {
        try (Driver driver = driver(password);
                Session session = driver.session(SessionConfig.forDatabase(database))) {
            assertThatThrownBy(() -> session.run(cypher).consume())
                    .isInstanceOf(ClientException.class)
                    .extracting(failure -> ((ClientException) failure).code())
                    .asString()
                    .containsAnyOf("Forbidden", "ExternalResourceFailed");
        }
    }

    @Test
    void aBackupIsMadeMeanwhile(@TempDir Path folder) throws IOException {
        Stores.small().ok("backup % --only country", folder.resolve("backup"));
        Cli copy = new Cli(folder.resolve("copy"));
        assertThat(copy.run("restore % --format csv", folder.resolve("backup")).column("name"))
                .containsExactly("country");
        assertThat(copy.ok("export country")).isEqualTo(Stores.small().ok("export country"));
    }

    @Test
    void commandsKeepWorkingOrSayWhatToDo() throws IOException {
        Folders.delete(Stores.small().store().resolve("cache"));
        assertThat(Stores.small().run("weeks country --format csv").csv()).hasSize(5);
        assertThat(Stores.small()
                        .run("query % --format csv", "CALL mobigraph.contacts('city')")
                        .number("persons"))
                .isEqualTo(1500);
        assertThat(Stores.small().run("drop country").err()).contains("mobigraph serve", "Ctrl-C");
    }

    @Test
    void neo4jBrowserLogsInAndDrawsAGraphWithNoOutsideRequest() throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(browserAddress);
            browser.awaitTrue("document.querySelector('[data-testid=password]') &&"
                    + " document.querySelector('[data-testid=boltaddress]').value.includes('"
                    + boltAddress.substring(boltAddress.lastIndexOf(':')) + "')");
            for (Map.Entry<String, String> field :
                    Map.of("username", "neo4j", "password", password).entrySet()) {
                browser.evaluate("{ const box = document.querySelector('[data-testid=" + field.getKey()
                        + "]'); box.focus(); box.select(); }");
                browser.call("Input.insertText", Map.of("text", field.getValue()));
            }
            browser.evaluate("document.querySelector('[data-testid=connect]').click()");
            browser.awaitTrue(
                    "document.body.innerText.includes('first_week') && document.body.innerText.includes('2020-W13')");
            browser.evaluate("document.querySelector('[data-testid=navigationFavorites]').click()");
            browser.awaitTrue("[...document.querySelectorAll('[data-testid^=expandFolder]')].some((folder) =>"
                    + " folder.textContent.includes('mobigraph') && (folder.click(), true))");
            browser.awaitTrue("[...document.querySelectorAll('[data-testid^=scriptTitle]')].some((title) =>"
                    + " title.textContent.includes('40 strongest')"
                    + " && (title.parentElement.querySelector('[title=Run]').click(), true))");
            browser.awaitTrue("document.querySelectorAll('svg g.relationship').length >= 40");
            // Any links that Browser adds by itself come a moment later.
            Thread.sleep(1500);
            assertThat(browser.evaluate("document.querySelectorAll('svg g.relationship').length")
                            .asInt())
                    .isEqualTo(40);
            List<String> starters = new ArrayList<>();
            browser.evaluate("JSON.parse(localStorage.getItem('neo4j.documents')).filter((each) => each.folder"
                            + " === 'mobigraph')")
                    .forEach(each -> starters.add(each.path("content").asText()));
            assertThat(starters).hasSize(5).allSatisfy(cypher -> assertThat(
                            Stores.small().run("query % --format csv", cypher).csv())
                    .isNotEmpty());
            assertThat(browser.requests)
                    .filteredOn(url -> !url.matches("((blob:)?http|ws)://127\\.0\\.0\\.1:.*|data:.*"))
                    .isSubsetOf(browser.blocked);
        }
    }
}
