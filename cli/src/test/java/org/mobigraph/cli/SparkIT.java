package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.epi.compartments.CompartmentModel;

/**
 * The packaged product on a standalone master with two worker processes, all on loopback. Runs with {@code -Pspark}.
 */
@Timeout(300)
class SparkIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path LIB = Path.of("target/lib").toAbsolutePath();
    private static final List<Process> DAEMONS = new ArrayList<>();

    @TempDir
    static Path home;

    private static String master;
    private static Path smallStore;

    /** A Spark home from Spark's own jars. Its two scripts stand for those of a download, and use the same launcher. */
    @BeforeAll
    static void startCluster() throws Exception {
        smallStore = Stores.small().store();
        Files.createSymbolicLink(
                home.resolve("jars"), Path.of("../spark/target/spark-jars").toAbsolutePath());
        Files.createDirectories(home.resolve("bin"));
        Files.createDirectories(home.resolve("conf"));
        script(
                "spark-class",
                "mapfile -d '' words < <(\"" + JAVA
                        + "\" -cp \"$SPARK_HOME/jars/*\" org.apache.spark.launcher.Main \"$@\" | tail -c +3);"
                        + " exec \"${words[@]}\"");
        script("spark-submit", "exec \"$SPARK_HOME/bin/spark-class\" org.apache.spark.deploy.SparkSubmit \"$@\"");
        Files.writeString(
                home.resolve("conf/spark-defaults.conf"),
                "spark.executor.memory 512m\nspark.driver.host 127.0.0.1\nspark.ui.enabled false\n");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = "spark://127.0.0.1:" + port;
        DAEMONS.add(start(
                "master",
                home + "/bin/spark-class",
                "org.apache.spark.deploy.master.Master --host 127.0.0.1 --webui-port 0 --port " + port));
        await("master.err", "elected leader", DAEMONS.get(0));
        for (String worker : List.of("first", "second")) {
            DAEMONS.add(start(
                    worker,
                    home + "/bin/spark-class",
                    "org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --webui-port 0 --cores 1 --memory"
                            + " 1g --work-dir "
                            + worker + " " + master));
        }
        await("first.err", "Successfully registered", DAEMONS.get(1));
        await("second.err", "Successfully registered", DAEMONS.get(2));
    }

    @AfterAll
    static void stopCluster() throws IOException {
        DAEMONS.forEach(SparkIT::kill);
        Files.delete(home.resolve("jars"));
    }

    private static void kill(Process process) {
        List<ProcessHandle> executors = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        executors.forEach(ProcessHandle::destroyForcibly);
    }

    private static void script(String name, String text) throws IOException {
        assertThat(Files.writeString(home.resolve("bin").resolve(name), "#!/usr/bin/env bash\n" + text + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private static Process start(String name, String program, String words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(words.split(" ")))
                        .map(word -> word.replace("LIB", LIB.toString()))
                        .toList())
                .directory(home.toFile())
                .redirectOutput(home.resolve(name + ".out").toFile())
                .redirectError(home.resolve(name + ".err").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_DAEMON_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false",
                        "MOBIGRAPH_DB",
                        smallStore.toString()));
        return builder.start();
    }

    private static void await(String log, String text, Process writer) throws Exception {
        while (!Pattern.compile(text)
                .matcher(Files.readString(home.resolve(log)))
                .find()) {
            assertThat(writer.isAlive()).as(Files.readString(home.resolve(log))).isTrue();
            Thread.sleep(20);
        }
    }

    private static void assertSameAsLocal(String name, Process process, String command) throws Exception {
        int status = process.waitFor();
        assertThat(status).as(Files.readString(home.resolve(name + ".err"))).isZero();
        assertThat(home.resolve(name + ".out"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Stores.small().ok(command).out());
    }

    /** One worker is left afterwards, which is enough for the other test. */
    @Test
    void throughSparkSubmitWithAWorkerKilled() throws Exception {
        String command = "percolate city --theta 2e-6,4e-6 --runs 30000 --table runs --format csv";
        Process submit = start(
                "percolate",
                home + "/bin/spark-submit",
                "--master " + master + " LIB/spark/mobigraph-spark.jar " + command);
        await("percolate.err", "Finished task.*executor 0", submit);
        await("percolate.err", "Finished task.*executor 1", submit);
        kill(DAEMONS.get(2));
        assertSameAsLocal("percolate", submit, command);
        assertThat(home.resolve("percolate.err")).content().containsPattern("(?s)Lost executor.*Finished task");
    }

    @Test
    void withMaster() throws Exception {
        String command =
                "sir country --week 2020-W13 --reference 2020-W09 --scenario baseline,isolation --r0 2,3 --runs"
                        + " 10 --format csv";
        assertSameAsLocal(
                "sir", start("sir", JAVA, "-jar LIB/mobigraph.jar " + command + " --master " + master), command);
        assertThat(home.resolve("master.err")).content().contains("Registered app mobigraph");
        assertThat(Path.of(Files.readString(home.resolve("sir.err"))
                        .replaceFirst("(?s).*its log is (\\S+\\.log).*", "$1")))
                .isAbsolute()
                .doesNotExist();
    }

    @Test
    void aModelOfOnesOwn() throws Exception {
        Path model = Files.writeString(
                home.resolve("model.json"),
                CompartmentModel.presetText("seirh")
                        .replace("\"days\": 5", "\"days\": {\"range\": [4, 6]}")
                        .replace("[]", "[{\"trigger\": {\"above\": 50}, \"travel\": 0.5}]"));
        String command =
                "simulate country --week 2020-W09 --days 60 --runs 6 --table curves --format csv --model " + model;
        assertSameAsLocal(
                "simulate",
                start("simulate", JAVA, "-jar LIB/mobigraph.jar " + command + " --master " + master),
                command);
    }
}
