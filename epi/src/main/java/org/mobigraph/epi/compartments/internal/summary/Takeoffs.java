package org.mobigraph.epi.compartments.internal.summary;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.RunResult;
import org.mobigraph.model.internal.text.Words;

/**
 * A scenario's runs in which an epidemic took off. A mean over those and the runs that died out would describe neither.
 *
 * @param runs their places among all runs; every run, if all died out
 */
record Takeoffs(Ensemble ensemble, int[] runs, int diedOut) {
    static Takeoffs of(Ensemble ensemble) {
        int all = ensemble.runs().size();
        int[] alive = IntStream.range(0, all)
                .filter(run -> !ensemble.runs().get(run).aftermath().diedOut())
                .toArray();
        return new Takeoffs(
                ensemble, alive.length == 0 ? IntStream.range(0, all).toArray() : alive, all - alive.length);
    }

    boolean allDiedOut() {
        return diedOut == ensemble.runs().size();
    }

    boolean isMixed() {
        return diedOut > 0 && !allDiedOut();
    }

    /** For each run, 1 if it died out and else 0. */
    double[] deaths() {
        return ensemble.runs().stream()
                .mapToDouble(run -> run.aftermath().diedOut() ? 1 : 0)
                .toArray();
    }

    String shareDiedOut() {
        return Words.wholePercent(diedOut, ensemble.runs().size());
    }

    /** Of values for all runs, those of these. */
    double[] among(double[] byRun) {
        return Arrays.stream(runs).mapToDouble(run -> byRun[run]).toArray();
    }

    double[] each(ToDoubleFunction<RunResult> value) {
        return Arrays.stream(runs)
                .mapToObj(ensemble.runs()::get)
                .mapToDouble(value)
                .toArray();
    }

    double[] each(int row, ToDoubleFunction<RunResult.Outcome> value) {
        return among(ensemble.each(row, value));
    }

    double mean(int row, ToDoubleFunction<RunResult.Outcome> value) {
        return Vectors.sum(each(row, value)) / runs.length;
    }

    /** Whether something holds in most of them. */
    boolean mostly(Predicate<RunResult> test) {
        return 2 * Vectors.sum(each(run -> test.test(run) ? 1 : 0)) > runs.length;
    }
}
