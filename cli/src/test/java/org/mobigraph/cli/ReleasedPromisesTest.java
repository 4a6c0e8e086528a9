package org.mobigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.catalog.Catalog;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.Store;
import org.mobigraph.queries.Procedures;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What each release offered is still offered. A folder of {@code released/} lists that, and is never changed: the
 * checksum of its files, and of the store that it wrote, stands here.
 */
class ReleasedPromisesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    private static Stream<String> promised(String list) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> releases = Files.list(RELEASED)) {
            for (Path release : releases.toList()) {
                lines.addAll(Files.readAllLines(release.resolve(list)));
            }
        }
        assertThat(lines).isNotEmpty();
        return lines.stream();
    }

    @ParameterizedTest
    @CsvSource({
        "b0455f9, store-format-1.zip, b371073cca5d4815516af44c4f0a998797238a5e85809ce2e951df6ff7691b0c",
        "257a55c, store-257a55c.zip, 336ef0298c95c903787fd55a671cd523fc415ba2d0014086719390c455e3e6a4"
    })
    void theListsAndTheStoreAreAsReleased(String release, String store, String checksum) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String list : List.of("api", "columns", "options", "procedures")) {
            Files.readAllLines(RELEASED.resolve(release + "/" + list + ".txt"))
                    .forEach(line -> digest.update((line + "\n").getBytes(UTF_8)));
        }
        assertThat(HexFormat.of().formatHex(digest.digest(Files.readAllBytes(RELEASED.resolveSibling(store)))))
                .isEqualTo(checksum);
    }

    /** Writes what is offered today in the form of a release's list, from which the next one is frozen. */
    private static List<String> offered(String list, Stream<String> lines) throws IOException {
        List<String> sorted = lines.distinct().sorted().toList();
        Files.write(Files.createDirectories(Path.of("target/offered")).resolve(list), sorted);
        return sorted;
    }

    @Test
    void publicMembers() throws IOException {
        assertThat(promised("api.txt")).isSubsetOf(offered("api.txt", PublicApiTest.members().stream()));
    }

    @Test
    void commandsAndOptions() throws IOException {
        assertThat(promised("options.txt")).isSubsetOf(offered("options.txt", options(Commands.all())));
    }

    /** A line for each form in which an option can be given, so that one which gains a form still has its old line. */
    private static Stream<String> options(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        String name = spec.qualifiedName().replaceFirst("mobigraph ?", "");
        return Stream.of(
                        Stream.of(name),
                        spec.positionalParameters().stream()
                                .map(argument ->
                                        name + " argument " + argument.index().min()),
                        spec.options().stream().flatMap(option -> Stream.of(option.names())
                                .flatMap(flag -> Stream.of("", " repeated", " repeated commas")
                                        .limit(option.splitRegex().isEmpty() ? option.isMultiValue() ? 2 : 1 : 3)
                                        .map(form -> (name + " " + flag
                                                        + (option.typeInfo().isBoolean() ? "" : " VALUE") + form)
                                                .strip()))),
                        command.getSubcommands().values().stream().flatMap(ReleasedPromisesTest::options))
                .flatMap(lines -> lines);
    }

    @Test
    void tablesAndColumns() throws IOException {
        offered("columns.txt", Catalog.ENTRIES.stream().flatMap(entry -> entry.declaration().get().tables().stream()
                .map(table -> entry.name() + " " + table.name() + " " + String.join(" ", table.columnNames()))));
        assertThat(promised("columns.txt")).allSatisfy(line -> {
            List<String> words = List.of(line.split(" "));
            assertThat(Catalog.ENTRIES.stream()
                            .filter(entry -> entry.name().equals(words.get(0)))
                            .flatMap(entry -> entry.declaration().get().tables().stream())
                            .filter(table -> table.name().equals(words.get(1)))
                            .flatMap(table -> table.columnNames().stream()))
                    .containsAll(words.subList(2, words.size()));
        });
    }

    @Test
    void procedures(@TempDir Path folder) throws IOException {
        Map<String, Procedure> procedures = new HashMap<>();
        try (Store store = Store.open(folder)) {
            Procedures.installIn(store).forEach(procedure -> procedures.put(procedure.name(), procedure));
        }
        offered(
                "procedures.txt",
                procedures.values().stream()
                        .flatMap(each -> Stream.of(
                                each.name() + " takes " + String.join(",", each.inputs()),
                                each.name() + " yields " + String.join(" ", each.outputs()),
                                each.name() + " options " + String.join(" ", optionsOf(each)))));
        assertThat(promised("procedures.txt")).allSatisfy(line -> {
            List<String> words = List.of(line.split("[ ,]"));
            Procedure procedure = procedures.get(words.get(0));
            List<String> promised = words.subList(2, words.size());
            switch (words.get(1)) {
                case "takes" -> assertThat(procedure.inputs()).isEqualTo(promised);
                case "yields" -> assertThat(procedure.outputs()).containsSubsequence(promised);
                default -> assertThat(optionsOf(procedure)).containsAll(promised);
            }
        });
    }

    private static List<String> optionsOf(Procedure procedure) {
        return List.of(procedure.description().replaceFirst(".*Options: ", "").split(", |\\."));
    }
}
