package org.mobigraph.epi;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.internal.RandomStreams;

/**
 * One setting of a random model, to be run many times on a projection. It is small and is sent with every task; the
 * projection may be large and is sent once.
 */
public interface Experiment<P extends Serializable, R extends Serializable> extends Serializable {
    /** Makes one run from the given stream, and from nothing else that varies. It serves one thread. */
    Function<UniformRandomProvider, R> simulator(P projection);

    /** How many runs are worth a task of their own on a thread. */
    int runsPerTask();

    /**
     * Runs {@code first} to below {@code end}. Run <i>k</i> draws from a stream that the seed and <i>k</i> alone
     * decide.
     */
    default List<R> run(P projection, long seed, int first, int end) {
        Function<UniformRandomProvider, R> simulator = simulator(projection);
        List<R> results = new ArrayList<>();
        for (int run = first; run < end; run++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The runs were cancelled.");
            }
            results.add(simulator.apply(RandomStreams.of(seed, run)));
        }
        return results;
    }
}
