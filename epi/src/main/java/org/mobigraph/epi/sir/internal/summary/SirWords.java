package org.mobigraph.epi.sir.internal.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.epi.sir.SirEnsemble;
import org.mobigraph.epi.sir.SirEnsemble.Outcome;
import org.mobigraph.epi.sir.SirEnsemble.WeekInForce;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.epi.sir.internal.commuters.ScenarioNetworks;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * An epidemic in plain sentences: first what each scenario changes against the baseline, and what volume alone gives.
 */
public record SirWords(SirOptions options, ScenarioNetworks networks, List<SirEnsemble> ensembles) {
    public List<String> findings() {
        List<String> findings = new ArrayList<>(options.networks()
                .rules()
                .describeWhatIfs(weeks(), options.networks().reference()));
        Optional<SirEnsemble> baseline = find(SirScenario.BASELINE);
        // The strongest measures first, as they are what was asked about.
        Stream.of(SirScenario.DISTANCING, SirScenario.ISOLATION, SirScenario.NONE)
                .forEach(scenario -> {
                    Optional<SirEnsemble> twin = ensembles.stream()
                            .filter(each -> each.scenario().isRescaled()
                                    && each.scenario().observed() == scenario)
                            .findFirst();
                    find(scenario)
                            .or(() -> twin)
                            .ifPresent(ensemble -> findings.add(describe(ensemble, baseline)
                                    + twin.filter(each -> each.scenario() != ensemble.scenario())
                                            .map(each -> byVolume(each, ensemble, baseline))
                                            .orElse("")));
                });
        baseline.ifPresent(ensemble -> findings.add(describe(ensemble, Optional.empty())));
        findings.addAll(bounds());
        int runs = ensembles.get(0).outcomes().size();
        if (runs > 1) {
            findings.add("Figures are means over " + Words.count(runs, "run")
                    + (ensembles.stream().allMatch(each -> dying(each).isEmpty())
                            ? ""
                            : " less those that die out, which the tables include")
                    + ", ± one standard error where it shows in the digits given. That covers chance"
                    + " in the runs, and not doubt about the model or the data.");
        } else if (!options.disease().deterministic()) {
            findings.add("This is a single run, so its figures have no error, and any difference may be chance.");
        }
        if (options.networks().start() != null) {
            findings.add("Day 0 is " + options.networks().start() + ". Each week applies in turn, and the last, "
                    + Collections.max(networks.timetable().values())
                    + ", from then on. The table 'weeks' has each week's κ and threshold.");
        }
        return findings;
    }

    /** Normal travel, and the strongest measure that was run. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>();
        Optional<SirEnsemble> baseline = find(SirScenario.BASELINE);
        baseline.ifPresent(ensemble -> summary.add("With normal travel, " + outcome(ensemble)));
        Stream.of(SirScenario.DISTANCING, SirScenario.ISOLATION, SirScenario.NONE)
                .map(this::find)
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> baseline.isEmpty() ? Optional.of(ensembles.get(0)) : Optional.empty())
                .ifPresent(ensemble -> summary.add((ensembles.size() == 1 && ensemble.scenario() == SirScenario.NONE
                                ? "In this epidemic, "
                                : "In the scenario '" + ensemble.scenario() + "' ("
                                        + ensemble.scenario().meaning() + "), ")
                        + outcome(ensemble)));
        String whatIf = options.networks().rules().whatIfText();
        summary.add("These are results of a simple model with R0 = "
                + Words.exact(ensembles.get(0).r0()) + (whatIf.isEmpty() ? "" : " and " + whatIf)
                + ", not a forecast.");
        return summary;
    }

    private static String outcome(SirEnsemble ensemble) {
        return allDieOut(ensemble)
                ? "the outbreak dies out before it reaches 1 % of the people."
                : dying(ensemble)
                        + Words.percent(mean(ensemble, Outcome::attackRate).value())
                        + " of the people are ever infected,"
                        + " and "
                        + Words.percent(mean(ensemble, Outcome::peakPrevalence).value())
                        + " at once at the peak, around"
                        + " day " + Math.round(mean(ensemble, Outcome::peakDay).value()) + ".";
    }

    private static boolean allDieOut(SirEnsemble ensemble) {
        return ensemble.outcomes().stream().allMatch(Outcome::diedOut);
    }

    /** The runs that a sentence describes: those that take off, or all if none does. */
    private static List<Outcome> described(SirEnsemble ensemble) {
        return allDieOut(ensemble)
                ? ensemble.outcomes()
                : ensemble.outcomes().stream()
                        .filter(outcome -> !outcome.diedOut())
                        .toList();
    }

