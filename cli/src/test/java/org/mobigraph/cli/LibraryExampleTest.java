package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    @Test
    void theExampleRunsWithoutNeo4j(@TempDir Path folder) throws Exception {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.replace('\\', '/')
                        .matches(".*/((model|analytics|epi)/target/|jgrapht|jheaps|commons-(math3|rng)|jspecify).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                Markdown.blocks("library.md", "java").get(0));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        source.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = java.inputReader().lines().toList();
        assertThat(java.waitFor()).as("%s", lines).isZero();
        assertThat(Double.parseDouble(lines.get(lines.size() - 2))).isCloseTo(1 / 2500.0, within(1e-15));
        assertThat(Double.parseDouble(lines.get(lines.size() - 1))).isCloseTo(0.94, within(0.005));
    }
}
