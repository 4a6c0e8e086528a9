package org.mobigraph.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.mobigraph.epi.internal.RunChannel;
import org.mobigraph.model.Progress;

/**
 * What spark-submit runs. With arguments, it starts that mobigraph command and makes its runs. Without, a command with
 * {@code --master} has started it.
 */
public final class Driver {
    private Driver() {}

    public static void main(String[] args) throws IOException, InterruptedException, URISyntaxException {
        String address = System.getenv(RunChannel.VARIABLE);
        if (address != null) {
            serve(RunChannel.connect(address, Progress.SILENT));
            return;
        }
        Path lib = Path.of(Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("..")
                .normalize();
        if (!Files.exists(lib.resolve("mobigraph.jar"))) {
            System.err.println(
                    "Error: submit mobigraph-spark.jar from its place in mobigraph's lib/spark, in" + " client mode.");
            System.exit(2);
        }
        String heap = System.getenv().getOrDefault("MOBIGRAPH_HEAP", "");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap.isEmpty() ? "-XX:MaxRAMPercentage=50" : "-Xmx" + heap,
                "-jar",
                lib.resolve("mobigraph.jar").toString()));
        command.addAll(List.of(args));
        RunChannel.Started started = RunChannel.start(new ProcessBuilder(command).inheritIO(), Progress.SILENT);
        if (started.channel().isPresent()) {
            serve(started.channel().get());
        }
        System.exit(started.process().waitFor());
    }

    private static void serve(RunChannel channel) throws IOException {
        // Results are records, which Kryo cannot take in every version.
        SparkConf settings = new SparkConf().set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        if (settings.get("spark.app.name", "").equals(Driver.class.getName())) {
            settings.setAppName("mobigraph");
        }
        try (channel;
                JavaSparkContext spark = new JavaSparkContext(settings)) {
            channel.serve(new SparkRuns(spark));
        }
    }
}
