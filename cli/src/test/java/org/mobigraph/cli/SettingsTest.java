package org.mobigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.cli.output.Shells;
import org.mobigraph.epi.compartments.CompartmentModel;

/** Tests only read this store, as each change would start Neo4j anew. */
class SettingsTest {
    @TempDir
    static Path folder;

    private static Cli cli;
    private static Path holidays;
    private static Cli.Run imported;

    /** "plain" and "set" have the same flows, in which the self-flows rise as the others fall. */
    @BeforeAll
    static void fill() throws IOException {
        StringBuilder rows = new StringBuilder("origin,destination,trips,date\n");
        for (int day = 0; day < 14; day++) {
            for (String flow : day < 7
                    ? List.of("a,b,900", "b,a,8", "a,a,9000", "b,b,9000")
                    : List.of("a,b,90", "b,a,7", "a,a,9900", "b,b,9900")) {
                rows.append(flow)
                        .append(day % 7)
                        .append(',')
                        .append(LocalDate.of(2020, 3, 2).plusDays(day))
                        .append('\n');
            }
        }
        Path flows = Files.writeString(folder.resolve("flows.csv"), rows);
        Path regions = Files.writeString(
                folder.resolve("regions.csv"),
                "id,name,lat,lon,population\na,Hill ‹db›,45,9,200000\nb,Dale,46,9,200000\n");
        holidays = Files.writeString(folder.resolve("holidays.csv"), "2020-03-03\n2020-03-04\n");
        cli = new Cli(folder.resolve("store"));
        cli.ok("import flows plain % --regions %", flows, regions);
        imported = cli.ok("import flows % % --regions % --db %", "set up", flows, regions, cli.store());
        cli.ok(
                "settings % --self-flows exclude --threshold 80 --holidays % --source %",
                "set up", holidays, "A <survey>");
    }

    @Test
    void theImportEndsWithTheCommandToRun() {
        assertThat(imported.err().strip())
                .endsWith("mobigraph settings 'set up' --self-flows exclude --db " + Shells.quote(cli.store()));
    }

    @Test
    void theyAreShownWithWhereEachComesFrom() {
        assertThat(cli.run("settings % --format csv", "set up").column("value"))
                .containsExactly("exclude", "80", "2020-03-03..2020-03-04", "A <survey>");
        assertThat(cli.run("settings plain --format csv").column("from")).containsOnly("default");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "weeks % --format csv",
                "compare % 2020-W10 2020-W11 --format csv",
                "lockdown % --reference 2020-W10 --format csv",
                "sir % --week 2020-W11 --reference 2020-W10 --deterministic --format csv",
                "simulate % --model sir --week 2020-W11 --reference 2020-W10 --deterministic --format csv",
                "rank % --format csv",
                "travel % --week 2020-W11 --format csv",
                "export % --week 2020-W11"
            })
    void aSettingActsAsItsOptionAndIsNamed(String command) {
        Cli.Run set = cli.ok(command, "set up");
        Cli.Run plain = cli.ok(command, "plain");
        assertThat(set.out())
                .isEqualTo(cli.ok(command + " --self-flows exclude --threshold 80 --holidays %", "plain", holidays)
                        .out())
                .isNotEqualTo(plain.out());
        assertThat(set.err())
                .containsOnlyOnce("From the settings of 'set up': self-flows excluded,"
                        + " a threshold of 80 and 2 holidays left out.");
        assertThat(plain.err()).doesNotContain("settings");
    }

    @Test
    void onlyThoseThatPlayAPartAreNamed() {
        assertThat(cli.ok("change % --baseline 2020-W10", "set up").err())
                .contains(": self-flows excluded and 2 holidays left out.");
        assertThat(cli.ok("travel %", "set up").err()).doesNotContain("settings");
    }

    @Test
    void anOptionBeatsTheModelWhichBeatsTheSetting() throws IOException {
        Path none = Files.writeString(folder.resolve("none.csv"), "");
        Cli.Run overruled = cli.ok("weeks % --self-flows include --threshold 5 --holidays %", "set up", none);
        assertThat(overruled).isEqualTo(cli.ok("weeks plain"));

        Path model = Files.writeString(
                folder.resolve("model.json"),
                CompartmentModel.presetText("sir").replaceFirst("\\{", "{\"run\": {\"self_flows\": \"include\"},"));
        String command = "simulate % --model % --week 2020-W11 --reference 2020-W10 --deterministic --format csv"
                + " --threshold 5 --holidays %";
        assertThat(cli.ok(command, "set up", model, none)).isEqualTo(cli.ok(command, "plain", "sir", none));
        assertThat(cli.ok(command + " --self-flows exclude", "set up", model, none))
                .isEqualTo(cli.ok(command + " --self-flows exclude", "plain", "sir", none));
    }

    @Test
    void aReportAndItsRecordNameThemAndCreditTheSource(@TempDir Path out) throws IOException {
        assertThat(cli.ok("rank % --out %", "set up", out).out())
                .contains("Hill ‹db›")
                .doesNotContain("--db");
        assertThat(out.resolve("report.html"))
                .content(UTF_8)
                .contains("Data: A &lt;survey&gt;", "From the settings")
                .doesNotContain("Hill --db");
        JsonNode record = new ObjectMapper().readTree(out.resolve("run.json").toFile());
        assertThat(record.at("/options/self-flows").asText()).isEqualTo("exclude");
        assertThat(record.at("/settings/holidays/1").asText()).isEqualTo("2020-03-04");
    }

    @Test
    void proceduresUseThem() {
        Cli.Run run = cli.run(
                "query % --format csv",
                "CALL mobigraph.weeks('set up') YIELD edges WITH collect(edges) AS edges"
                        + " CALL mobigraph.weeks.notes('set up', {threshold: 1}) YIELD kind, text WHERE kind"
                        + " = 'assumption' RETURN edges, text");
        assertThat(run.column("edges")).containsExactly("[2, 1]");
        assertThat(run.column("text"))
                .singleElement()
                .asString()
                .contains("self-flows excluded")
                .doesNotContain("threshold");
    }
}
