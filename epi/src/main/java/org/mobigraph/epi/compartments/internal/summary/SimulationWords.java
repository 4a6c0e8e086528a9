package org.mobigraph.epi.compartments.internal.summary;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.dynamics.Disease;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.RunResult.Outcome;
import org.mobigraph.epi.compartments.internal.spec.FitDraws;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.model.internal.text.Words;

/** A simulation in plain sentences. */
public record SimulationWords(Study study) {
    private static final int FEW_RUNS = 20;

    /** Fewer unused doses than this share are not worth a sentence. */
    private static final double FEW_DOSES = 0.001;

    public List<String> summary() {
        List<String> summary = new ArrayList<>(List.of(describe(study.first())));
        study.ensembles().stream()
                .skip(1)
                .min(Comparator.comparingDouble(ensemble -> ensemble.mean(study.infections(), Outcome::entered)))
                .map(ensemble -> ScenarioContrast.inWords(study, ensemble))
                .or(() -> capacities(study.first()).findFirst())
                .ifPresent(summary::add);
        summary.add("These are the results of a model with the values given to it, not a forecast." + caveat());
        return summary;
    }

    public List<String> findings() {
        SimulationOptions options = study.setup().options();
        List<String> findings = new ArrayList<>(options.network()
                .describeWhatIfs(Words.some(study.setup().networks().timetable().values()), options.reference()));
        for (Ensemble ensemble : study.ensembles()) {
            findings.add(
                    ensemble.scenario().equals(study.first().scenario())
                            ? describe(ensemble) + caveat()
                            : ScenarioContrast.inWords(study, ensemble));
            capacities(ensemble).forEach(findings::add);
            unusedDoses(ensemble).forEach(findings::add);
            IntStream.range(0, ensemble.measures().size())
                    .filter(at -> ensemble.measures().get(at).trigger() != null)
                    .forEach(at -> findings.add(underTakeoffs(ensemble) + "a resident of its regions spends "
                            + range(Takeoffs.of(ensemble).among(OutcomeTables.daysUnder(study, ensemble, at)))
                            + " days under the measure '"
                            + ensemble.measures().get(at).name() + "'."));
        }
        findings.add(start());
        if (study.runs().count() > 1) {
            findings.add(bands());
        } else if (!options.deterministic() || !study.uncertain().isEmpty()) {
            findings.add("This is a single run, so its figures have no range, and any difference may be chance.");
        }
        return findings;
    }

    private String caveat() {
        return study.setup().model().caveat().map(words -> " " + words).orElse("");
    }

    private String under(Ensemble ensemble) {
        return study.ensembles().size() == 1 ? "In this model, " : "Under '" + ensemble.scenario() + "', ";
    }

    private String underTakeoffs(Ensemble ensemble) {
        return under(ensemble) + (Takeoffs.of(ensemble).isMixed() ? "in the runs that take off, " : "");
    }

    private String bands() {
        FitDraws draws = study.setup().model().draws();
        Function<Boolean, List<String>> names = fitted -> study.uncertain().stream()
                .filter(quantity -> draws.covers(quantity) == fitted)
                .map(Quantity::name)
                .distinct()
                .toList();
        List<String> covered = new ArrayList<>(study.setup().options().deterministic() ? List.of() : List.of("chance"));
        if (!names.apply(true).isEmpty()) {
            covered.add("the uncertainty of the fit (" + Words.all(names.apply(true)) + ")");
        }
        if (!names.apply(false).isEmpty()) {
            covered.add("the given ranges of " + Words.and(names.apply(false)));
        }
        return "Figures are means of " + Words.count(study.runs().count(), "run")
                + (study.ensembles().stream().map(Takeoffs::of).anyMatch(Takeoffs::isMixed)
                        ? " less those that die out, which the tables include"
                        : "")
                + ", with their middle 90 % in brackets. That covers " + Words.and(covered)
                + (study.uncertain().isEmpty()
                        ? " alone, and no doubt about the parameters or the model."
                        : ", and no doubt about the model itself.");
    }

    private String describe(Ensemble ensemble) {
        int row = study.infections();
        Takeoffs runs = Takeoffs.of(ensemble);
        String infections =
                range(runs.each(row, Outcome::entered)) + " infections among " + people(study.population()) + " people";
        if (runs.allDiedOut()) {
            return under(ensemble) + "the outbreak dies out" + (ensemble.runs().size() > 1 ? " in every run" : "")
                    + ", after " + infections + ".";
        }
        int days = study.setup().options().days();
        return under(ensemble)
                + (runs.isMixed() ? runs.shareDiedOut() + " of the runs die out early; in the others " : "")
                + "there are " + infections + " in " + Words.count(days, "day") + ", and "
                + people(runs.mean(row, Outcome::peak)) + " are infectious at once "
                + (runs.mostly(run -> run.outcomes().get(row).peakDay() == days)
                        ? "by the end, and still rising."
                        : "at the peak, around day " + Math.round(runs.mean(row, Outcome::peakDay)) + ".");
    }

