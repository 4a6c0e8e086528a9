package org.mobigraph.epi.restrictions.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.epi.internal.RandomStreams;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.runs.SirExperiment;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.epi.sir.internal.runs.Steps;

/**
 * A plan's runs against those without it, from the same origins.
 *
 * @param arrivalDay the mean over the people who count; {@code normalDay}, the same without the plan
 * @param days each region's, as a mean over the origins from which it counts
 * @param keptOut the most regions that only the plan keeps an epidemic from
 */
record Score(double arrivalDay, double normalDay, double attackRate, double[] days, int keptOut) {
    /** The full model: by its equations, or drawn. */
    static SirExperiment experiment(Threat threat, int[] origins, boolean deterministic) {
        return new SirExperiment(threat.disease().withDeterministic(deterministic), threat.r0(), origins, false);
    }

    static SirRun solve(Threat threat, Commuters commuters, int origin) {
        return experiment(threat, new int[] {origin}, true)
                .simulator(commuters)
                .apply(RandomStreams.of(threat.options.runs().seed(), 0));
    }

    /** Regions that the epidemic does not reach without the plan are left out. NaN if that leaves none. */
    static Score of(Threat threat, SirRun normal, SirRun planned) {
        double[] days = new double[threat.weights.length];
        double people = 0;
        double late = 0;
        double early = 0;
        int keptOut = 0;
        for (int region = 0; region < days.length; region++) {
            double before = Steps.dayOf(threat.disease(), normal.arrivalStep()[region]);
            boolean reached = planned.arrivalStep()[region] >= 0;
            days[region] = before < 0
                    ? Double.NaN
                    : reached
                            ? Steps.dayOf(threat.disease(), planned.arrivalStep()[region])
                            : Math.max(before, Threat.NEVER);
            if (before >= 0 && threat.weights[region] > 0) {
                people += threat.weights[region];
                late += threat.weights[region] * days[region];
                early += threat.weights[region] * before;
                keptOut += reached ? 0 : 1;
            }
        }
        return new Score(
                late / people,
                early / people,
                planned.everInfected() / threat.commuters.totalPopulation(),
                days,
                keptOut);
    }

    static Score mean(List<Score> scores, double[] shares) {
        ToDoubleFunction<ToDoubleFunction<Score>> mean = value -> {
            int[] known = IntStream.range(0, shares.length)
                    .filter(at -> !Double.isNaN(value.applyAsDouble(scores.get(at))))
                    .toArray();
            return Arrays.stream(known)
                            .mapToDouble(at -> shares[at] * value.applyAsDouble(scores.get(at)))
                            .sum()
                    / Arrays.stream(known).mapToDouble(at -> shares[at]).sum();
        };
        return new Score(
                mean.applyAsDouble(Score::arrivalDay),
                mean.applyAsDouble(Score::normalDay),
                mean.applyAsDouble(Score::attackRate),
                IntStream.range(0, scores.get(0).days.length)
                        .mapToDouble(region -> mean.applyAsDouble(score -> score.days[region]))
                        .toArray(),
                scores.stream().mapToInt(Score::keptOut).max().orElse(0));
    }

    double delay() {
        return arrivalDay - normalDay;
    }
}
