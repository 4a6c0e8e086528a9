package org.mobigraph.epi.spread.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.spread.SpreadNetwork;
import org.mobigraph.model.internal.text.Words;

/**
 * The findings of {@link Spread}. One network beats another only if its AIC is clearly lower, and steadily so over the
 * weeks.
 */
public record SpreadWords(SpreadStudy study) {
    /** About the 5 % level for a term that is tested at its boundary, with a power that only then has a meaning. */
    private static final double CLEAR_AIC = 4;

    private static final int FEWEST_WEEKS = 3;

    private Optional<SpreadFit> best(SpreadNetwork... networks) {
        return study.fits.stream()
                .filter(fit -> List.of(networks).contains(fit.network()))
                .min(Comparator.comparingDouble(SpreadFit::aic));
    }

    /** Regions err together within a week, so the weeks are the units of a one-sided t-test. */
    private boolean beats(SpreadFit one, SpreadFit other) {
        int weeks = study.steps.count();
        Mean gain = Mean.of(IntStream.range(0, weeks).mapToDouble(step -> one.weekly()[step] - other.weekly()[step]));
        return other.aic() - one.aic() > CLEAR_AIC
                && weeks >= FEWEST_WEEKS
                && gain.value()
                        > gain.error() * new TDistribution(null, weeks - 1.0, 1e-9).inverseCumulativeProbability(0.95);
    }

    private String lead(SpreadFit one, SpreadFit other) {
        boolean first = one.aic() <= other.aic();
        SpreadFit better = first ? one : other;
        SpreadFit worse = first ? other : one;
        return "'" + better.network() + "' has an AIC " + Words.fixed(worse.aic() - better.aic(), 1)
                + " below that of '" + worse.network() + "', and fits better in "
                + IntStream.range(0, study.steps.count())
                        .filter(step -> better.weekly()[step] > worse.weekly()[step] + 1e-6)
                        .count()
                + " of " + Words.count(study.steps.count(), "week");
    }

    public List<String> findings() {
        Optional<SpreadFit> flows = best(SpreadNetwork.FLOWS, SpreadNetwork.FLOWS_POWER);
        Optional<SpreadFit> linked = best(SpreadNetwork.FLOWS, SpreadNetwork.FLOWS_POWER, SpreadNetwork.GRAVITY);
        Optional<SpreadFit> none = best(SpreadNetwork.NONE);
        boolean shown = none.isEmpty() || linked.isEmpty() || beats(linked.get(), none.get());
        List<String> findings = new ArrayList<>();
        none.ifPresent(alone -> linked.ifPresent(network -> findings.add((shown
                        ? "Other regions' cases help to explain where the next week's appear: "
                        : "These cases do not show that other regions' cases matter for where the next week's appear"
                                + (study.steps.count() < FEWEST_WEEKS ? ", as there are too few weeks: " : ": "))
                + lead(network, alone) + ".")));
        best(SpreadNetwork.GRAVITY)
                .ifPresent(gravity -> flows.ifPresent(measured -> findings.add(againstDistance(measured, gravity))));
        SpreadFit best = study.best;
        findings.add("With '" + best.network() + "', " + share(best, SpreadModel.LOCAL)
                + " of the expected cases are local, "
                + (best.couplings().isEmpty() ? "" : share(best, SpreadModel.IMPORTED) + " imported, ") + "and "
                + share(best, SpreadModel.BACKGROUND) + " background.");
        if (shown) {
            study.sources().routes().stream()
                    .findFirst()
                    .ifPresent(route -> findings.add("Its largest route runs from "
                            + study.regions().get(route.origin()).name() + " to "
                            + study.regions().get(route.destination()).name() + ", with about "
                            + Words.rounded(route.cases(), 2) + " cases."));
        }
        findings.add("These shares are a statistical attribution, not traced infections. Neighbours that test or report"
                + " alike look like spread between them, and the intervals take the model as right.");
        findings.addAll(study.options.network().describeWhatIfs("the flows", null));
        return findings;
    }

    private String againstDistance(SpreadFit flows, SpreadFit gravity) {
        return (beats(flows, gravity)
                        ? "Measured flows explain the cases better than distance does: "
                        : "Measured flows explain the cases no better than distance does"
                                + (beats(gravity, flows)
                                        ? ", and in fact worse: "
                                        : ", as far as these weeks can tell: "))
                + lead(flows, gravity) + "."
                + (flows.network() == SpreadNetwork.FLOWS
                        ? ""
                        : best(SpreadNetwork.FLOWS)
                                .filter(plain -> plain.aic() > gravity.aic() + CLEAR_AIC)
                                .map(plain -> " Without a fitted power, " + lead(plain, gravity) + ".")
                                .orElse(""));
    }

    private static String share(SpreadFit fit, int term) {
        return Words.percent(fit.share(term)) + " (" + Words.fixed(100 * fit.share(term, -1), 0) + " to "
                + Words.fixed(100 * fit.share(term, 1), 0) + ")";
    }
}
