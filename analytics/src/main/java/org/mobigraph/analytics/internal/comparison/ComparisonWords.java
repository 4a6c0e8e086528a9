package org.mobigraph.analytics.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.NetworkMeasures;
import org.mobigraph.analytics.Sides;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.analytics.internal.structure.Verdict;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.internal.text.Words;

/**
 * A comparison in plain sentences: what changed, and how much of it volume, noise, the source and the threshold
 * explain.
 *
 * @param whole the three networks with no threshold
 * @param unthresholded their measures
 */
public record ComparisonWords(
        Comparison comparison,
        Evidence evidence,
        Sides<PathsByDistance> paths,
        Sides<FlowNetwork> whole,
        Sides<NetworkMeasures> unthresholded) {
    private static final double VISIBLE_CHANGE = 0.005;

    /** For a week after that is the most extreme of so many. */
    public List<String> findings(int weeks) {
        CompareOptions options = comparison.options();
        Sides<NetworkMeasures> measures = evidence.measures();
        if (measures.before().get(Measure.EDGES) == 0) {
            return List.of(
                    options.before() + " has no link between regions, so there is no structure to compare with.");
        }
        double total = totalChange();
        double between = changeBetweenRegions();
        List<String> sentences = new ArrayList<>();
        sentences.add("From " + options.before() + " to " + options.afterName() + ", total flow "
                + Words.movement(total)
                + (options.network().selfFlows() == SelfFlows.EXCLUDE
                        ? ""
                        : " and flow between regions " + Words.movement(between))
                + (Math.abs(Verdict.change(measures, Measure.TOTAL_FLOW, Sides::after) - total) < VISIBLE_CHANGE
                        ? ""
                        : ", counting the links below the threshold too")
                + ". Links went from " + links(measures.before()) + " to " + links(measures.after())
                + "; the change in volume alone would leave " + links(measures.rescaled()) + ".");
        sentences.add(new Verdict(evidence).inWords() + ratioByThreshold(Measure.EFFICIENCY));
        sentences.addAll(new Verdict(evidence).asMostExtremeOf(weeks));
        if (measures.after().get(Measure.EDGES) > 0) {
            sentences.add(turnover());
        }
        sentences.addAll(beside(Measure.MEAN_PATH_LENGTH));
        sentences.addAll(beside(Measure.CLUSTERING));
        sentences.addAll(farHalf());
        return sentences;
    }

    /** The same in three sentences without jargon. */
    public List<String> summary(int weeks) {
        CompareOptions options = comparison.options();
        if (evidence.measures().before().get(Measure.EDGES) == 0) {
            return findings(weeks);
        }
        String whatIf = options.network().whatIfText();
        double total = totalChange();
        double between = changeBetweenRegions();
        return List.of(
                (evidence.isOneWeek() && !whatIf.isEmpty()
                                ? "With " + whatIf
                                : "From " + options.before() + " to " + options.afterName())
                        + (Math.abs(total - between) < VISIBLE_CHANGE
                                ? ", trips between regions "
                                : ", all trips " + Words.movement(total) + ", and those between regions ")
                        + Words.movement(between) + ".",
                new Verdict(evidence)
                        .plainly(weeks, !ratioByThreshold(Measure.EFFICIENCY).isEmpty()));
    }

    private double totalChange() {
        return whole.after().totalFlow() / whole.before().totalFlow() - 1;
    }

    private double changeBetweenRegions() {
        return whole.after().flowBetweenRegions() / whole.before().flowBetweenRegions() - 1;
    }

    private String ratioByThreshold(Measure measure) {
        double without =
                unthresholded.after().get(measure) / unthresholded.rescaled().get(measure);
        StructuralRatio ratio = evidence.ratio(measure);
        return (ratio.excludes(1) || !ratio.hasInterval()) && isThresholdsDoing(ratio.value() - 1, without - 1)
                ? " But that difference is mostly the threshold's doing: with no threshold, the ratio is "
                        + Words.fixed(without, 3) + "."
                : "";
    }

    /** Whether under half of a change is left without the threshold. */
    private static boolean isThresholdsDoing(double change, double without) {
        return Double.isFinite(without)
                && Math.abs(change) >= VISIBLE_CHANGE
                && Math.log1p(without) / Math.log1p(change) < 0.5;
    }

    /** A measure can stay the same on a network that was wholly rewired, so the links are compared too. */
    private String turnover() {
        double common = FlowChanges.commonPart(whole.after(), whole.rescaled());
        double raw = FlowChanges.commonPart(whole.after(), whole.before());
        return common == 0
                ? "The links are all new: the two weeks have no trip in common."
                : "The two weeks have " + Words.percent(raw) + " of their trips in common"
                        + (Math.abs(common - raw) < VISIBLE_CHANGE
                                ? "."
                                : ", and " + Words.percent(common) + " once their volumes are made equal.");
    }

    private List<String> beside(Measure measure) {
        Sides<NetworkMeasures> measures = evidence.measures();
        double actual = Verdict.change(measures, measure, Sides::after);
        double byVolume = Verdict.change(measures, measure, Sides::rescaled);
        if (!Double.isFinite(actual + byVolume)) {
            return List.of();
        }
        StructuralRatio ratio = evidence.ratio(measure);
        double without = Verdict.change(unthresholded, measure, Sides::after);
        boolean samePairs = measures.after().get(Measure.REACHABLE_SHARE)
                == measures.before().get(Measure.REACHABLE_SHARE);
        return List.of(measure.label()
                + (measure == Measure.MEAN_PATH_LENGTH && !samePairs
                        ? ", over the pairs that each week connects, "
                        : " ")
                + Words.movement(actual) + "; with volume alone it " + Words.movement(byVolume)
                + (ratio.isOne() || !ratio.hasInterval()
                        ? "."
                        : ", a ratio of " + Verdict.withInterval(ratio)
                                + (ratio.excludes(1) ? byFloor(measure) : ", which noise can explain."))
                + (!ratioByThreshold(measure).isEmpty() || !isThresholdsDoing(actual, without)
                        ? ratioByThreshold(measure)
                        : " The change is " + (without * actual > 0 ? "mostly " : "")
                                + "the threshold's doing: with no threshold, it " + Words.movement(without) + "."));
    }

    /** The interval is that of the counts as published, so what the floor does stands beside it. */
    private String byFloor(Measure measure) {
        double floor = evidence.censoringOnly(measure);
        return !(floor > 0)
                ? "."
                : " in the published counts, where the source's floor alone would give " + Words.fixed(floor, 2)
                        + (evidence.showsStructure(measure)
                                ? "."
                                : ", so it need not be a change in how people travel.");
    }

    private List<String> farHalf() {
        Sides<Double> rise = comparison.farHalfRise();
        if (Double.isFinite(rise.before() + rise.after())) {
            return List.of("Over the far half of the distances, path length grows as distance to the power "
                    + Words.fixed(rise.before(), 2) + " before and " + Words.fixed(rise.after(), 2)
                    + " after. Near 0 is a small world and 1 an even lattice"
                    + (Math.max(rise.before(), rise.after()) > 1.2
                            ? "; above that, the furthest regions hang on weak links"
                            : "")
                    + (Math.min(rise.before(), rise.after()) < -0.2
                            ? "; below 0, the furthest regions are the better linked"
                            : "")
                    + ".");
        }
        boolean after = Double.isNaN(rise.after());
        double unconnected = (after ? paths.after() : paths.before()).farUnconnected();
        return unconnected > 0
                ? List.of("How path length grows with distance cannot be compared: in "
                        + (after
                                ? comparison.options().afterName()
                                : comparison.options().before()) + ", "
                        + Words.percent(unconnected) + " of the far pairs have no path.")
                : List.of();
    }

    /** What limits the ratios: the source's floor, and cores of unlike size. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> ratios = Stream.of(Measure.EDGES, Measure.EFFICIENCY, Measure.CLUSTERING, Measure.MIXING_TIME)
                .filter(measure -> Double.isFinite(evidence.censoringOnly(measure)
                        + evidence.ratio(measure).value()))
                .map(measure -> Words.fixed(evidence.censoringOnly(measure), 2) + " for "
                        + measure.label().toLowerCase(Locale.ROOT) + " (observed "
                        + Words.fixed(evidence.ratio(measure).value(), 2) + ")")
                .toList();
        evidence.censoring()
                .ifPresent(censoring -> warnings.add(censoring.inWords()
                        + (ratios.isEmpty() ? "" : " That alone gives ratios of " + Words.all(ratios) + ".")));
        Sides<NetworkMeasures> measures = evidence.measures();
        if (Caveats.coresDiffer(measures.after(), measures.rescaled())
                || Caveats.coresDiffer(measures.after(), measures.before())) {
            Sides<Long> cores = measures.map(each -> Math.round(each.get(Measure.CORE_REGIONS)));
            warnings.add("The core (the largest part in which every region reaches every other) has " + cores.before()
                    + " regions before, " + cores.after() + " after and " + cores.rescaled()
                    + " rescaled, so the relaxation and mixing times compare different regions.");
        }
        return warnings;
    }

    private static String links(NetworkMeasures network) {
        return Words.rounded(network.get(Measure.EDGES), 15);
    }
}