    /** The start of a sentence on those runs; empty if they are all. */
    private static String dying(SirEnsemble ensemble) {
        int all = ensemble.outcomes().size();
        int others = all - described(ensemble).size();
        return others == 0 ? "" : Words.wholePercent(others, all) + " of the runs die out below 1 %; in the others ";
    }

    private String weeks() {
        return Words.some(networks.timetable().values());
    }

    private Optional<SirEnsemble> find(SirScenario scenario) {
        return ensembles.stream().filter(each -> each.scenario() == scenario).findFirst();
    }

    private String describe(SirEnsemble ensemble, Optional<SirEnsemble> baseline) {
        SirScenario scenario = ensemble.scenario();
        boolean named = ensembles.size() > 1 || scenario != SirScenario.NONE;
        return (named ? "In scenario '" + scenario + "' (" + scenario.meaning() + "), with" : "With") + " R0 = "
                + Words.exact(ensemble.r0()) + ", " + dying(ensemble) + percent(mean(ensemble, Outcome::attackRate))
                + " are ever infected"
                + baseline.map(base -> ": "
                                + points(
                                        difference(ensemble, base, Outcome::attackRate),
                                        "the baseline's "
                                                + Words.percent(mean(base, Outcome::attackRate)
                                                        .value())))
                        .orElse("")
                + ". "
                + (allDieOut(ensemble)
                        ? "The outbreak dies out below 1 %"
                                + (ensemble.outcomes().size() > 1 ? " in every run." : ".")
                        : course(ensemble, baseline))
                + threshold(ensemble);
    }

    private String course(SirEnsemble ensemble, Optional<SirEnsemble> baseline) {
        return "The peak is " + percent(mean(ensemble, Outcome::peakPrevalence)) + " on day "
                + days(mean(ensemble, Outcome::peakDay))
                + baseline.map(base -> ", against "
                                + Words.percent(
                                        mean(base, Outcome::peakPrevalence).value()) + " on day "
                                + Math.round(mean(base, Outcome::peakDay).value()))
                        .orElse("")
                + ".";
    }

    private static String threshold(SirEnsemble ensemble) {
        WeekInForce lowest = Collections.min(ensemble.weeks(), Comparator.comparingDouble(WeekInForce::threshold));
        WeekInForce highest = Collections.max(ensemble.weeks(), Comparator.comparingDouble(WeekInForce::threshold));
        if (!Double.isFinite(lowest.threshold())) {
            return "";
        }
        String least = Words.rounded(lowest.threshold());
        if (least.equals(Words.rounded(highest.threshold()))) {
            return least.equals("1") ? "" : " An epidemic needs R0 above " + least + " to grow anywhere.";
        }
        return " The R0 that an epidemic needs changes by week, from " + least + " in " + lowest.week() + " to "
                + (Double.isFinite(highest.threshold()) ? Words.rounded(highest.threshold()) : "no limit") + " in "
                + highest.week() + ".";
    }

    private String byVolume(SirEnsemble twin, SirEnsemble observed, Optional<SirEnsemble> baseline) {
        Mean rest = difference(observed, twin, Outcome::attackRate);
        Mean whole = baseline.map(base -> difference(observed, base, Outcome::attackRate))
                .orElse(new Mean(0, 0, 0));
        double share = 1 - rest.value() / whole.value();
        boolean sameRegions = Math.abs(mean(twin, Outcome::regionsReached).value()
                        - mean(observed, Outcome::regionsReached).value())
                < 0.5;
        Mean arrival = mean(observed, Outcome::meanArrivalDay);
        Mean twinArrival = mean(twin, Outcome::meanArrivalDay);
        return " With the change in volume alone ('" + twin.scenario() + "'), " + dying(twin)
                + percent(mean(twin, Outcome::attackRate)) + " are ever infected"
                + (isVisible(whole) && share >= 0
                        ? share < 1.005
                                ? ", which is " + Math.round(100 * share) + " % of that change"
                                : ", which is more than that change"
                        : "")
                + (!isVisible(rest) && Math.abs(rest.value()) >= 5e-4 ? "; the rest may be chance" : "")
                + (Double.isFinite(arrival.value() + twinArrival.value())
                                && Math.min(
                                                mean(twin, Outcome::regionsReached)
                                                        .value(),
                                                mean(observed, Outcome::regionsReached)
                                                        .value())
                                        >= 2
                        ? ", and the mean arrival day is " + days(twinArrival) + " against " + days(arrival)
                                + (sameRegions
                                        ? ""
                                        : ", over "
                                                + Words.rounded(mean(twin, Outcome::regionsReached)
                                                        .value())
                                                + " regions reached against "
                                                + Words.rounded(mean(observed, Outcome::regionsReached)
                                                        .value()))
                        : "")
                + ".";
    }

