package org.mobigraph.epi.compartments.internal.summary;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.dynamics.Disease;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.RunResult.Outcome;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.model.internal.text.Words;

/** A simulation in plain sentences. */
public record SimulationWords(Study study) {
    private static final int FEW_RUNS = 20;

    /** An epidemic with more than this share of its peak left is not over. */
    private static final double GOING_ON = 0.05;

    public List<String> summary() {
        List<String> summary = new ArrayList<>(List.of(describe(study.first())));
        study.ensembles().stream()
                .skip(1)
                .min(Comparator.comparingDouble(ensemble -> ensemble.mean(study.infections(), Outcome::entered)))
                .map(this::averts)
                .or(() -> capacities(study.first()).findFirst())
                .ifPresent(summary::add);
        summary.add("These are the results of a model with the values given to it, not a forecast.");
        return summary;
    }

    public List<String> findings() {
        SimulationOptions options = study.setup().options();
        List<String> findings = new ArrayList<>(options.network()
                .describeWhatIfs(Words.some(study.setup().networks().timetable().values()), options.reference()));
        for (Ensemble ensemble : study.ensembles()) {
            findings.add(ensemble.scenario().equals(study.first().scenario()) ? describe(ensemble) : averts(ensemble));
            capacities(ensemble).forEach(findings::add);
            IntStream.range(0, ensemble.measures().size())
                    .filter(at -> ensemble.measures().get(at).trigger() != null)
                    .forEach(at -> findings.add(under(ensemble) + "a resident of its regions spends "
                            + range(OutcomeTables.daysUnder(study, ensemble, at)) + " days under the measure '"
                            + ensemble.measures().get(at).name() + "'."));
        }
        findings.add(start());
        if (study.runs().count() > 1) {
            findings.add("Figures are means of " + Words.count(study.runs().count(), "run")
                    + ", with their middle 90 % in brackets. That covers "
                    + (options.deterministic()
                            ? ""
                            : "chance" + (study.uncertain().isEmpty() ? " alone" : " and "))
                    + (study.uncertain().isEmpty()
                            ? ", and no doubt about the parameters or the model."
                            : "the given ranges of "
                                    + Words.and(study.uncertain().stream()
                                            .map(Quantity::name)
                                            .toList()) + ", and no doubt about the model itself."));
        } else if (!options.deterministic() || !study.uncertain().isEmpty()) {
            findings.add("This is a single run, so its figures have no range, and any difference may be chance.");
        }
        return findings;
    }

    private String under(Ensemble ensemble) {
        return study.ensembles().size() == 1 ? "In this model, " : "Under '" + ensemble.scenario() + "', ";
    }

    private String describe(Ensemble ensemble) {
        int row = study.infections();
        return under(ensemble) + "there are " + range(ensemble.each(row, Outcome::entered)) + " infections among "
                + people(study.population()) + " people in "
                + Words.count(study.setup().options().days(), "day") + ", and "
                + people(ensemble.mean(row, Outcome::peak)) + " are infectious at once "
                + (isRising(ensemble)
                        ? "by the end, and still rising."
                        : "at the peak, around day " + Math.round(ensemble.mean(row, Outcome::peakDay)) + ".");
    }

    private boolean isRising(Ensemble ensemble) {
        return ensemble.mean(
                        study.infections(),
                        outcome -> outcome.peakDay() == study.setup().options().days() ? 1 : 0)
                > 0.5;
    }

    private boolean goesOn(Ensemble ensemble) {
        return ensemble.mean(study.infections(), Outcome::last)
                > Math.max(1, GOING_ON * ensemble.mean(study.infections(), Outcome::peak));
    }

    private String averts(Ensemble ensemble) {
        double[] averted = ensemble.below(study.first(), study.infections(), Outcome::entered);
        Mean mean = Mean.of(Arrays.stream(averted));
        double all = study.first().mean(study.infections(), Outcome::entered);
        String start = "Against '" + study.first().scenario() + "', '" + ensemble.scenario() + "' ";
        if (Arrays.stream(averted).allMatch(count -> Math.abs(count) <= 1e-5 * all)) {
            return start + "makes no difference to the number of infections.";
        }
        return start + (mean.value() > 0 ? "averts " : "adds ")
                + range(Vectors.scaled(averted, Math.signum(mean.value()))) + " infections, or "
                + Words.percent(Math.abs(mean.value()) / all)
                + (mean.mayBeZero()
                        ? ", which may be chance."
                        : mean.value() > 0 && goesOn(ensemble)
                                ? "; but its epidemic is not over by the last day, so some are only put off."
                                : ".");
    }

    private Stream<String> capacities(Ensemble ensemble) {
        return IntStream.range(0, study.states().size())
                .filter(state -> study.recording().capacities()[state] > 0)
                .mapToObj(state -> {
                    double capacity = study.recording().capacities()[state];
                    double above = ensemble.mean(state, outcome -> outcome.daysAbove() > 0 ? 1 : 0);
                    return under(ensemble) + "the state " + study.states().get(state) + " peaks at "
                            + Words.percent(ensemble.mean(state, Outcome::peak) / capacity) + " of its capacity of "
                            + people(capacity)
                            + (above == 0
                                    ? ", and never passes it in the country as a whole."
                                    : ", and is above it for " + range(ensemble.each(state, Outcome::daysAbove))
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
                + (setup.r0().isUncertain()
                        ? "drawn in each run"
                        : Words.rounded(setup.r0().median()))
                + (setup.options().reference() == null
                        ? "."
                        : ", and transmission goes with κ to the power "
                                + Words.rounded(setup.options().kappaExponent()) + ".")
                + (setup.options().start() == null
                        ? ""
                        : " Each week applies in turn, and the last, "
                                + Collections.max(setup.networks().timetable().values()) + ", from then on.");
    }

    private static String range(double[] byRun) {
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
