package org.mobigraph.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static final String NAME = "a\u001b[2J\u009b\rb\u007f";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Console console(boolean terminal) {
        return new Console(InputStream.nullInputStream(), out, err, Map.of(), terminal, terminal);
    }

    @Test
    void noControlCharacterReachesATerminalInAnyForm() throws IOException {
        try (Console console = console(true)) {
            for (TableWriter writer : List.of(
                    new TextTableWriter(console.out()),
                    new CsvTableWriter(console.out()),
                    new JsonTableWriter(console.out()))) {
                writer.columns(List.of(NAME, "list"));
                writer.row(List.of(NAME, List.of(Map.of(NAME, NAME))));
                writer.finish();
            }
            Failures.report(new IllegalStateException(NAME), true, console);
        }
        assertThat(out.toString() + err).contains("a?[2J").doesNotContainPattern("[\\p{Cc}&&[^\\n\\t]](?!\\n)");
    }

    @Test
    void aPipeGetsTheDataAsTheyAre() throws IOException {
        try (Console console = console(false)) {
            new CsvTableWriter(console.out()).row(List.of(NAME));
        }
        assertThat(out).hasToString('"' + NAME + "\"\n");
        assertThat(new ObjectMapper().readValue(JsonTableWriter.json(NAME), String.class))
                .isEqualTo(NAME);
    }
}
