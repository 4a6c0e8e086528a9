package org.mobigraph.analytics.communities.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.internal.caveats.ThresholdLoss;
import org.mobigraph.analytics.internal.leiden.Modularity;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.analytics.internal.structure.Verdict;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/** Communities in plain sentences.  */
public record CommunityWords(CommunityStudy study) {
    /** Networks with no structure at all reach about this modularity when they are sparse. */
    private static final double WEAK = 0.3;

    private static final double FIRM = 0.8;

    /** Borders count as redrawn below this similarity, if the old ones also cost this share of the modularity. */
    private static final double ALIKE = 0.8;

    private static final double COSTLY = 0.05;

    public List<String> summary() {
        WeekCommunities normal = normal();
        List<String> summary = new ArrayList<>(List.of(describe(normal)));
        if (study.options().reference() != null) {
            compared().ifPresent(week -> summary.addAll(against(week)));
        } else if (study.weeks().size() > 1) {
            IntSummaryStatistics counts = study.weeks().stream()
                    .mapToInt(week -> week.partition().count())
                    .summaryStatistics();
            summary.add(
                    counts.getMin() == counts.getMax()
                            ? "Every week has the same number of communities."
                            : "Over the weeks there are from " + counts.getMin() + " to " + counts.getMax()
                                    + " communities, lone regions included.");
            summary.add("Give ‹reference› to see how much of any change is only volume.");
        } else {
            summary.addAll(groups(normal));
        }
        return summary;
    }

    public List<String> findings() {
        List<String> findings = new ArrayList<>(study.options()
                .network()
                .describeWhatIfs(
                        study.options().week() == null
                                ? "every week"
                                : study.options().week().toString(),
                        study.options().reference()));
        findings.addAll(summary());
        compared().ifPresent(week -> {
            WeekCommunities.Twin twin = requireNonNull(week.twin());
            if (twin.ratio().value() > 0 && Double.isFinite(twin.ratio().value())) {
                findings.add("Modularity is "
                        + Words.fixed(week.division().modularity().value(), 3) + " there, which is "
                        + Verdict.withInterval(twin.ratio()) + " times the rescaled network's"
                        + (twin.censoringOnly() > 0
                                ? "; the source's floor on daily counts alone would give "
                                        + Words.fixed(twin.censoringOnly(), 3)
                                : "")
                        + ". Its similarity to the reference week is " + Words.fixed(study.similarity(week), 2)
                        + ", and the rescaled network's is "
                        + Words.fixed(twin.rescaled().communities().similarity(normal().partition()), 2) + ".");
            }
        });
        findings.addAll(groups(normal()));
        return findings.stream().distinct().toList();
    }

    private WeekCommunities normal() {
        return study.options().reference() == null ? study.weeks().get(0) : requireNonNull(study.standard());
    }

    private List<WeekCommunities> others() {
        return study.weeks().stream()
                .filter(week -> week.twin() != null
                        && (!week.week().equals(study.options().reference())
                                || !study.options().network().whatIfs().isEmpty()))
                .toList();
    }

    /** The week that departs most from its rescaled network, of those with the most days to go by. */
    private Optional<WeekCommunities> compared() {
        Function<WeekCommunities, StructuralRatio> ratio =
                week -> requireNonNull(week.twin()).ratio();
        return others().stream()
                .max(Comparator.comparing(
                                (WeekCommunities week) -> ratio.apply(week).hasInterval())
                        .thenComparing(this::isRedrawn)
                        .thenComparingDouble(week -> requireNonNull(week.twin()).departure()));
    }

    private static String describe(WeekCommunities week) {
        String when = week.week().isStatic() ? "The " : "In " + week.week() + ", the ";
        Modularity modularity = week.division().modularity();
        if (week.linked().isEmpty()) {
            return when + "regions have no link with each other, so each is a community of its own.";
        }
        return when + "regions form " + count(week) + ", within which " + Words.percent(modularity.inside())
                + " of the trips between regions stay"
                + (modularity.inside() - modularity.byChance() < WEAK
                        ? "; that is a weak division, as chance would keep " + Words.percent(modularity.byChance())
                                + " inside."
                        : ".");
    }

    private static String count(WeekCommunities week) {
        return Words.count(week.partition().count(), "community", "communities")
                + (week.isolated() == 0
                        ? ""
                        : " (" + week.isolated() + " of them "
                                + (week.isolated() == 1 ? "a lone region" : "lone regions") + ")");
    }

