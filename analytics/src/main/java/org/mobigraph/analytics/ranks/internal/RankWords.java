package org.mobigraph.analytics.ranks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.internal.caveats.ThresholdLoss;
import org.mobigraph.analytics.internal.structure.Censoring;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.analytics.internal.structure.Verdict;
import org.mobigraph.analytics.ranks.Centrality;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.text.Words;

/**
 * Ranks in plain sentences. In the crowded middle of a ranking many places change by chance, so a mover is named only
 * beyond noise.
 */
public record RankWords(RankStudy study) {
    private static final int NAMED = 3;

    public List<String> findings() {
        RankStudy.WeekRanks week = study.focus();
        Centrality by = study.options().by();
        List<String> findings = new ArrayList<>(study.options()
                .network()
                .describeWhatIfs(
                        study.options().week() == null
                                ? "every week"
                                : week.week().toString(),
                        study.options().reference()));
        findings.add("By " + by.label() + (week.week().isStatic() ? "" : " in " + week.week()) + ", "
                + leaders(week.of(by), NAMED) + ".");
        if (study.movers() != null) {
            findings.add(movers(study.movers()));
        }
        findings.add("By the other measures: "
                + Arrays.stream(Centrality.values())
                        .filter(measure -> measure != by)
                        .map(measure -> "in " + measure.label() + ", " + leaders(week.of(measure), 1))
                        .collect(Collectors.joining("; "))
                + ".");
        return findings;
    }

    private String leaders(Scores scores, int count) {
        List<Integer> top = scores.order().stream()
                .filter(region -> scores.ranks()[region] <= count)
                .toList();
        if (top.stream().filter(region -> scores.ranks()[region] == 1).count() == scores.ranks().length) {
            return "all regions are equal";
        }
        List<String> names = top.stream()
                .filter(region -> scores.values()[region] > 0)
                .map(this::name)
                .toList();
        return Words.and(names) + (names.size() == 1 ? " leads" : " lead");
    }

    private String movers(RankStudy.Movers movers) {
        RankStudy.WeekRanks week = movers.week();
        Centrality by = study.options().by();
        boolean whatIf = week.week().equals(study.options().reference());
        boolean judged = !whatIf && movers.ratios().stream().anyMatch(StructuralRatio::hasInterval);
        List<Integer> moved = IntStream.range(0, movers.ratios().size())
                .filter(region -> week.rise(by, region) != 0)
                .boxed()
                .toList();
        List<Integer> named = moved.stream()
                .filter(region -> !judged
                        || (Verdict.standsOutAmong(
                                        movers.ratios().get(region),
                                        (double) movers.ratios().size() * movers.rivals())
                                && Evidence.showsStructure(movers.ratios().get(region), movers.censoringOnly()[region])
                                && standsOutFromFloor(movers, region)
                                && (movers.ratios().get(region).value() - 1) * week.rise(by, region) > 0))
                .sorted(Comparator.comparingInt(region -> -Math.abs(week.rise(by, region))))
                .toList();
        String start =
                (whatIf ? "Under the what-if, " : "Against " + study.options().reference() + ", ")
                        + (movers.rivals() > 1 ? "in this most changed of " + movers.rivals() + " weeks, " : "");
        if (named.isEmpty()) {
            return start
                    + (moved.isEmpty()
                            ? "no region changed its place."
                            : Words.count(moved.size(), "region")
                                    + " changed places, but none by more than the number of trips"
                                    + (movers.censoringOnly()[moved.get(0)] > 0 ? ", the source's floor" : "")
                                    + " and noise from day to day can explain.");
        }
        return start
                + (judged
                        ? Words.count(named.size(), "region")
                                + " changed places beyond what the number of trips and noise explain; "
                        : "")
                + "the largest " + (named.size() == 1 ? "move is " : "moves are ")
                + Words.and(named.stream()
                        .limit(NAMED)
                        .map(region -> name(region) + " from " + (week.of(by).ranks()[region] + week.rise(by, region))
                                + " to " + week.of(by).ranks()[region])
                        .toList())
                + "."
                + (judged || whatIf ? "" : " These data have too few days to tell that from chance.");
    }

    /** With the same allowance for the many regions as against 1. */
    private static boolean standsOutFromFloor(RankStudy.Movers movers, int region) {
        StructuralRatio ratio = movers.ratios().get(region);
        double floor = movers.censoringOnly()[region];
        return !(floor > 0)
                || Verdict.standsOutAmong(
                        new StructuralRatio(ratio.value() / floor, ratio.error(), ratio.days()),
                        (double) movers.ratios().size() * movers.rivals());
    }

    private String name(int region) {
        return study.series().regions().get(region).name();
    }

    public List<String> warnings() {
        List<WeekId> weeks =
                study.weeks().stream().map(RankStudy.WeekRanks::week).toList();
        NetworkOptions rules = study.options().network();
        List<String> warnings = new ArrayList<>(rules.partialWeekWarnings(
                weeks.stream().map(study.series()::week).toList()));
        warnings.addAll(ThresholdLoss.warnings(study.series(), weeks, rules));
        if (study.options().reference() != null) {
            Censoring.in(WeekPair.of(
                            study.series(),
                            study.options().reference(),
                            study.focus().week(),
                            rules))
                    .ifPresent(
                            floor -> warnings.add(floor.inWords() + " That alone can move regions with weak links."));
        }
        return warnings;
    }
}
