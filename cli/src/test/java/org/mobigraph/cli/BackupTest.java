package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Networks;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void afterARoundTripEveryExportAndAnalysisGivesTheSameBytes() {
        Cli first = Stores.small();
        Cli second = new Cli(folder.resolve("second"));
        Path file = folder.resolve("all.backup");
        first.ok("backup %", file);
        assertThat(first.refused("backup %", file)).contains("exists", "--replace");
        assertThat(first.refused("backup %", first.store().resolve("cache/x"))).contains("inside the store");
        assertThat(second.ok("restore % --dry-run --format csv", file).out())
                .isEqualTo(first.ok("list --format csv").out());
        assertThat(second.store()).doesNotExist();

        second.ok("restore %", file);
        assertThat(second.refused("restore %", file)).contains("'country'", "--replace");
        try (Store warm = Store.open(second.store())) {
            // One start of Neo4j fills the cache for all the commands below.
            for (Dataset dataset : warm.datasets()) {
                if (dataset.kind() == Dataset.Kind.VISITS) {
                    warm.visits(dataset.name());
                } else {
                    Networks.lines(warm.flows(dataset.name()));
                }
            }
        }
        for (String command : List.of(
                "export country",
                "export odd",
                "export city",
                "export country --as geojson",
                "export city --as graphml",
                "weeks country --reference 2020-W09 --format csv",
                "sir country --week 2020-W10 --runs 2 --format csv",
                "communities country --table members",
                "contacts city",
                "percolate city --theta 1e-5 --runs 50 --format csv")) {
            assertThat(second.ok(command)).as(command).isEqualTo(first.ok(command));
        }
    }

    @Test
    void whatADropLeavesOfPersonsIsGoneAfterTheCommandThatItNames() throws IOException {
        Cli cli = new Cli(folder.resolve("store"));
        cli.ok(
                "import visits secret %",
                Files.writeString(
                        folder.resolve("v.csv"),
                        "person,place,activity,start,end\nSomeoneWithALongName-0123456789-0123456789,p,home,0,60\n"));
        assertThat(cli.ok("drop secret").err()).contains("1 person and 1 visit", "personal data", "mobigraph compact");
        assertThat(holds(cli.store(), "SomeoneWith")).isTrue();
        cli.ok("compact");
        assertThat(holds(cli.store(), "SomeoneWith")).isFalse();
    }

    private static boolean holds(Path store, String text) throws IOException {
        try (Stream<Path> files = Files.walk(store)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(text)) {
                    return true;
                }
            }
            return false;
        }
    }
}