    private Stream<String> unusedDoses(Ensemble ensemble) {
        Takeoffs runs = Takeoffs.of(ensemble);
        return IntStream.range(0, ensemble.measures().size()).boxed().flatMap(at -> {
            double[] offered = runs.each(run -> run.aftermath().doses()[at]);
            double[] unused = runs.each(run -> run.aftermath().unusedDoses()[at]);
            return Vectors.sum(unused) <= FEW_DOSES * Vectors.sum(offered)
                    ? Stream.empty()
                    : Stream.of(underTakeoffs(ensemble) + range(unused) + " of the "
                            + people(Vectors.sum(offered) / offered.length)
                            + " doses of the measure '"
                            + ensemble.measures().get(at).name()
                            + "' go unused, as nobody who is willing is left to take them on their day.");
        });
    }

    private Stream<String> capacities(Ensemble ensemble) {
        Takeoffs runs = Takeoffs.of(ensemble);
        return IntStream.range(0, study.states().size())
                .filter(state -> study.recording().capacities()[state] > 0)
                .mapToObj(state -> {
                    double capacity = study.recording().capacities()[state];
                    double above = runs.mean(state, outcome -> outcome.daysAbove() > 0 ? 1 : 0);
                    return underTakeoffs(ensemble) + "the number of people "
                            + study.setup().course().states().get(state).inWords() + " peaks at "
                            + Words.percent(runs.mean(state, Outcome::peak) / capacity) + " of the capacity of "
                            + people(capacity)
                            + (above == 0
                                    ? ", and never passes it in the country as a whole."
                                    : ", and is above it for " + range(runs.each(state, Outcome::daysAbove))
                                            + " days.");
                });
    }

    private String start() {
        Setup setup = study.setup();
        double[] seeds = setup.country().seeds();
        List<String> seeded = IntStream.range(0, seeds.length)
                .filter(region -> seeds[region] > 0)
                .mapToObj(region -> setup.regions().get(region).name())
                .toList();
        return "It starts" + (setup.date(0) == null ? "" : " on " + setup.date(0)) + " with "
                + people(Arrays.stream(seeds).sum()) + " infected in "
                + (seeded.size() == 1 ? seeded.get(0) : Words.count(seeded.size(), "region"))
                + (setup.options().origin() == null && setup.options().seeds().isEmpty()
                        ? ", the largest region; choose another with ‹origin›"
                        : "")
                + ". R0 is "
                + (setup.model().draws().varies(setup.r0())
                        ? "drawn in each run"
                        : Words.rounded(setup.r0().median()))
                + (setup.season().amplitude().most() > 0 ? " as the year's mean" : "")
                + (setup.course().initial().isEmpty() ? "" : " where nobody is immune or infected at the start")
                + (setup.options().reference() == null
                        ? "."
                        : ", and transmission goes with κ to the power "
                                + Words.rounded(setup.options().kappaExponent()) + ".")
                + (setup.options().start() == null
                        ? ""
                        : " Each week applies in turn, and the last, "
                                + Collections.max(setup.networks().timetable().values()) + ", from then on.");
    }

    static String range(double[] byRun) {
        Band band = Band.of(byRun.clone());
        return people(Vectors.sum(byRun) / byRun.length)
                + (people(band.low()).equals(people(band.high()))
                        ? ""
                        : " (" + people(band.low()) + " to " + people(band.high()) + ")");
    }

    /** To three digits, as no model deserves more. */
    static String people(double count) {
        return Math.abs(count) >= 1e6
                ? Words.rounded(count / 1e6) + " million"
                : Words.rounded(new BigDecimal(count).round(new MathContext(3)).doubleValue());
    }

    public List<String> warnings() {
        Setup setup = study.setup();
        SimulationOptions options = setup.options();
        List<String> warnings = new ArrayList<>(setup.warnings());
        List<String> idle = study.ensembles().stream()
                .flatMap(ensemble -> ensemble.measures().stream())
                .filter(measure -> measure.from() >= options.days() || measure.until() <= 0)
                .map(measure -> "'" + measure.name() + "'")
                .distinct()
                .toList();
        if (!idle.isEmpty()) {
            warnings.add("These measures lie outside the " + options.days() + " days that were run: " + Words.some(idle)
                    + ".");
        }
        List<String> overruled = setup.model().draws().byName().keySet().stream()
                .filter(name -> study.uncertain().stream()
                        .noneMatch(each -> each.name().equals(name)
                                && setup.model().draws().covers(each)))
                .toList();
        if (!overruled.isEmpty()) {
            warnings.add("The fit's draws are not used for " + Words.and(overruled)
                    + ", as this run does not have the fitted value. So the bands do not cover the"
                    + " fit as it was made.");
        }
        Quantity factor =
                requireNonNull(setup.course().states().get(0).infection()).value();
        if (factor.least() != 1 || factor.most() != 1) {
            warnings.add("R0 is set as if infection out of '" + study.states().get(0)
                    + "' had the factor 1, so the epidemic starts with R0 times the model's factor.");
        }
        int steps = new Disease(setup.course(), setup.country(), 1, Quantity::median).stepsADay(options.dt());
        if (!options.deterministic() && Math.abs(steps * options.dt() - 1) > 1e-6) {
            warnings.add(
                    "The step is 1/" + steps + " of a day, as it must divide a day and be no longer than any stage.");
        }
        if (study.runs().count() > 1 && study.runs().count() < FEW_RUNS) {
            warnings.add("With fewer than " + FEW_RUNS + " runs, the bands are too narrow.");
        }
        if (options.details() && study.recording().regions().stride() > 1 && options.every() == null) {
            warnings.add(
                    "The tables by region have one row a week, to keep them small. For every day, give ‹every 1›.");
        }
        return warnings;
    }
}
