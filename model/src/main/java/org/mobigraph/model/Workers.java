package org.mobigraph.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mobigraph.model.internal.Causes;
import org.mobigraph.model.internal.Checks;

/** How an analysis is run: on how many threads, and who hears of its progress. Neither changes a result. */
public record Workers(int threads, Progress progress) {
    private static final long HEARTBEAT_MILLIS = 200;

    /** More threads than this to a core would each take memory, and gain nothing. */
    private static final int MOST_TO_A_CORE = 8;

    public Workers {
        Checks.positive("‹threads›", threads);
    }

    public static Workers of(int threads) {
        return new Workers(threads, Progress.SILENT);
    }

    public static Workers allCores() {
        return of(Runtime.getRuntime().availableProcessors());
    }

    /** Applies {@code work} to every item, and returns the results in the items' order. */
    public <T, R> List<R> map(String task, List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        inOrder(task, items.size(), index -> work.apply(items.get(index)), results::add);
        return results;
    }

    /**
     * Runs jobs 0 to {@code count} − 1 in parallel and hands their results to {@code sink} in that order, on the
     * calling thread. Only a few results a thread are held at once. Interrupting the caller cancels the rest.
     */
    public <R> void inOrder(String task, int count, IntFunction<R> job, Consumer<R> sink) {
        int used = Math.min(threads, MOST_TO_A_CORE * Runtime.getRuntime().availableProcessors());
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(used, count)), Workers::daemon);
        try {
            Deque<Future<R>> running = new ArrayDeque<>();
            int submitted = 0;
            progress.report(task, 0, count);
            for (int done = 0; done < count; done++) {
                while (submitted < count && running.size() < 4L * used) {
                    int index = submitted++;
                    running.add(pool.submit(() -> job.apply(index)));
                }
                int finished = done;
                sink.accept(await(running.remove(), () -> progress.report(task, finished, count)));
                progress.report(task, done + 1L, count);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "mobigraph-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** The progress hears of a long wait too, so that it can cancel the work by throwing. */
    private static <R> R await(Future<R> future, Runnable heartbeat) {
        while (true) {
            try {
                return future.get(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                heartbeat.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The work was cancelled.");
            } catch (ExecutionException e) {
                throw Causes.rethrown(e);
            }
        }
    }
}