    /** Schlosser et al., appendix E: contacts fall at least as trips do, and at most as their square. */
    private List<String> bounds() {
        if (ensembles.stream()
                .noneMatch(each -> each.scenario().observed() == SirScenario.DISTANCING
                        || each.scenario().observed() == SirScenario.ISOLATION)) {
            return List.of();
        }
        record Fall(WeekId week, double kappa, double squared) {}
        Fall deepest = networks.timetable().values().stream()
                .map(week -> {
                    double[] kappa = networks.kappa(SirScenario.NONE, week);
                    return new Fall(
                            week,
                            networks.perPerson(region -> kappa[region]),
                            networks.perPerson(region -> kappa[region] * kappa[region]));
                })
                .min(Comparator.comparingDouble(Fall::kappa))
                .orElseThrow();
        double r0 = ensembles.get(0).r0();
        String start = "κ, a region's trips over its normal trips, is " + Words.rounded(deepest.kappa) + " on average"
                + (deepest.week.isStatic() ? "" : " in " + deepest.week)
                + (networks.timetable().size() > 1 ? ", the lowest week." : ".");
        return List.of(
                deepest.kappa > 0.9995 || deepest.squared > deepest.kappa
                        ? start
                        : start + " If contacts fall as κ or as κ², the two bounds of Schlosser et al., an R0 of "
                                + Words.exact(r0)
                                + " becomes " + Words.rounded(r0 * deepest.kappa) + " or "
                                + Words.rounded(r0 * deepest.squared)
                                + " on average. These runs take κ to the power "
                                + Words.exact(options.networks().kappaExponent()) + ".");
    }

    private static Mean mean(SirEnsemble ensemble, ToDoubleFunction<Outcome> value) {
        return Mean.of(described(ensemble).stream().mapToDouble(value));
    }

    /** Run by run if the same ones are described, as run k of every scenario has the same origin and stream. */
    private static Mean difference(SirEnsemble one, SirEnsemble other, ToDoubleFunction<Outcome> value) {
        List<Outcome> own = described(one);
        List<Outcome> others = described(other);
        if (!own.stream()
                .map(Outcome::run)
                .toList()
                .equals(others.stream().map(Outcome::run).toList())) {
            return mean(one, value).minus(mean(other, value));
        }
        return Mean.of(IntStream.range(0, own.size())
                .mapToDouble(run -> value.applyAsDouble(own.get(run)) - value.applyAsDouble(others.get(run))));
    }

    private static boolean isVisible(Mean share) {
        return Math.abs(share.value()) >= 5e-4 && !share.mayBeZero();
    }

    private static String points(Mean difference, String other) {
        if (Math.abs(difference.value()) < 5e-4) {
            return "as many as " + other;
        }
        return percent(new Mean(Math.abs(difference.value()), difference.error(), difference.freedom()))
                        .replace("%", "points ")
                + (difference.value() < 0 ? "below " : "above ")
                + other
                + (difference.mayBeZero() ? ", which may be chance" : "");
    }

    private static String percent(Mean share) {
        return showsError(share)
                ? Words.withError(100 * share.value(), 100 * share.error()) + " %"
                : Words.percent(share.value());
    }

    /** Errors below the last digit of "94.2 %" would only bring digits that no model deserves. */
    private static boolean showsError(Mean share) {
        return share.error() >= Math.min(5e-4, 0.01 * Math.abs(share.value())) && share.error() > 0;
    }

    private static String days(Mean days) {
        return Words.withError(days.value(), days.error());
    }
}
