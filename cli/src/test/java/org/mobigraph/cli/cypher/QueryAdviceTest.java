package org.mobigraph.cli.cypher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.cli.output.Console;

class QueryAdviceTest {
    @TempDir
    Path store;

    private String advice(boolean terminal) {
        StringWriter err = new StringWriter();
        QueryAdvice.giveOnce(
                store.toString(),
                new Console(InputStream.nullInputStream(), Writer.nullWriter(), err, Map.of(), terminal));
        return err.toString();
    }

    @Test
    void aPersonHearsItOnceAndAScriptNever() throws IOException {
        Files.createDirectory(store.resolve("neo4j"));
        assertThat(advice(false)).isEmpty();
        assertThat(advice(true)).contains("mobigraph shell");
        assertThat(advice(true)).isEmpty();
    }

    @Test
    void aFolderThatIsNoStoreYetStaysEmpty() {
        assertThat(advice(true)).isEmpty();
        assertThat(store).isEmptyDirectory();
    }
}
