package org.mobigraph.epi.compartments.internal.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.internal.likelihood.CountFit;
import org.mobigraph.epi.internal.likelihood.Optimum;
import org.mobigraph.epi.internal.likelihood.Profile;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.RowLists;

/**
 * The best of several searches, with each free parameter's interval.
 *
 * @param optima where each search ended
 * @param ends by parameter, the lower and the upper end as the search sees them; none for one that is fixed
 */
record Estimates(Optimum best, List<Optimum> optima, List<List<Profile.End>> ends) {
    /** Likelihoods that differ by less are those of one optimum. */
    static final double SAME = 0.01;

    private static final int MOST_RESTARTS = 3;

    static Estimates of(CountFit fit, List<double[]> starts, Workers workers) {
        List<Optimum> optima = new ArrayList<>(workers.map("Fitting", starts, fit::from));
        for (int round = 0; ; round++) {
            Optimum best = Collections.max(optima, Optimum.BY_LIKELIHOOD);
            Estimates estimates = new Estimates(best, List.copyOf(optima), ends(fit, best, optima, workers));
            Optimum highest = estimates.plausible().max(Optimum.BY_LIKELIHOOD).orElseThrow();
            // A profile can come upon a better optimum than any start did.
            if (round == MOST_RESTARTS || highest.logLikelihood() < best.logLikelihood() + SAME) {
                return estimates;
            }
            optima.add(fit.from(highest.values()));
        }
    }

    /** Each profile starts from the outermost optimum that is admitted, so that an interval spans them all. */
    private static List<List<Profile.End>> ends(CountFit fit, Optimum best, List<Optimum> optima, Workers workers) {
        Profile profile = new Profile(fit, best);
        List<Integer> free = IntStream.range(0, best.values().length)
                .filter(fit::isFree)
                .boxed()
                .toList();
        List<Profile.End> ends = workers.map("Intervals", RowLists.indices(2 * free.size()), job -> {
            int parameter = free.get(job / 2);
            int side = job % 2 == 0 ? -1 : 1;
            return profile.end(
                    optima.stream()
                            .filter(profile::admits)
                            .max(Comparator.comparingDouble(optimum -> side * optimum.values()[parameter]))
                            .orElse(best),
                    parameter,
                    side);
        });
        return IntStream.range(0, best.values().length)
                .map(free::indexOf)
                .mapToObj(at -> at < 0 ? List.<Profile.End>of() : ends.subList(2 * at, 2 * at + 2))
                .toList();
    }

    /** The best values, and those at the ends of all intervals. */
    Stream<Optimum> plausible() {
        return Stream.concat(
                Stream.of(best), ends.stream().flatMap(List::stream).map(Profile.End::point));
    }

    long agreeing() {
        return optima.stream()
                .filter(optimum -> optimum.logLikelihood() > best.logLikelihood() - SAME)
                .count();
    }
}
