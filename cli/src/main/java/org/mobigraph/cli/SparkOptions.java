package org.mobigraph.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.internal.RunChannel;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Workers;
import picocli.CommandLine.Option;

/** Where an ensemble's runs are made. */
final class SparkOptions {
    @Option(
            names = "--master",
            paramLabel = "URL",
            order = 820,
            description = "Make the runs on Apache Spark, as in spark://host:7077 or yarn.")
    @Nullable
    String master;

    @Option(
            names = "--spark-conf",
            paramLabel = "KEY=VALUE",
            order = 821,
            description = "A setting for spark-submit. May be repeated.")
    List<String> settings = new ArrayList<>();

    <R> R withRunner(Workers workers, Console console, Function<EnsembleRunner, R> analysis) throws IOException {
        Optional<String> driver = console.variable(RunChannel.VARIABLE);
        if (driver.isPresent()) {
            try (RunChannel channel = RunChannel.connect(driver.get(), workers.progress())) {
                return analysis.apply(channel);
            }
        }
        if (master == null) {
            if (!settings.isEmpty()) {
                throw new BadInputException("--spark-conf needs --master.");
            }
            return analysis.apply(EnsembleRunner.on(workers));
        }
        List<String> command = new ArrayList<>(
                List.of(sparkSubmit(console).toString(), "--master", master, "--deploy-mode", "client"));
        settings.forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(driverJar().toString());
        Path log = Files.createTempFile("mobigraph-spark", ".log");
        console.note("Starting Spark. Its log is " + log + ".");
        RunChannel.Started started = RunChannel.start(
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()), workers.progress());
        try (RunChannel channel = started.channel()
                .orElseThrow(() -> new CancellationException(
                        "spark-submit ended before it ran anything; see " + log + ". Spark 4 is needed."))) {
            return analysis.apply(channel);
        } finally {
            // A closed channel ends the driver, which then gives its executors back.
            started.process()
                    .onExit()
                    .completeOnTimeout(started.process(), 20, TimeUnit.SECONDS)
                    .join()
                    .destroy();
        }
    }

    private static Path sparkSubmit(Console console) {
        String name = File.separatorChar == '\\' ? "spark-submit.cmd" : "spark-submit";
        return Stream.concat(
                        console.variable("SPARK_HOME").stream().map(home -> Path.of(home, "bin")),
                        console.variable("PATH").stream()
                                .flatMap(path -> Arrays.stream(path.split(File.pathSeparator, -1)))
                                .map(Path::of))
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--master needs Apache Spark 4, and there is no spark-submit in SPARK_HOME or"
                                + " on the PATH."
                                + " Unpack it from https://spark.apache.org/downloads.html, and point"
                                + " SPARK_HOME to that folder."));
    }

    private static Path driverJar() {
        String library = System.getProperty("java.class.path").split(File.pathSeparator, -1)[0];
        Path jar = Path.of(library).toAbsolutePath().resolveSibling("spark").resolve("mobigraph-spark.jar");
        if (!Files.exists(jar)) {
            throw new BadInputException(
                    "This copy of mobigraph was built without Spark. Build it with 'mvn -Pspark package'.");
        }
        return jar;
    }
}
