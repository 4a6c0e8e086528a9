package org.mobigraph.epi.internal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Experiment;
import org.mobigraph.epi.Runs;
import org.mobigraph.model.Progress;
import org.mobigraph.model.internal.Folders;

/**
 * Carries an ensemble's runs between the command and a Spark driver, which cannot share a class path. Whichever starts
 * the other listens, on a socket file in a folder that only the user can enter.
 */
public final class RunChannel implements EnsembleRunner, Closeable {
    /** The environment variable that tells the process that was started where to connect. */
    public static final String VARIABLE = "MOBIGRAPH_RUN_CHANNEL";

    private static final int BUFFER = 1 << 16;

    private final SocketChannel socket;
    private final Progress progress;
    private final ObjectOutputStream out;
    private final ObjectInputStream in;
    private @Nullable Serializable projection;

    /**
     * Makes runs from the first on, as many as suits it. The projection is the same object for as long as it is the
     * same.
     */
    public interface Server {
        List<? extends Serializable> run(
                Serializable projection, Experiment<Serializable, Serializable> experiment, Runs runs);
    }

    /** Without a projection, the last one applies. */
    private record Request(@Nullable Serializable projection, Experiment<?, ?> experiment, Runs runs)
            implements Serializable {}

    private record Reply(
            List<? extends Serializable> results, @Nullable String failure) implements Serializable {}

    private RunChannel(SocketChannel socket, Progress progress) throws IOException {
        this.socket = socket;
        this.progress = progress;
        out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(socket), BUFFER));
        out.flush();
        in = new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(socket), BUFFER));
    }

    public static RunChannel connect(String address, Progress progress) throws IOException {
        return new RunChannel(SocketChannel.open(UnixDomainSocketAddress.of(address)), progress);
    }

    /** A process, and the channel to it; none if it ended without connecting. */
    public record Started(Process process, Optional<RunChannel> channel) {}

    public static Started start(ProcessBuilder other, Progress progress) throws IOException {
        Path folder = Files.createTempDirectory("mobigraph");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(folder.resolve("runs"))).configureBlocking(false);
            other.environment().put(VARIABLE, folder.resolve("runs").toString());
            Process process = other.start();
            SocketChannel socket = server.accept();
            while (socket == null && !process.waitFor(20, TimeUnit.MILLISECONDS)) {
                socket = server.accept();
            }
            return new Started(
                    process, socket == null ? Optional.empty() : Optional.of(new RunChannel(socket, progress)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(
                    "Interrupted while waiting for " + other.command().get(0), e);
        } finally {
            Folders.delete(folder);
        }
    }

    @Override
    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    public <P extends Serializable, R extends Serializable> void run(
            String task, P wanted, Experiment<P, R> experiment, Runs runs, Consumer<R> sink) {
        try {
            for (int done = 0; done < runs.count(); ) {
                progress.report(task, done, runs.count());
                send(new Request(
                        wanted == projection ? null : wanted,
                        experiment,
                        new Runs(runs.seed(), runs.first() + done, runs.count() - done)));
                projection = wanted;
                Reply reply = (Reply) receive();
                if (reply.failure != null) {
                    throw new CancellationException("Spark stopped the runs: " + reply.failure);
                }
                reply.results.forEach(result -> sink.accept((R) result));
                done += reply.results.size();
            }
            progress.report(task, runs.count(), runs.count());
        } catch (IOException e) {
            throw new UncheckedIOException("Spark's driver ended early. It may need more spark.driver.memory.", e);
        }
    }

    /** Answers until the other side closes the channel. */
    @SuppressWarnings("unchecked")
    public void serve(Server server) throws IOException {
        while (true) {
            Request request;
            try {
                request = (Request) receive();
            } catch (EOFException closed) {
                return;
            }
            projection = request.projection != null ? request.projection : requireNonNull(projection);
            Reply reply;
            try {
                reply = new Reply(
                        server.run(
                                projection, (Experiment<Serializable, Serializable>) request.experiment, request.runs),
                        null);
            } catch (Exception e) {
                // Spark throws checked exceptions without declaring them.
                reply = new Reply(
                        List.of(),
                        Objects.toString(e.getMessage(), e.toString())
                                .lines()
                                .findFirst()
                                .orElse(""));
            }
            send(reply);
        }
    }

    private void send(Serializable message) throws IOException {
        out.writeObject(message);
        out.reset();
        out.flush();
    }

    private Object receive() throws IOException {
        try {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("mobigraph and its Spark jar are of different builds.", e);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
