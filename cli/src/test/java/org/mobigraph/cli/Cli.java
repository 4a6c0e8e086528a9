package org.mobigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.mobigraph.cli.output.Console;

/** Runs commands inside the test's process, on one store. */
record Cli(Path store) {
    record Run(int status, String out, String err) {
        List<NamedCsvRecord> csv() {
            assertThat(status).as(err).isZero();
            return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
        }

        List<String> column(String name) {
            return csv().stream().map(row -> row.getField(name)).toList();
        }

        double number(String column) {
            return Double.parseDouble(column(column).get(0));
        }
    }

    /** The words of {@code command}, with each "%" standing for the next value. */
    Run run(String command, Object... values) {
        return feed("", command, values);
    }

    Run feed(String input, String command, Object... values) {
        String[] args = words(command, values).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                err,
                Map.of("MOBIGRAPH_DB", store.toString()),
                false);
        return new Run(Main.run(console, args), out.toString(), err.toString());
    }

    Run ok(String command, Object... values) {
        Run run = run(command, values);
        assertThat(run.status).as(run.err).isZero();
        return run;
    }

    /** The message of a command that must be refused as bad input. */
    String refused(String command, Object... values) {
        Run run = run(command, values);
        assertThat(run.status).as(run.err).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err).doesNotContain("\tat ", "Exception");
        return run.err;
    }

    /** Starts the command in a JVM of its own, with all of its output going to a file. */
    Process process(List<String> javaOptions, Path log, String command, Object... values) throws IOException {
        return builder(javaOptions, log, command, values).start();
    }

    ProcessBuilder builder(List<String> javaOptions, Path log, String command, Object... values) {
        List<String> line = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-XX:"))
                .forEach(line::add);
        line.addAll(javaOptions);
        line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        line.addAll(words(command, values));
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("MOBIGRAPH_DB", store.toString());
        return builder;
    }

    private static List<String> words(String command, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return Arrays.stream(command.split(" "))
                .map(word -> word.equals("%") ? next.next().toString() : word)
                .toList();
    }
}
