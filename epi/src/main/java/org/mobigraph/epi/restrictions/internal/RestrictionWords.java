package org.mobigraph.epi.restrictions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.restrictions.internal.RestrictionStudy.Check;
import org.mobigraph.epi.restrictions.internal.RestrictionStudy.Trial;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/** The findings of {@link Restrictions}. */
public record RestrictionWords(RestrictionStudy study) {
    /** A fall in the attack rate that is worth the word prevention. */
    private static final double PREVENTED = 0.01;

    private static String days(double days) {
        return Words.fixed(days, 1) + " days";
    }

    private static boolean isSimple(Trial trial) {
        return List.of(Strategies.UNIFORM, Strategies.LONGEST_FIRST, Strategies.OPTIMISED)
                .contains(trial.plan().strategy());
    }

    public List<String> summary() {
        Trial middle = study.optimised().get((study.optimised().size() - 1) / 2);
        return List.of(delay(middle), prevention(middle));
    }

    public List<String> findings() {
        RestrictionOptions options = study.threat.options;
        List<String> findings = new ArrayList<>();
        findings.add("Without a plan, an epidemic with an R0 of " + Words.exact(study.threat.r0()) + " from "
                + (options.origin() == null
                        ? "a sample of " + Words.count(study.threat.origins.size(), "origin")
                        : study.regions().get(study.threat.origins.firstKey()).name())
                + " reaches people" + (options.protect().isEmpty() ? "" : " in " + Words.some(options.protect()))
                + " on day " + Words.fixed(study.normal.arrivalDay(), 1) + " on average.");
        for (Check check : study.checks) {
            findings.add(delay(check.trial()) + enforceable(check.trial().budget()) + drawn(check));
        }
        findings.add(prevention(study.optimised().get(study.optimised().size() - 1)));
        findings.add("The model takes it that those who are stopped stay home, that nobody goes another way, and that"
                + " the plan holds from the first day.");
        findings.addAll(options.network().describeWhatIfs("the network before any plan", null));
        return findings;
    }

    private Stream<Trial> withBudget(double budget) {
        return study.trials.stream().filter(trial -> trial.budget() == budget);
    }

    private String delay(Trial trial) {
        return "Cutting " + Words.percent(study.threat.cost(trial.plan().cuts()))
                + " of the trips between regions where it counts most "
                + (trial.score().keptOut() > 0
                        ? "keeps the epidemic from " + Words.count(trial.score().keptOut(), "region")
                                + " altogether; counting those with day 1000, it "
                        : "")
                + "delays arrival by " + days(trial.score().delay()) + ", where a uniform cut of "
                + Words.percent(trial.budget()) + " gives "
                + days(withBudget(trial.budget())
                        .findFirst()
                        .orElseThrow()
                        .score()
                        .delay()) + ".";
    }

    private String enforceable(double budget) {
        return withBudget(budget)
                .filter(trial -> !isSimple(trial))
                .max(Comparator.comparingDouble(trial -> trial.score().delay()))
                .map(trial -> " The best rule gives " + days(trial.score().delay()) + ": "
                        + trial.plan().detail() + ".")
                .orElse("");
    }

    private String drawn(Check all) {
        Check check = all.takenOff();
        int ended = all.runs().size() - check.runs().size();
        if (ended == 0) {
            return delayIn(check, Words.count(check.runs().size(), "drawn run"));
        }
        return " In " + ended + " of " + Words.count(all.runs().size(), "drawn run")
                + ", the epidemic dies out early, with the plan or without it."
                + (check.runs().isEmpty()
                        ? ""
                        : delayIn(check, "the other " + check.runs().size()));
    }

    private String delayIn(Check check, String runs) {
        Mean delay = check.mean(Score::delay);
        double keptOut = check.mean(Score::keptOut).value();
        return !Double.isFinite(delay.value())
                ? " No drawn run reached a region that counts."
                : " In " + runs + (study.threat.options.origin() == null ? " from origins anywhere" : "")
                        + ", the optimised plan gives "
                        + (Double.isFinite(delay.error())
                                ? Words.withError(delay.value(), delay.error()) + " days"
                                : days(delay.value()))
                        + (delay.mayBeZero() ? ", which may be none" : "")
                        + (keptOut > 0
                                ? "; regions that were never reached, " + Words.rounded(keptOut, 2)
                                        + " a run, count with day 1000."
                                : ".");
    }

    private String prevention(Trial trial) {
        String rates = Words.percent(trial.score().attackRate())
                + " of the people are infected in the end under the optimised plan for " + Words.percent(trial.budget())
                + ", and " + Words.percent(study.normal.attackRate()) + " without a plan.";
        return (study.normal.attackRate() - trial.score().attackRate() < PREVENTED
                        ? "Delay is not prevention: "
                        : "Delay is not prevention, unless a plan holds until the epidemic is over: ")
                + rates;
    }

    public List<String> warnings() {
        Threat threat = study.threat;
        List<String> warnings = new ArrayList<>(threat.warnings);
        List<String> unreached = IntStream.range(0, threat.weights.length)
                .filter(region ->
                        threat.weights[region] > 0 && Double.isNaN(study.normal.days()[region]))
                .mapToObj(region -> study.regions().get(region).name())
                .toList();
        if (!unreached.isEmpty()) {
            warnings.add(
                    "Left out, as the epidemic never reaches them even without a plan: " + Words.some(unreached) + ".");
        }
        if (study.trials.stream().anyMatch(trial -> trial.score().keptOut() > 0)) {
            warnings.add(
                    "A region that only a plan keeps the epidemic from counts with day 1000, so such a plan's delay"
                            + " is no real span of time.");
        }
        if (!study.strategies.hasLengths()) {
            warnings.add("'longest-first' and 'distance-limit' need the length of every link. "
                    + Advice.addToRegions("centres or shapes"));
        }
        if (threat.options.origin() == null) {
            warnings.add(
                    "The optimised plan suits its sample of origins best, so its delay there flatters it. The drawn"
                            + " runs start anywhere; a larger ‹origins› narrows the gap.");
        }
        return warnings;
    }
}