    private List<String> against(WeekCommunities week) {
        WeekCommunities.Twin twin = requireNonNull(week.twin());
        String when = (week.week().isStatic()
                        ? "Under the what-if"
                        : "In " + week.week()
                                + (study.options().network().whatIfs().isEmpty() ? "" : " under the what-if"))
                + (others().size() > 1 ? ", the week that differs most," : "");
        String counts =
                when + " they form " + count(week) + ", where the change in the number of trips alone would give "
                        + twin.rescaled().communities().count() + ".";
        return hasOtherBorders(week)
                ? List.of(counts, borders(week, twin), verdict(week, twin))
                : List.of(counts, verdict(week, twin));
    }

    private static boolean hasOtherBorders(WeekCommunities week) {
        WeekCommunities.Twin twin = requireNonNull(week.twin());
        return twin.rescaled().communities().similarity(week.partition()) < ALIKE
                && Math.log(twin.borders().value()) >= COSTLY;
    }

    /** The week's borders were chosen to suit its noise, so the loss must be costly at the end of its interval too. */
    private boolean isRedrawn(WeekCommunities week) {
        WeekCommunities.Twin twin = requireNonNull(week.twin());
        return hasOtherBorders(week)
                && Math.log(twin.borders().low()) >= COSTLY
                && Verdict.standsOutAmong(twin.borders(), others().size())
                && Evidence.showsStructure(twin.borders(), twin.bordersByCensoring());
    }

    private String borders(WeekCommunities week, WeekCommunities.Twin twin) {
        String similarity =
                "(similarity " + Words.fixed(twin.rescaled().communities().similarity(week.partition()), 2)
                        + ", where 1 is the same and 0 chance)";
        if (week.week().equals(study.options().reference())) {
            return "The what-if redraws their borders " + similarity + ".";
        }
        if (isRedrawn(week)) {
            return "Their borders are redrawn " + similarity
                    + (twin.borders().error() < 1e-9
                            ? ", if the counts are exact."
                            : ", beyond the noise from day to day.");
        }
        return "Their borders differ " + similarity
                + (twin.borders().hasInterval()
                        ? ", but noise or left-out small counts could do that."
                        : ", but there are too few days to tell that from noise.");
    }

    private String verdict(WeekCommunities week, WeekCommunities.Twin twin) {
        StructuralRatio ratio = twin.ratio();
        if (!(ratio.value() > 0) || Double.isInfinite(ratio.value())) {
            return "One of the two has no division to compare.";
        }
        if (ratio.isOne()) {
            return "They are as sharply divided as the number of trips alone would make them.";
        }
        String start = "The regions are " + (ratio.value() > 1 ? "more" : "less")
                + " sharply divided than the number of trips alone would make them";
        if (week.week().equals(study.options().reference())) {
            return start + ", which is the what-if's doing.";
        }
        if (!ratio.hasInterval()) {
            return "These data have too few days to tell whether the regions are more sharply divided than the"
                    + " number of trips explains.";
        }
        if (!Verdict.standsOutAmong(ratio, others().size())) {
            return "How sharply they are divided differs from what the number of trips explains by no more"
                    + " than noise from day to day can explain"
                    + (others().size() > 1 ? " in the most extreme of " + others().size() + " weeks." : ".");
        }
        return start
                + (!Evidence.showsStructure(ratio, twin.censoringOnly())
                        ? ", but the source leaves out small counts, which alone could do that."
                        : ratio.error() < 1e-9
                                ? ", if the counts are exact: every day is alike, so their noise is unknown."
                                : ", beyond the noise from day to day.");
    }

    private List<String> groups(WeekCommunities week) {
        double similarity = week.similarityToGroups(study.regions());
        return Double.isNaN(similarity)
                ? List.of()
                : List.of("The communities" + (week.week().isStatic() ? "" : " of " + week.week())
                        + " agree with the regions' own groups to " + Words.fixed(similarity, 2)
                        + ", where 1 is fully and 0 by chance.");
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.options()
                .network()
                .partialWeekWarnings(study.weeks().stream()
                        .map(week -> study.series().week(week.week()))
                        .toList()));
        Map<String, ThresholdLoss> losses = new LinkedHashMap<>();
        study.weeks()
                .forEach(week -> losses.put(
                        week.week().isStatic() ? "the network" : week.week().toString(), week.loss()));
        warnings.addAll(ThresholdLoss.warnings(losses));
        List<WeekId> loose = study.weeks().stream()
                .filter(week -> week.firmness() < FIRM)
                .map(WeekCommunities::week)
                .toList();
        if (!loose.isEmpty()) {
            warnings.add("The restarts disagree on the borders"
                    + (study.series().isStatic() ? "" : " in " + Words.some(loose))
                    + ", so other divisions are about as good. The table 'members' says how firmly each"
                    + " region belongs.");
        }
        if (study.options().restarts() == 1) {
            warnings.add("With one restart, firmness says nothing.");
        }
        return warnings;
    }
}
