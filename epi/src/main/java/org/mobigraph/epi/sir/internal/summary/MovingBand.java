package org.mobigraph.epi.sir.internal.summary;

import java.util.stream.IntStream;
import org.mobigraph.epi.Band;

/**
 * The band of some runs' values that change a little from day to day. It keeps yesterday's order, which is nearly
 * today's.
 */
final class MovingBand {
    /** With more runs, so many change places that sorting afresh is quicker. */
    private static final int MOST_RUNS = 300;

    private final int[] order;
    private final double[] sorted;

    MovingBand(int runs) {
        order = IntStream.range(0, runs).toArray();
        sorted = new double[runs];
    }

    /** Of each run's value. The array may be reordered. */
    Band next(double[] values) {
        if (values.length > MOST_RUNS) {
            return Band.of(values);
        }
        for (int done = 0; done < order.length; done++) {
            int run = order[done];
            double value = values[run];
            int at = done;
            for (; at > 0 && sorted[at - 1] > value; at--) {
                sorted[at] = sorted[at - 1];
                order[at] = order[at - 1];
            }
            sorted[at] = value;
            order[at] = run;
        }
        return Band.of(sorted);
    }
}
