package org.mobigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.model.Prerequisites;

class ExportTest {
    private static final String READ_BACK = """
            import sys, networkx
            graph = getattr(networkx, 'read_' + sys.argv[2])(sys.argv[1])
            for a, b, edge in sorted(graph.edges(data=True), key=lambda edge: edge[:2]):
                print(f"{graph.nodes[a].get('name', a)}|{b}|{edge.get('activity') or edge['weight']}")
            """;

    @TempDir
    Path folder;

    private List<String> networkx(Path file, String form) throws Exception {
        for (String python :
                List.of("/usr/bin/python3", Prerequisites.program("python3").toString())) {
            if (Files.isExecutable(Path.of(python))
                    && new ProcessBuilder(python, "-c", "import networkx")
                                    .start()
                                    .waitFor()
                            == 0) {
                Process process = new ProcessBuilder(python, "-c", READ_BACK, file.toString(), form)
                        .redirectErrorStream(true)
                        .start();
                return new String(process.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .toList();
            }
        }
        Prerequisites.require(false, "Python has no NetworkX");
        return List.of();
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void networkxReadsTheSameWeightsAndNames(String form) throws Exception {
        Path file = folder.resolve("week." + form);
        Stores.small().ok("export odd % --week 2020-W10 --scale 0.33", file);
        assertThat(networkx(file, form))
                .containsExactly(
                        "</script><b id=injected>|b|" + 90 * 0.33,
                        "=1+1|c|" + 80 * 0.33,
                        "{a|$&} \"quoted\" <!--|a|" + 70 * 0.33);
        assertThat(Stores.small().refused("export odd % --week 2020-W11", file)).contains("--replace");
        Stores.small().ok("export city % --replace", file);
        assertThat(networkx(file, form))
                .hasSize((int) Stores.small().run("contacts city --format csv").number("visits"))
                .contains("person:p0000000|facility:household:h0000000|home");
    }

    @Test
    void linksBelowTheUsualThresholdAreNotLeftOutInSilence() {
        String few = "export odd --week 2020-W10 --scale 0.01";
        assertThat(Stores.small().ok(few).err()).contains("fewer than 5 trips a day");
        assertThat(Stores.small().ok(few + " --threshold 5").err()).doesNotContain("fewer than");
        assertThat(Stores.small().ok("export odd --week 2020-W10").err()).doesNotContain("fewer than");
    }

    @Test
    void flowmapFilesAndVisitsImportAgainAndASavedOutbreakExports() throws IOException {
        Cli own = new Cli(folder.resolve("store"));
        Stores.small().ok("export country % --as flowmap --week 2020-W10", folder);
        own.ok("import flows again % --regions %", folder.resolve("flows.csv"), folder.resolve("locations.csv"));
        assertThat(own.run("weeks again --format csv").number("efficiency"))
                .isEqualTo(Double.parseDouble(Stores.small()
                        .run("weeks country --format csv")
                        .column("efficiency")
                        .get(1)));
        Stores.small().ok("export city %", folder.resolve("visits.csv"));
        own.ok("import visits city %", folder.resolve("visits.csv"));
        assertThat(own.ok("contacts city").out())
                .isEqualTo(Stores.small().ok("contacts city").out());
        String cluster = own.ok("percolate city --theta 3e-6 --runs 50 --save first --table cluster --format csv")
                .out();
        assertThat(own.ok("export city --outbreak first").out().lines())
                .hasSizeGreaterThan(2)
                .containsExactlyInAnyOrderElementsOf(cluster.lines().toList());
    }

    @Test
    void allDaysReadBackAsTheyWereWithIdsThatLookLikeFormulas() throws IOException {
        Cli own = new Cli(folder.resolve("store"));
        Path flows = Files.writeString(
                folder.resolve("in.csv"),
                "from,to,n,date\n-2+3,''=x,0.5,2020-03-02\n@a,-4,7,2020-03-09\n@a,@a,0,2020-03-10\n");
        assertThat(own.ok("import flows first % --dry-run", flows).err())
                .contains("origin is column 'from'", "nothing was stored");
        assertThat(folder.resolve("store")).doesNotExist();
        own.ok("import flows first %", flows);
        String exported = own.ok("export first").out();
        assertThat(exported)
                .startsWith("origin,destination,trips,date\n'-2+3,''=x,0.5,2020-03-02\n'@a,-4,7,2020-03-09\n");
        own.ok("import flows second %", Files.writeString(folder.resolve("out.csv"), exported));
        assertThat(own.ok("export second --week all").out()).isEqualTo(exported);
        assertThat(own.ok("query % --format json", "MATCH (r:Region {dataset: 'second'}) RETURN r.id")
                        .out())
                .contains("\"-2+3\"", "\"'=x\"");
        assertThat(own.refused("export first --threshold 3")).contains("--week");
    }
}
