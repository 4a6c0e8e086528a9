package org.mobigraph.analytics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.internal.Words;

/** A comparison in plain sentences: what changed, and how much of it volume alone explains. */
final class ComparisonWords {
    private static final double NEGLIGIBLE = 0.02;

    private final Comparison comparison;
    private final Sides<NetworkMeasures> measures;

    ComparisonWords(Comparison comparison) {
        this.comparison = comparison;
        measures = comparison.measures();
    }

    List<String> sentences() {
        CompareOptions options = comparison.options();
        if (measures.before().get(Measure.EDGES) == 0) {
            return List.of(
                    options.before() + " has no link between regions, so there is no structure to compare with.");
        }
        double between =
                measures.after().flowBetweenRegions() / measures.before().flowBetweenRegions() - 1;
        List<String> sentences = new ArrayList<>();
        sentences.add("From " + options.before() + " to " + options.afterName() + ", total flow "
                + Words.movement(change(Measure.TOTAL_FLOW, measures.after()))
                + (options.network().selfFlows() == SelfFlows.EXCLUDE
                        ? ""
                        : " and flow between regions " + Words.movement(between))
                + ". Links went from " + links(measures.before()) + " to " + links(measures.after())
                + "; the change in volume alone would leave "
                + links(measures.rescaled()) + ".");
        sentences.add(verdict());
        if (Double.isFinite(change(Measure.MEAN_PATH_LENGTH, measures.after())
                + change(Measure.MEAN_PATH_LENGTH, measures.rescaled()))) {
            sentences.add(beside(Measure.MEAN_PATH_LENGTH) + " " + beside(Measure.CLUSTERING));
        }
        Sides<Double> rise = comparison.farHalfRise();
        if (Double.isFinite(rise.before() + rise.after())) {
            sentences.add("Over the far half of the distances, path length grows as distance to the power "
                    + String.format(Locale.ROOT, "%.2f before and %.2f after", rise.before(), rise.after())
                    + " (0 is a small world, 1 a lattice).");
        }
        sentences.add("The two networks have " + Words.percent(comparison.commonPart()) + " of their trips in common.");
        return sentences;
    }

    /**
     * Judged by efficiency, which stays comparable when a network falls apart, and on a log scale, as effects multiply.
     */
    private String verdict() {
        double actual = Math.log1p(change(Measure.EFFICIENCY, measures.after()));
        double byVolume = Math.log1p(change(Measure.EFFICIENCY, measures.rescaled()));
        String start = "Efficiency (how well regions are connected) " + Words.movement(Math.expm1(actual));
        if (Double.isInfinite(actual) || Double.isInfinite(byVolume)) {
            return start + ".";
        }
        if (Math.abs(actual - byVolume) < NEGLIGIBLE) {
            return start
                    + (Math.abs(actual) < NEGLIGIBLE
                            ? ": the structure hardly changed."
                            : ", and volume alone explains that.");
        }
        double share = byVolume / actual;
        if (share > 1 || Math.abs(actual) < NEGLIGIBLE) {
            return start + ", although with volume alone it " + Words.movement(Math.expm1(byVolume))
                    + ": the structure changed too.";
        }
        return start
                + (share <= 0
                        ? ". Volume explains none of that: the change is one of structure."
                        : ". Volume alone explains " + Math.round(100 * share)
                                + " % of that; the rest is a change of structure.");
    }

    private String beside(Measure measure) {
        double actual = change(measure, measures.after());
        double byVolume = change(measure, measures.rescaled());
        return Double.isFinite(actual + byVolume)
                ? measure.label() + " " + Words.movement(actual) + " (with volume alone it " + Words.movement(byVolume)
                        + ")."
                : measure.label() + " was 0 before.";
    }

    private double change(Measure measure, NetworkMeasures network) {
        return network.get(measure) / measures.before().get(measure) - 1;
    }

    private static String links(NetworkMeasures network) {
        return Words.rounded(network.get(Measure.EDGES), 15);
    }
}
