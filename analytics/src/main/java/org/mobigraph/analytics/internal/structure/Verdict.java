package org.mobigraph.analytics.internal.structure;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.distribution.TDistribution;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.NetworkMeasures;
import org.mobigraph.analytics.Sides;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.model.internal.text.Words;

/**
 * Whether a change is structure, in words no stronger than the evidence. It is judged by efficiency, which stays
 * comparable when a network falls apart.
 */
public record Verdict(Evidence evidence) {
    private static final Measure JUDGE = Measure.EFFICIENCY;

    public String inWords() {
        Sides<NetworkMeasures> measures = evidence.measures();
        double actual = change(measures, JUDGE, Sides::after);
        double byVolume = change(measures, JUDGE, Sides::rescaled);
        StructuralRatio ratio = evidence.ratio(JUDGE);
        String start = "Efficiency (how well regions are connected) " + Words.movement(actual);
        if (ratio.isOne()) {
            return start
                    + (Math.abs(actual) < 1e-9 ? "." : ", and volume alone explains that.")
                    + (ratio.hasInterval() ? "" : " There is no interval, as " + evidence.whyNoInterval() + ".");
        }
        start += "; with the change in volume alone it " + Words.movement(byVolume) + ".";
        if (!(ratio.value() > 0) || Double.isInfinite(ratio.value())) {
            return start + " One of the two has no link left, so there is no ratio between them.";
        }
        start += " That is " + withInterval(ratio) + " times the rescaled network's";
        if (!ratio.hasInterval()) {
            return start + ". There is no interval, as " + evidence.whyNoInterval()
                    + (evidence.isOneWeek()
                            ? ". The what-if alone makes this difference."
                            : ", so these data cannot tell whether the difference is more than noise.");
        }
        if (!ratio.excludes(1)) {
            return start + ", which noise from day to day can explain: efficiency shows no change beyond volume.";
        }
        double censoringOnly = evidence.censoringOnly(JUDGE);
        String floor = censoringOnly > 0
                ? "the source's floor alone would give " + Words.fixed(censoringOnly, decimals(ratio))
                : "";
        if (!evidence.showsStructure(JUDGE)) {
            return start + ". It is beyond noise, but " + floor + ", so it need not be a change in how people travel.";
        }
        double share = Math.log1p(byVolume) / Math.log1p(actual);
        return start + (floor.isEmpty() ? "" : ", where " + floor)
                + (ratio.error() < 1e-9
                        ? ". Every day gives that same ratio, so the interval is no measure of noise. If the"
                                + " counts are exact, "
                        : ". It is beyond the noise from day to day: ")
                + "the structure changed."
                + (Caveats.moveApart(measures.before(), measures.after())
                        ? " But volume here counts self-flows, which moved against the flow between regions;"
                                + " check this with ‹selfFlows exclude›."
                        : "")
                + (share > 0.005 && share < 0.995
                        ? " On a logarithmic scale, volume alone explains about " + Math.round(100 * share)
                                + " % of the change."
                        : "");
    }

    /**
     * The verdict in two sentences without jargon, no stronger than {@link #inWords} with its cautions.
     *
     * @param weeks of how many this week is the most extreme
     * @param byThreshold whether the difference is mostly the threshold's doing
     */
    public String plainly(int weeks, boolean byThreshold) {
        StructuralRatio ratio = evidence.ratio(JUDGE);
        String start = "How well the regions are connected "
                + Words.movement(change(evidence.measures(), JUDGE, Sides::after));
        if (ratio.isOne()) {
            return start + ", just as the number of trips would have it.";
        }
        double byVolume = change(evidence.measures(), JUDGE, Sides::rescaled);
        start += ", where the change in the number of trips alone would give a " + (byVolume > 0 ? "rise" : "fall")
                + " of " + Words.percent(Math.abs(byVolume)) + ". ";
        if (!(ratio.value() > 0) || Double.isInfinite(ratio.value())) {
            return start + "With no link left in one of the two, no more can be said.";
        }
        if (!ratio.hasInterval()) {
            return start
                    + (evidence.isOneWeek()
                            ? "The what-if alone makes that difference."
                            : "These data cannot tell whether the difference is more than chance.");
        }
        if (!ratio.excludes(1)) {
            return start + "Noise from day to day can explain the difference.";
        }
        String doubt = !evidence.showsStructure(JUDGE)
                ? "the source leaves out small counts"
                : byThreshold
                        ? "weak links are left out"
                        : Caveats.moveApart(
                                        evidence.measures().before(),
                                        evidence.measures().after())
                                ? "the number of trips includes those within regions, which moved the other way"
                                : ratio.error() < 1e-9
                                        ? "every day is alike in these data, so their noise is unknown"
                                        : asMostExtremeOf(weeks).isEmpty()
                                                ? ""
                                                : "this is the most extreme of " + weeks + " weeks";
        return start
                + (doubt.isEmpty()
                        ? "The difference is beyond the noise from day to day, so the pattern of travel"
                                + " changed, and not only its amount."
                        : "The difference need not mean that the pattern of travel changed, as " + doubt + ".");
    }

    /** A caution for the most extreme week of several, if Bonferroni's bound calls for one. */
    public List<String> asMostExtremeOf(int weeks) {
        StructuralRatio ratio = evidence.ratio(JUDGE);
        if (weeks < 2 || !evidence.showsStructure(JUDGE) || !(ratio.error() > 0)) {
            return List.of();
        }
        return standsOutAmong(ratio, weeks)
                ? List.of()
                : List.of("But this is the least connected of " + weeks
                        + " weeks, and among so many a difference of this size can be chance.");
    }

    /**
     * Whether a ratio with an interval differs from 1 even if it is the most extreme of so many, by Bonferroni's bound.
     */
    public static boolean standsOutAmong(StructuralRatio ratio, double rivals) {
        return ratio.excludes(1)
                && (ratio.error() == 0
                        || rivals
                                        * 2
                                        * new TDistribution(null, ratio.days() - 1.0)
                                                .cumulativeProbability(
                                                        -Math.abs(Math.log(ratio.value())) / ratio.error())
                                <= 0.05);
    }

    /** The relative change of a measure from the week before to another side. */
    public static double change(
            Sides<NetworkMeasures> measures, Measure measure, Function<Sides<NetworkMeasures>, NetworkMeasures> side) {
        return side.apply(measures).get(measure) / measures.before().get(measure) - 1;
    }

    /** "0.774 (95 % interval 0.710 to 0.843)", with the digits that it takes to tell the three apart. */
    public static String withInterval(StructuralRatio ratio) {
        int decimals = decimals(ratio);
        return Words.fixed(ratio.value(), decimals)
                + (ratio.hasInterval() && Double.isFinite(ratio.high())
                        ? " (95 % interval " + Words.fixed(ratio.low(), decimals) + " to "
                                + Words.fixed(ratio.high(), decimals) + ")"
                        : "");
    }

    private static int decimals(StructuralRatio ratio) {
        double scale = ratio.error() > 1e-9 ? ratio.value() - ratio.low() : Math.abs(ratio.value() - 1);
        return ratio.isOne() ? 2 : (int) Math.max(2, Math.min(9, 1 - Math.floor(Math.log10(scale))));
    }
}
