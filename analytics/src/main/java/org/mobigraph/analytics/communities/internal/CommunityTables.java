package org.mobigraph.analytics.communities.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;
import org.mobigraph.model.internal.text.Words;

/** The tables of {@link Communities}. */
public final class CommunityTables {
    public static final List<TableForm<CommunityStudy, ?>> FORMS = List.of(weeks(), members(), changes());

    private record Member(WeekCommunities week, int region) {}

    private CommunityTables() {}

    private static TableForm<CommunityStudy, WeekCommunities> weeks() {
        return TableForm.of("communities", "Each week's communities.", CommunityStudy::weeks)
                .text("week", "The week.", WeekCommunities::week)
                .count("communities", "Their number, the isolated regions included.", week -> week.partition()
                        .count())
                .number(
                        "modularity",
                        Unit.NONE,
                        "The share of trips inside communities, less the resolution times that by chance.",
                        week -> week.division().modularity().value())
                .number(
                        "similarity",
                        Unit.NONE,
                        "The adjusted Rand index with the reference week, else with the week before.",
                        CommunityStudy::similarity)
                .count(
                        "isolated",
                        "The regions without a link, each a community of its own.",
                        WeekCommunities::isolated)
                .number(
                        "inside_share",
                        Unit.SHARE,
                        "Of the trips between regions, those that stay in their community.",
                        week -> week.division().modularity().inside())
                .number(
                        "firmness",
                        Unit.SHARE,
                        "The mean firmness of the regions that have links.",
                        WeekCommunities::firmness)
                .number(
                        "group_similarity",
                        Unit.NONE,
                        "The adjusted Rand index with the regions' groups.",
                        (study, week) -> week.similarityToGroups(study.regions()))
                .brief("week", "communities", "isolated", "modularity", "inside_share", "similarity")
                .when(study -> study.options().reference() != null, CommunityTables::rescaled)
                .whatIf(study -> study.options().network().whatIfText());
    }

    private static void rescaled(TableForm<CommunityStudy, WeekCommunities> form) {
        form.count(
                        "rescaled_communities",
                        "The number in the reference week rescaled to this week's volume.",
                        week -> twin(week).rescaled().communities().count())
                .number("rescaled_modularity", Unit.NONE, "That network's modularity.", week -> twin(week)
                        .rescaled()
                        .modularity()
                        .value())
                .number(
                        "rescaled_similarity",
                        Unit.NONE,
                        "Its adjusted Rand index with the reference week.",
                        (study, week) -> twin(week)
                                .rescaled()
                                .communities()
                                .similarity(requireNonNull(study.standard()).partition()))
                .number(
                        "structural_ratio",
                        Unit.RATIO,
                        "Modularity over the rescaled network's, on the weekdays that both weeks have.",
                        week -> twin(week).ratio().value())
                .number(
                        "ratio_low",
                        Unit.RATIO,
                        "The lower end of its 95 % interval, from leaving out each weekday.",
                        week -> twin(week).ratio().low())
                .number("ratio_high", Unit.RATIO, "The upper end.", week -> twin(week)
                        .ratio()
                        .high())
                .number(
                        "censoring_only_ratio",
                        Unit.RATIO,
                        "The ratio that the source's floor on daily counts gives by itself.",
                        week -> twin(week).censoringOnly())
                .brief("rescaled_communities", "rescaled_modularity");
    }

    private static WeekCommunities.Twin twin(WeekCommunities week) {
        return requireNonNull(week.twin());
    }

    private static TableForm<CommunityStudy, Member> members() {
        return TableForm.of(
                        "members",
                        "Each region's community. One week of it is a crosswalk for merging.",
                        (CommunityStudy study) -> RowLists.grouped(
                                study.weeks(), week -> study.regions().size(), Member::new))
                .text("week", "The week.", member -> member.week.week())
                .region("region", "The region.", (study, member) -> study.regions()
                        .get(member.region))
                .text(
                        "community",
                        "Its community's label, which lasts through the weeks.",
                        (study, member) -> study.lineage().labels(member.week.week())[member.region])
                .number(
                        "firmness",
                        Unit.SHARE,
                        "The share of its fellow members that a restart puts with it, on average.",
                        member -> member.week.division().firmness()[member.region])
                .flag("isolated", "Whether it has no link.", (study, member) -> !member.week
                        .linked()
                        .get(member.region))
                .whatIf(study -> study.options().network().whatIfText());
    }

    private static TableForm<CommunityStudy, Lineage.Change> changes() {
        return TableForm.of(
                        "changes",
                        "Splits and merges, against the week before; of a single week, against the reference.",
                        (CommunityStudy study) -> study.lineage().changes())
                .text("week", "The week in which it shows.", Lineage.Change::week)
                .text(
                        "kind",
                        "'split' into a new community, 'merge' of one that ends, or 'move' between two that last.",
                        change -> Words.keyword(change.kind()))
                .text("from", "The regions' community before.", Lineage.Change::from)
                .text("to", "Their community now.", Lineage.Change::to)
                .count("regions", "Their number.", Lineage.Change::regions)
                .whatIf(study -> study.options().network().whatIfText());
    }
}
