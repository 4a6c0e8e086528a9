package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files past the limits, in a process with 64 MB. */
class SmallHeapTest {
    @TempDir
    Path folder;

    private String refusal(int status, String command, Object... values) throws Exception {
        Path log = folder.resolve("log");
        assertThat(new Cli(folder.resolve("store"))
                        .process(List.of("-Xmx64m"), log, command, values)
                        .waitFor())
                .as(() -> log.toString())
                .isEqualTo(status);
        assertThat(folder.resolve("store/neo4j")).doesNotExist();
        return Files.readString(log);
    }

    private Path packed(String start, String unit, int megabytes) throws IOException {
        byte[] megabyte = member(unit.repeat((1 << 20) / unit.length()));
        try (OutputStream out = Files.newOutputStream(folder.resolve("file.gz"))) {
            out.write(member(start));
            for (int written = 0; written < megabytes; written++) {
                out.write(megabyte);
            }
        }
        return folder.resolve("file.gz");
    }

    /** A gzip file may be any number of members in a row. */
    private static byte[] member(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "import flows x %|'origin,destination,trips\n'|x|longer than",
                "import flows x %|'origin,destination,trips\na,\"'|'x\n'|quote",
                "import flows x %|''|'1,'|limit",
                "import visits x %|<events>|<a>|limit"
            })
    void aFilePastALimitIsRefused(String command, String start, String unit, String cause) throws Exception {
        assertThat(refusal(2, command, packed(start, unit, 200)))
                .containsIgnoringCase(cause)
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "restrict country --week 2020-W09 --origin 0001 --runs 100000000",
                "fit-trips country --week 2020-W09 --sample 100000000",
                "fit-trips country --week 2020-W09 --bootstrap 1000000",
                "percolate city --runs 100000000",
                "sir country --week 2020-W09 --mu 0.00001 --dt 1 --max-days 5000000 --runs 1"
            })
    void anOptionThatWouldNotFitIsRefusedBeforehand(String command) throws Exception {
        Path log = folder.resolve("log");
        assertThat(Stores.small().process(List.of("-Xmx64m"), log, command).waitFor())
                .isEqualTo(2);
        assertThat(log).content().contains("needs about", "MOBIGRAPH_HEAP");
    }

    @Test
    void lackOfMemorySaysWhatToRaise() throws Exception {
        assertThat(refusal(1, "fit-trips %", packed("km\n", "12\n", 100)))
                .contains("MOBIGRAPH_HEAP")
                .doesNotContain("OutOfMemoryError");
    }

    @Test
    void standardInputIsAFileLikeAnyOther() throws Exception {
        Path trips = Files.writeString(
                folder.resolve("trips.csv"),
                IntStream.range(1, 200).mapToObj(String::valueOf).collect(Collectors.joining("\n", "km\n", "")));
        Cli cli = new Cli(folder.resolve("store"));
        cli.builder(List.of("-Xmx64m"), folder.resolve("log"), "fit-trips - --model dynamic --format csv")
                .redirectInput(trips.toFile())
                .start()
                .waitFor();
        assertThat(folder.resolve("log"))
                .hasContent(cli.ok("fit-trips % --model dynamic --format csv", trips)
                        .out());
    }
}
