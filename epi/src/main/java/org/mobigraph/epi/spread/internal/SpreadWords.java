package org.mobigraph.epi.spread.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.spread.SpreadNetwork;
import org.mobigraph.model.internal.text.Words;

/** The findings of {@link Spread}. */
public record SpreadWords(SpreadStudy study) {

    private Optional<SpreadFit> best(SpreadNetwork... networks) {
        return study.fits.stream()
                .filter(fit -> List.of(networks).contains(fit.network()))
                .min(Comparator.comparingDouble(SpreadFit::aic));
    }

    private String lead(SpreadFit one, SpreadFit other) {
        boolean first = one.aic() <= other.aic();
        SpreadFit better = first ? one : other;
        SpreadFit worse = first ? other : one;
        return "'" + better.network() + "' has an AIC " + Words.fixed(worse.aic() - better.aic(), 1)
                + " below that of '" + worse.network() + "', and fits better in "
                + gained(better.weeklyGains(worse), "week") + " and " + gained(better.regionalGains(worse), "region");
    }

    private static String gained(double[] gains, String unit) {
        return Arrays.stream(gains).filter(gain -> gain > 1e-6).count() + " of " + Words.count(gains.length, unit);
    }

    public List<String> findings() {
        Optional<SpreadFit> flows = best(SpreadNetwork.FLOWS, SpreadNetwork.FLOWS_POWER);
        Optional<SpreadFit> linked = best(SpreadNetwork.FLOWS, SpreadNetwork.FLOWS_POWER, SpreadNetwork.GRAVITY);
        boolean shown = !study.supported.isEmpty();
        List<String> findings = new ArrayList<>();
        linked.ifPresent(network -> findings.add(
                shown
                        ? help()
                        : "These cases do not show that other regions' cases matter for where the next week's appear"
                                + whyNot(network)));
        if (shown) {
            best(SpreadNetwork.GRAVITY)
                    .ifPresent(
                            gravity -> flows.ifPresent(measured -> findings.add(againstDistance(measured, gravity))));
        }
        SpreadFit best = shown ? study.best : study.alone;
        findings.add("With '" + best.network() + "', " + share(best, SpreadModel.LOCAL)
                + " of the expected cases are local, "
                + (shown ? share(best, SpreadModel.IMPORTED) + " imported, " : "") + "and "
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

    private String help() {
        long tried = study.fits.stream()
                .filter(fit -> fit.network() != SpreadNetwork.NONE)
                .count();
        boolean firm = study.fits.stream().anyMatch(fit -> fit.beats(study.alone, tried));
        return "Other regions' cases " + (firm ? "" : "may ") + "help to explain where the next week's appear: "
                + lead(study.best, study.alone)
                + (firm ? "." : "; but among " + tried + " networks, one can do so by chance.");
    }

    private String whyNot(SpreadFit network) {
        if (study.steps.count() < SpreadFit.FEWEST_WEEKS) {
            return ", as there are too few weeks: " + lead(network, study.alone) + ".";
        }
        return ": " + lead(network, study.alone)
                + (study.alone.aic() - network.aic() > SpreadFit.CLEAR_AIC
                        ? ", but that gain is not steady over both."
                        : ".");
    }

    private String againstDistance(SpreadFit flows, SpreadFit gravity) {
        return (flows.beats(gravity)
                        ? "Measured flows explain the cases better than distance does: "
                        : "Measured flows explain the cases no better than distance does"
                                + (gravity.beats(flows)
                                        ? ", and in fact worse: "
                                        : ", as far as these weeks can tell: "))
                + lead(flows, gravity) + "."
                + (flows.network() == SpreadNetwork.FLOWS
                        ? ""
                        : best(SpreadNetwork.FLOWS)
                                .filter(plain -> plain.aic() > gravity.aic() + SpreadFit.CLEAR_AIC)
                                .map(plain -> " Without a fitted power, " + lead(plain, gravity) + ".")
                                .orElse(""));
    }

    private static String share(SpreadFit fit, int term) {
        return Words.percent(fit.share(term)) + " (" + Words.fixed(100 * fit.share(term, -1), 0) + " to "
                + Words.fixed(100 * fit.share(term, 1), 0) + ")";
    }
}
