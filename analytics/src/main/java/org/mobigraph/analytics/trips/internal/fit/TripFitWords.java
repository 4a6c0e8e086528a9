package org.mobigraph.analytics.trips.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mobigraph.analytics.trips.LawFit;
import org.mobigraph.model.internal.text.Words;

/** One set's fits, in order of sMAPE, in plain sentences. A law is called the best only if both judges say so. */
public record TripFitWords(List<LawFit> fits) {
    /** Only a model further than this from the least AIC has essentially no support (Burnham and Anderson 2002). */
    private static final double AIC_TIE = 10;

    /** The 0.1 % point of Kolmogorov's distribution, and the least distance worth a word. */
    private static final double KOLMOGOROV = 1.95;

    private static final double VISIBLE_KS = 0.05;

    private LawFit byAic() {
        return Collections.min(fits, Comparator.comparingDouble(LawFit::aic));
    }

    /** The first by sMAPE, unless the likelihood speaks against it: a sample is mostly bulk. */
    public static LawFit toSample(List<LawFit> fits) {
        LawFit byAic = new TripFitWords(fits).byAic();
        return fits.get(0).aic() - byAic.aic() <= AIC_TIE ? fits.get(0) : byAic;
    }

    public List<String> findings() {
        LawFit first = fits.get(0);
        LawFit likeliest = byAic();
        String start = first.week().isEmpty() ? "The" : "For " + first.week() + ", the";
        List<String> tied = fits.stream()
                .filter(fit -> fit.law() != likeliest.law() && fit.aic() - likeliest.aic() <= AIC_TIE)
                .map(fit -> "'" + fit.law() + "'")
                .toList();
        String ties = tied.isEmpty()
                ? ""
                : " By AIC, these trips cannot tell '" + likeliest.law() + "' from " + Words.all(tied) + ".";
        String verdict;
        if (fits.size() == 1) {
            verdict = start + " law is " + scores(first) + ".";
        } else if (first.law() == likeliest.law()) {
            verdict = start + (tied.isEmpty() ? " best" : " leading") + " law by both sMAPE and AIC is " + scores(first)
                    + ". Next by sMAPE is '" + fits.get(1).law() + "' with "
                    + Words.rounded(fits.get(1).smape()) + "." + ties;
        } else {
            verdict = start + " two judges disagree. First by AIC, which follows the bulk of the trips, is "
                    + scores(likeliest)
                    + ". First by sMAPE, which weighs the far tail, is " + scores(first) + "; its AIC is higher by "
                    + Words.rounded(first.aic() - likeliest.aic()) + "." + ties;
        }

        return List.of(
                verdict
                        + (noneIsClose()
                                ? " No fitted curve follows the data closely: each is off"
                                        + " by " + Words.percent(leastKs())
                                        + " of the trips or more at some length."
                                : ""),
                "The fit is to " + Words.count(Math.round(first.trips()), "trip")
                        + (Math.round(first.effectiveTrips()) == Math.round(first.trips())
                                ? ""
                                : ", which their weights make worth "
                                        + Words.count(Math.round(first.effectiveTrips()), "independent one") + ",")
                        + " and is scored from " + Words.rounded(first.range().minKm(), 4) + " to "
                        + Words.rounded(first.range().maxKm(), 4)
                        + " km, with a diameter of "
                        + Words.rounded(first.range().diameterKm(), 4) + " km.");
    }

    /** The same verdict without its scores. */
    public String plainly() {
        LawFit first = fits.get(0);
        LawFit likeliest = byAic();
        long tied = fits.stream()
                        .filter(fit -> fit.aic() - likeliest.aic() <= AIC_TIE)
                        .count()
                - 1;
        return (first.week().isEmpty() ? "Of " : "For " + first.week() + ", of ") + Words.count(fits.size(), "law")
                + " of trip length, '" + likeliest.law() + "' is nearest to "
                + (first.law() == likeliest.law()
                        ? "both the common trips and the rare long ones"
                        : "the common trips, and '" + first.law() + "' to the rare long ones")
                + (tied > 0
                        ? ", though " + Words.count(tied, "other fits", "others fit") + " the common trips as well"
                        : "")
                + (noneIsClose() ? "; none follows the data closely." : ".");
    }

    private double leastKs() {
        return fits.stream().mapToDouble(LawFit::ks).min().orElseThrow();
    }

    private boolean noneIsClose() {
        return leastKs()
                > Math.max(VISIBLE_KS, KOLMOGOROV / Math.sqrt(fits.get(0).effectiveTrips()));
    }

    private static String scores(LawFit fit) {
        return "'" + fit.law() + "' (" + parameters(fit) + "), with an sMAPE of " + Words.rounded(fit.smape())
                + " and a KS distance of " + Words.rounded(fit.ks(), 2);
    }

    static String parameters(LawFit fit) {
        return Words.all(fit.estimates().stream()
                .map(each -> each.bound().name() + " " + Words.rounded(each.value(), 4)
                        + (Double.isNaN(each.low())
                                ? ""
                                : " (" + Words.rounded(each.low()) + " to " + Words.rounded(each.high()) + ")"))
                .toList());
    }
}
