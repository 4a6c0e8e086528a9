package org.mobigraph.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.model.Table;

class CsvTableWriterTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2000, 4001})
    void blocksOnThreadsGiveTheSameText(int rows) throws IOException {
        Table table = Table.ofIndices("t", rows)
                .text("name", row -> "=a,\"" + row)
                .number("third", row -> row / 3.0)
                .build();
        StringWriter plain = new StringWriter();
        StringWriter blocks = new StringWriter();
        FileContent.csv(table).writeTo(plain);
        FileContent.csv(table, 3).writeTo(blocks);
        assertThat(blocks.toString()).hasLineCount(rows + 1).isEqualTo(plain.toString());
    }
}
