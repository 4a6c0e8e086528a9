package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.BadInputException;

/**
 * Solves the equations by Dormand and Prince's pair of orders 5 and 4, with its dense output (Hairer, Nørsett and
 * Wanner 1993). Every step keeps the number of people, as the method is linear.
 *
 * <p>Commons Math has the method too, but combines its stages entry by entry, which is not vectorised. Days inside a
 * step are interpolated in the census alone, which is far smaller than the state.
 */
final class DormandPrince implements Stepper {
    private static final double[][] STAGES = {
        {1 / 5.0},
        {3 / 40.0, 9 / 40.0},
        {44 / 45.0, -56 / 15.0, 32 / 9.0},
        {19372 / 6561.0, -25360 / 2187.0, 64448 / 6561.0, -212 / 729.0},
        {9017 / 3168.0, -355 / 33.0, 46732 / 5247.0, 49 / 176.0, -5103 / 18656.0},
        {35 / 384.0, 0, 500 / 1113.0, 125 / 192.0, -2187 / 6784.0, 11 / 84.0}
    };
    private static final double[] ERROR = {
        71 / 57600.0, 0, -71 / 16695.0, 71 / 1920.0, -17253 / 339200.0, 22 / 525.0, -1 / 40.0
    };
    private static final double[] DENSE = {
        -12715105075.0 / 11282082432.0,
        0,
        87487479700.0 / 32700410799.0,
        -10690763975.0 / 1880347072.0,
        701980252875.0 / 199316789632.0,
        -1453857185.0 / 822651844.0,
        69997945.0 / 29380423.0
    };
    private static final int LAST = STAGES.length;
    private static final double RELATIVE = 1e-6;

    /** In persons. The first traces in a far region decide when its epidemic comes, so they count too. */
    private static final double ABSOLUTE = 1e-4;

    private static final double SHORTEST_STEP = 1e-5;

    private final Equations equations;
    private final Population now;
    private final Population next;
    private final Population spare;
    private final Population[] slopes = new Population[LAST + 1];
    private double proposed = 0.25;

    DormandPrince(Force force, Population now) {
        this.now = now;
        equations = new Equations(now.disease, force, new double[now.regions]);
        next = now.blank();
        spare = now.blank();
        Arrays.setAll(slopes, stage -> now.blank());
    }

    @Override
    public void advance(int from, int to, Observer observer) {
        equations.rates(now, slopes[0]);
        int due = from - from % observer.stride() + observer.stride();
        for (double time = from; time < to; ) {
            int steps = (int) Math.ceil((to - time) / proposed - 1e-9);
            double step = (to - time) / Math.max(1, steps);
            double error = attempt(step);
            proposed = step * Math.max(0.2, Math.min(5, error >= 0 ? 0.9 * Math.pow(error, -0.2) : 0));
            if (error <= 1) {
                double end = steps <= 1 ? to : time + step;
                due = interpolate(due, time, step, Math.min(end, to - 1), observer);
                for (int row = 0; row < now.rows.length; row++) {
                    System.arraycopy(next.rows[row], 0, now.rows[row], 0, now.rows[row].length);
                }
                Collections.swap(Arrays.asList(slopes), 0, LAST);
                time = end;
            } else if (proposed < SHORTEST_STEP) {
                throw new BadInputException(
                        "The equations could not be solved with rates this high. Lower ‹r0›, or the model's factors.");
            }
        }
        observer.see(to, now.census());
    }

    /** Leaves the step's end in {@link #next}, and gives its root mean square error, in tolerances. */
    private double attempt(double step) {
        for (int stage = 0; stage < LAST; stage++) {
            // The running totals act on nothing, so only the last stage needs them.
            combine(now, step, STAGES[stage], next, stage == LAST - 1 ? now.rows.length : now.people.length);
            equations.rates(next, slopes[stage + 1]);
        }
        combine(null, step, ERROR, spare, now.people.length);
        double squares = 0;
        for (int row = 0; row < now.people.length; row++) {
            double[] errors = spare.people[row];
            double[] values = next.people[row];
            for (int at = 0; at < errors.length; at++) {
                errors[at] /= ABSOLUTE + RELATIVE * Math.abs(values[at]);
            }
            squares += Vectors.dot(errors, errors);
        }
        return Math.sqrt(squares / now.people.length / now.regions);
    }

    private void combine(@Nullable Population start, double step, double[] weights, Population target, int rows) {
        int[] used = IntStream.range(0, weights.length)
                .filter(stage -> weights[stage] != 0)
                .toArray();
        double[][] scaled = {
            Arrays.stream(used).mapToDouble(stage -> step * weights[stage]).toArray()
        };
        double[][] parts = new double[used.length][];
        double[][] sum = new double[1][];
        for (int row = 0; row < rows; row++) {
            sum[0] = target.rows[row];
            if (start == null) {
                Arrays.fill(sum[0], 0);
            } else {
                System.arraycopy(start.rows[row], 0, sum[0], 0, sum[0].length);
            }
            for (int part = 0; part < used.length; part++) {
                parts[part] = slopes[used[part]].rows[row];
            }
            Combinations.add(scaled, parts, sum);
        }
    }

    /** Shows the days that are due up to a time within the step, and gives the next that is. */
    private int interpolate(int due, double time, double step, double until, Observer observer) {
        if (due > until) {
            return due;
        }
        combine(null, step, DENSE, spare, now.rows.length);
        List<Census> known = Stream.of(now, next, slopes[0], slopes[LAST], spare)
                .map(Population::census)
                .toList();
        List<double[][]> rows = known.stream().map(Census::rows).toList();
        int day = due;
        for (; day <= until; day += observer.stride()) {
            double done = (day - time) / step;
            double left = 1 - done;
            double rise = done * done * (3 - 2 * done);
            double[] weights = {
                1 - rise, rise, step * done * left * left, -step * done * done * left, done * done * left * left
            };
            Census census = known.get(0).blank();
            double[][] targets = census.rows();
            for (int row = 0; row < targets.length; row++) {
                for (int part = 0; part < weights.length; part++) {
                    Vectors.addScaled(rows.get(part)[row], weights[part], targets[row]);
                }
            }
            observer.see(day, census);
        }
        return day;
    }
}
