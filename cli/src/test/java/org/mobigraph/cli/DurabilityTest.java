package org.mobigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.model.Progress;

/** Real processes that are killed, or run out of disk. {@code -Dmobigraph.kills=N} kills each change N times. */
class DurabilityTest {
    private static final String AS_CYPHER_SEES_IT =
            "MATCH (n) OPTIONAL MATCH (n)-[f]->() RETURN labels(n) AS labels, n.dataset AS dataset,"
                    + " count(DISTINCT n), count(f),"
                    + " sum(reduce(all = 0, day IN f.daily | all + day)) ORDER BY labels, dataset";

    @TempDir
    static Path folder;

    private static Path before;
    private static String old;

    enum Change {
        IMPORT("import flows other %"),
        APPEND("import flows x %"),
        REPLACE("import flows x % --replace"),
        DROP("drop x"),
        RESTORE("restore % --replace");

        private final String command;

        Change(String command) {
            this.command = command;
        }

        Path input() {
            return this == RESTORE ? folder.resolve("later.backup") : later();
        }
    }

    @BeforeAll
    static void fill() throws IOException {
        new SyntheticCountry(110, 24, 1).writeTo(folder.resolve("later"), Progress.SILENT);
        Files.createDirectory(folder.resolve("first"));
        try (Stream<Path> days = Files.list(later())) {
            // Ten days, so that an append completes a week.
            for (Path day : days.sorted().limit(10).toList()) {
                Files.move(day, folder.resolve("first").resolve(day.getFileName()));
            }
        }
        before = folder.resolve("before");
        new Cli(before).ok("import flows x %", folder.resolve("first"));
        old = state(new Cli(before));
        Cli other = new Cli(folder.resolve("other"));
        other.ok("import flows x %", later());
        other.ok("backup %", Change.RESTORE.input());
    }

    private static Path later() {
        return folder.resolve("later/flows");
    }

    private static Cli copy(String name) throws IOException {
        try (Stream<Path> files = Files.walk(before)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(name).resolve(before.relativize(file)));
            }
        }
        return new Cli(folder.resolve(name));
    }

    /** What the commands see, which may come from the cache, and then what Cypher sees. */
    private static String state(Cli cli) {
        return cli.ok("list --format csv").out()
                + cli.run("weeks x --format csv").out()
                + cli.ok("query % --format csv", AS_CYPHER_SEES_IT).out();
    }

    private static long logSize(Cli cli) {
        return cli.store()
                .resolve("neo4j/data/transactions/neo4j/neostore.transaction.db.0")
                .toFile()
                .length();
    }

    @ParameterizedTest
    @EnumSource
    void aKilledChangeLeavesTheOldOrTheNew(Change change) throws Exception {
        Cli whole = copy(change + "-whole");
        long start = logSize(whole);
        whole.ok(change.command, change.input());
        long growth = logSize(whole) - start;
        List<String> states = List.of(old, state(whole));
        int kills = Integer.getInteger("mobigraph.kills", 2);
        IntStream.range(0, kills)
                .parallel()
                .forEach(kill -> assertDoesNotThrow(() -> {
                    Cli cli = copy(change + "-" + kill);
                    Process process = cli.process(
                            List.of(), folder.resolve(change + "-" + kill + ".log"), change.command, change.input());
                    while (process.isAlive() && logSize(cli) <= start + growth * (kill + 0.5) / kills) {
                        Thread.sleep(1);
                    }
                    assertThat(process.destroyForcibly().waitFor())
                            .as("killed before it ended")
                            .isGreaterThan(128);
                    assertThat(state(cli)).isIn(states);
                }));
    }

    @Test
    void aKilledBackupLeavesTheEarlierFile() throws Exception {
        Cli cli = copy("backed-up");
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("backups")).resolve("file"), "earlier");
        File partial = file.resolveSibling(".file.partial").toFile();
        byte[] whole = backupOf(cli, folder.resolve("whole.backup"));
        int kills = Integer.getInteger("mobigraph.kills", 3);
        int interrupted = 0;
        for (int kill = 0; kill < kills; kill++) {
            partial.delete();
            Process process = cli.process(List.of(), folder.resolve("backup.log"), "backup % --replace", file);
            while (process.isAlive() && !(partial.exists() && partial.length() >= (long) whole.length * kill / kills)) {
                Thread.sleep(1);
            }
            assertThat(process.destroyForcibly().waitFor())
                    .as("killed before it ended")
                    .isGreaterThan(128);
            interrupted += partial.exists() ? 1 : 0;
            assertThat(Files.readAllBytes(file)).isIn("earlier".getBytes(UTF_8), whole);
        }
        assertThat(interrupted).isPositive();
        assertThat(backupOf(cli, file)).isEqualTo(whole);
        assertThat(partial).doesNotExist();
        assertThat(state(cli)).isEqualTo(old);
    }

    private static byte[] backupOf(Cli cli, Path file) throws IOException {
        cli.ok("backup % --replace", file);
        return Files.readAllBytes(file);
    }

    /** A limit on the size of files makes writes fail part of the way, as a full disk does, and needs no rights. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatFindsNoRoomLeavesTheOld() throws Exception {
        Cli cli = copy("full");
        Path log = folder.resolve("full.log");
        ProcessBuilder builder = cli.builder(List.of(), log, Change.REPLACE.command, later());
        builder.command()
                .addAll(0, List.of("sh", "-c", "ulimit -f " + (logSize(cli) / 512 + 1000) + "; exec \"$@\"", "sh"));
        assertThat(builder.start().waitFor()).isEqualTo(1);
        assertThat(log).content().contains("File too large").doesNotContain("\tat ");
        assertThat(state(cli)).isEqualTo(old);
    }

    @Test
    void twoChangesAtOnceWaitOrRefuse() throws Exception {
        Cli cli = copy("two");
        Map<String, Process> imports = new TreeMap<>();
        for (String name : List.of("a", "b")) {
            imports.put(
                    name,
                    cli.process(
                            List.of(),
                            folder.resolve(name + ".log"),
                            "import flows % %",
                            name,
                            folder.resolve("first")));
        }
        List<String> stored = new ArrayList<>(List.of("x"));
        for (String name : imports.keySet()) {
            if (imports.get(name).waitFor() == 0) {
                stored.add(name);
            } else {
                assertThat(folder.resolve(name + ".log")).content().contains("in use");
            }
        }
        Cli.Run links =
                cli.ok("query % --format csv", "MATCH (r:Region)-[f]->() RETURN r.dataset AS name, count(f) AS links");
        assertThat(links.column("name")).hasSizeGreaterThan(1).containsExactlyInAnyOrderElementsOf(stored);
        assertThat(Set.copyOf(links.column("links"))).hasSize(1);
    }
}
