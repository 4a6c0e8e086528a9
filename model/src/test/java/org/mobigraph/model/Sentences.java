package org.mobigraph.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Tests each sentence of a result on data where it is true, and on data where it must not appear. */
public final class Sentences {
    private final Map<String, String> said = new LinkedHashMap<>();

    public Sentences on(String data, Result result) {
        said.put(
                data,
                Stream.of(result.summary(), result.findings(), result.warnings())
                        .flatMap(List::stream)
                        .distinct()
                        .collect(Collectors.joining("\n")));

        assertThat(said.get(data)).doesNotContain("NaN", "Infinity", "null");
        return this;
    }

    /** Each line has the data where it is true, the data where it is not, and the words; "…" skips some. */
    public Stream<DynamicTest> check(String table) {
        return table.lines()
                .map(line -> line.split(" +", 3))
                .map(row -> DynamicTest.dynamicTest(row[2], () -> {
                    String words =
                            Stream.of(row[2].split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
                    assertThat(said.get(row[0])).as(row[0]).containsPattern(words);
                    assertThat(said.get(row[1])).as(row[1]).doesNotContainPattern(words);
                }));
    }
}
