package org.mobigraph.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What some tests need from outside the project. Without it they are skipped, unless nothing may be. */
public final class Prerequisites {
    private Prerequisites() {}

    /** A file in the folder of real data and expected values. */
    public static Path shared(String file) {
        Path folder = Path.of(System.getProperty("mobigraph.shared", "../../shared"));
        require(
                Files.isDirectory(folder.resolve("expected")),
                "no real data at " + folder + "; set -Dmobigraph.shared");
        return folder.resolve(file);
    }

    /** The first of these programs that is on the PATH. */
    public static Path program(String... names) {
        Optional<Path> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow();
    }

    public static void require(boolean met, String lack) {
        if (!met) {
            assertThat(Boolean.getBoolean("mobigraph.skipNothing")).as(lack).isFalse();
            System.err.println("Skipped: " + lack);
            Assumptions.abort(lack);
        }
    }
}
