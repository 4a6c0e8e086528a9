package org.mobigraph.analytics.ranks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.ranks.Centrality;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;
import org.mobigraph.model.internal.text.Words;

/** The tables of {@link Ranks}. */
public final class RankTables {
    public static final String LEADERS = "leaders";
    public static final List<TableForm<RankStudy, ?>> FORMS = List.of(ranks(), leaders());
    private static final int LEADERS_FOLLOWED = 8;

    private record Place(RankStudy.WeekRanks week, int region) {}

    private record Leader(WeekId week, Scores scores, int region) {}

    private RankTables() {}

    private static TableForm<RankStudy, Place> ranks() {
        TableForm<RankStudy, Place> form = TableForm.of(
                        "rank", "Each region's scores, the leading first.", (RankStudy study) -> study.weeks().stream()
                                .flatMap(week -> week.of(study.options().by()).order().stream()
                                        .map(region -> new Place(week, region)))
                                .toList())
                .text("week", "The week.", place -> place.week.week())
                .region("region", "The region.", (study, place) -> study.series()
                        .regions()
                        .get(place.region))
                .when(study -> study.weeks().size() > 1, several -> several.brief("week"))
                .brief("region_name");
        for (Centrality measure : Centrality.values()) {
            form.number(
                            Words.keyword(measure),
                            measure == Centrality.PAGERANK
                                    ? Unit.SHARE
                                    : measure == Centrality.BETWEENNESS || measure == Centrality.CLUSTERING
                                            ? Unit.NONE
                                            : Unit.TRIPS_A_DAY,
                            meaning(measure),
                            place -> place.week.of(measure).values()[place.region])
                    .brief(Words.keyword(measure));
        }
        for (Centrality measure : Centrality.values()) {
            String rank = Words.keyword(measure) + "_rank";
            form.count(
                            rank,
                            "Its place by " + measure.label() + ", from 1. Equal scores share one.",
                            place -> place.week.of(measure).ranks()[place.region])
                    .when(study -> study.options().reference() != null, changes -> changes.count(
                                    rank + "_change",
                                    "The places that it rose by since the reference week.",
                                    place -> place.week.rise(measure, place.region))
                            .when(
                                    study -> study.options().by() == measure,
                                    leading -> leading.brief(rank + "_change")));
        }
        return form.whatIf(study -> study.options().network().whatIfText());
    }

    private static String meaning(Centrality measure) {
        return switch (measure) {
            case PAGERANK ->
                "The share of time that a traveller who follows the flows spends there, with damping 0.85.";
            case INFLOW -> "The trips from other regions.";
            case OUTFLOW -> "The trips to other regions.";
            case CLOSENESS -> "The mean of 1/path length to the others.";
            case BETWEENNESS -> "The ordered pairs of others whose shortest path passes through it.";
            case CLUSTERING -> "Its own coefficient by Fagiolo.";
        };
    }

    private static TableForm<RankStudy, Leader> leaders() {
        return TableForm.of(
                        LEADERS,
                        "The eight regions of the best mean rank by the leading measure, week by week.",
                        RankTables::followed)
                .region("region", "The region.", (study, leader) -> study.series()
                        .regions()
                        .get(leader.region))
                .text("week", "The week.", Leader::week)
                .number("score", Unit.NONE, "Its value of the leading measure.", leader -> leader.scores
                        .values()[leader.region])
                .count("rank", "Its place by that.", leader -> leader.scores.ranks()[leader.region])
                .whatIf(study -> study.options().network().whatIfText());
    }

    private static List<Leader> followed(RankStudy study) {
        long[] sums = IntStream.range(0, study.series().regions().size())
                .mapToLong(region -> study.leading().values().stream()
                        .mapToLong(scores -> scores.ranks()[region])
                        .sum())
                .toArray();
        return IntStream.range(0, sums.length)
                .boxed()
                .sorted(Comparator.comparingLong(region -> sums[region]))
                .limit(LEADERS_FOLLOWED)
                .flatMap(region -> study.leading().entrySet().stream()
                        .map(week -> new Leader(week.getKey(), week.getValue(), region)))
                .toList();
    }
}
