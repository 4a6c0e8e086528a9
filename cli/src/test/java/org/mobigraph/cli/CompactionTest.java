package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.ingest.synthetic.SyntheticCity;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.model.Progress;

class CompactionTest {
    private static final String EVERYTHING =
            "MATCH (n) WHERE coalesce(n.dataset, n.name, '') <> 'large' OPTIONAL MATCH (n)-[r]->(m) RETURN"
                    + " labels(n), properties(n), type(r), properties(r), m.id";

    @TempDir
    Path folder;

    private static List<String> graph(Cli cli) {
        return cli.ok("query % --format csv", EVERYTHING)
                .out()
                .lines()
                .map(line -> line.chars().sorted().mapToObj(Character::toString).collect(Collectors.joining()))
                .sorted()
                .toList();
    }

    private static long bytes(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    @Test
    void aRewriteKeepsEverythingElseGivesSpaceBackAndSurvivesACrash() throws IOException {
        Cli cli = new Cli(folder.resolve("store"));
        new SyntheticCountry(401, 7, 1).writeTo(folder.resolve("large"), Progress.SILENT);
        new SyntheticCountry(9, 9, 1).writeTo(folder.resolve("small"), Progress.SILENT);
        new SyntheticCity(60, false, 1).writeTo(folder.resolve("city"), Progress.SILENT);
        cli.ok("import flows large %", folder.resolve("large/flows"));
        cli.ok("import flows small % --regions %", folder.resolve("small/flows"), folder.resolve("small/regions.csv"));
        cli.ok("import visits city %", folder.resolve("city/visits.csv"));
        List<String> before = graph(cli);
        String contacts = cli.ok("contacts city").out();
        long size = bytes(cli.store());

        cli.ok("drop large");
        assertThat(bytes(cli.store())).isLessThan(size / 5);
        assertThat(cli.run("list --format csv").column("name")).containsExactly("city", "small");
        cli.ok("compact");

        // As a crash between the two moves leaves it.
        Files.move(cli.store().resolve("neo4j"), cli.store().resolve("neo4j-previous"));
        Files.createDirectories(cli.store().resolve("neo4j-next/data"));
        assertThat(cli.ok("contacts city").out()).isEqualTo(contacts);
        assertThat(graph(cli)).hasSizeGreaterThan(300).isEqualTo(before);
        assertThat(cli.store().resolve("neo4j-next")).doesNotExist();
    }
}
