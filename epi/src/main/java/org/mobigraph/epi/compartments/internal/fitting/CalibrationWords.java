package org.mobigraph.epi.compartments.internal.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.model.internal.text.Words;

/** The findings of {@link Calibration}. */
public record CalibrationWords(CalibrationStudy study) {

    /** A ratio nearer to 1 than this is printed as 1.00. */
    private static final double UNSEEN = 0.005;

    private static final String UNLIKE = "regions stay above or below the model for weeks";

    private static final String CREDIT =
            "Counterfactuals credit the whole change in transmission to mobility, and none to masks, testing or the"
                    + " season, unless the model has a measure for them.";

    public List<String> summary() {
        if (study.isFar()) {
            return List.of(
                    fit(), "Try a model with other stays, measures or weeks before you quote any of its figures.");
        }
        return Stream.concat(
                        Stream.of(fit()),
                        counterfactuals().isEmpty()
                                ? Stream.of(regions())
                                : Stream.of(
                                        mobilityInDoubt()
                                                .orElse(counterfactuals().get(0)),
                                        CREDIT))
                .toList();
    }

    public List<String> findings() {
        List<String> findings = new ArrayList<>(List.of(fit()));
        List<String> untold =
                free().filter(at -> !study.isTold(at)).mapToObj(this::label).toList();
        if (!untold.isEmpty()) {
            findings.add("These cases cannot tell " + Words.and(untold)
                    + ": values up to the limit of the search fit about as well. Hold one with ‹fix›.");
        }
        mobilityInDoubt().ifPresent(findings::add);
        if (!study.weeks.scored().isEmpty()) {
            findings.add(later());
        }
        if (study.regions().size() > 1) {
            findings.add(regions());
        }
        findings.addAll(sensitivities());
        findings.addAll(counterfactuals());
        findings.add(
                study.counterfactuals.isEmpty()
                        ? "Give a normal week as ‹reference› to let transmission follow mobility, and to ask what"
                                + " its change achieved."
                        : CREDIT + " Their 95 % intervals cover the fit, and no doubt about the model.");
        findings.addAll(study.problem
                .setup
                .options()
                .network()
                .describeWhatIfs("every week", study.problem.setup.options().reference()));
        return findings;
    }

    private IntStream free() {
        return IntStream.range(0, study.problem.parameters.size() - 1)
                .filter(at -> study.problem.parameters.get(at).free());
    }

    private String label(int parameter) {
        String name = study.problem.parameters.get(parameter).name();
        return switch (name) {
            case Parameter.R0 -> "R0";
            case Parameter.KAPPA_EXPONENT -> "the κ exponent";
            case Parameter.INFECTED -> "the number first infected";
            case Parameter.REPORTING -> "the reporting share";
            default -> name;
        };
    }

    private static String figure(double value) {
        return Words.rounded(value, 3);
    }

    private static String times(double ratio) {
        return ratio < 0.1 || ratio >= 10 ? Words.rounded(ratio, 2) : Words.fixed(ratio, 2);
    }

    private String fit() {
        List<String> told = free().filter(study::isTold)
                .mapToObj(at -> label(at) + " is " + figure(study.estimate(at)) + " (" + figure(study.end(at, false))
                        + " to " + figure(study.end(at, true)) + ")")
                .toList();
        String start = "Fitted to " + Words.count(study.weeks.count(study.weeks.fitted()), "week") + " from "
                + study.weeks.start() + ", the model is ";
        double error = study.error(study.weeks.fitted(), study::expected);
        if (study.isFar()) {
            return start + "far from the country's weekly cases, " + Math.round(100 * error)
                    + " % off on average, so its parameters"
                    + (study.counterfactuals.isEmpty() ? "" : " and counterfactuals") + " say little.";
        }
        return start + Words.percent(error) + " off the country's weekly cases on average"
                + (told.isEmpty()
                        ? "."
                        : ", and " + Words.and(told)
                                + (study.regionsDiffer
                                        ? "; but " + UNLIKE + ", so these ranges may be too narrow."
                                        : "."));
    }

    /** What a scenario that is built on the fit must say; empty if nothing. */
    Optional<String> caveat() {
        return study.isFar()
                ? Optional.of("The fit was far from the real cases, so these figures say little.")
                : Optional.of("In the fit, " + UNLIKE + ", so these ranges may be too narrow.")
                        .filter(words -> study.regionsDiffer);
    }

    private Optional<String> mobilityInDoubt() {
        return free().filter(at -> at == study.problem.indexOf(Parameter.KAPPA_EXPONENT)
                        && study.isTold(at)
                        && study.end(at, false) == 0)
                .mapToObj(at -> "A κ exponent of 0 fits about as well, so these cases do not show that transmission"
                        + " followed mobility. That can be told only from weeks both before and"
                        + " after a change.")
                .findAny();
    }

    private String later() {
        List<Integer> weeks = study.weeks.scored();
        double own = study.error(weeks, study::expected);
        double naive = study.error(weeks, study::lastWeek);
        if (Double.isNaN(own)) {
            return "The later weeks have no cases, so no error can be given for them.";
        }
        return "In the " + Words.count(study.weeks.count(weeks), "later week") + " it is " + Words.percent(own)
                + " off on average, where 'the same as last week' is " + Words.percent(naive)
                + " off, and the last fitted week's count "
                + Words.percent(study.error(weeks, week -> study.asBefore(week, study.weeks.end()))) + ". "
                + (own < naive
                        ? "It did better this once, but knew the later mobility, as no forecast would."
                        : "That shows no skill at forecasting, even with the later mobility known.");
    }

    private String regions() {
        double own = study.commonPart(study::expectedIn);
        double naive = study.commonPart(study::byPopulation);
        return "The regions' totals, which were not fitted, have a common part of " + Words.fixed(own, 2)
                + " with the reported ones. Sharing the cases by population gives " + Words.fixed(naive, 2)
                + (own > naive ? "." : ", so do not rely on the model for single regions.");
    }

    private List<String> sensitivities() {
        List<Integer> shown = free().filter(study::isTold)
                .filter(at -> at != study.problem.indexOf(Parameter.INFECTED)
                        && at != study.problem.indexOf(Parameter.REPORTING))
                .boxed()
                .toList();
        int reporting = study.problem.indexOf(Parameter.REPORTING);
        List<String> sentences = new ArrayList<>();
        if (!study.problem.parameters.get(reporting).free()) {
            sentences.add("The reporting share of " + Words.exact(study.estimate(reporting))
                    + " is an assumption; set it with ‹reporting›.");
        }
        if (!shown.isEmpty() && !study.isFar()) {
            sentences.add("The estimates move with such choices: "
                    + study.variants.stream()
                            .skip(1)
                            .map(variant -> variant.name() + ", "
                                    + Words.and(shown.stream()
                                            .map(at -> label(at) + " is "
                                                    + figure(study.problem
                                                            .parameters
                                                            .get(at)
                                                            .outward(variant.optimum()
                                                                    .values()[at])))
                                            .toList()))
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    /** The smallest shifts first. */
    private List<String> counterfactuals() {
        int nearest = study.problem.options.shifts().stream()
                .mapToInt(Math::abs)
                .filter(days -> days > 0)
                .min()
                .orElse(0);
        return study.counterfactuals.stream()
                .filter(world -> !Character.isDigit(world.name().charAt(0))
                        || world.name().startsWith(nearest + "-"))
                .map(world -> "With " + world.words() + ", the model has " + times(world.ratio())
                        + " times the cases (" + times(world.low()) + " to " + times(world.high())
                        + (study.regionsDiffer ? ", or wider)" : ")")
                        + (world.low() < 1 + UNSEEN && world.high() > 1 - UNSEEN ? ", which may be no difference" : "")
                        + (study.isFar() ? "; but it is far from the real cases." : "."))
                .toList();
    }

    public List<String> warnings() {
        Setup setup = study.problem.setup;
        List<String> warnings = new ArrayList<>(study.weeks.warnings());
        warnings.addAll(setup.warnings());
        if (study.isFar()) {
            warnings.add("The model is far from the cases, so its parameters and counterfactuals say little.");
        }
        if (!study.estimates.best().converged()) {
            warnings.add("The best search did not converge.");
        }
        if (study.estimates.agreeing() < 2) {
            warnings.add("Only one search reached the best likelihood, so there may be a better one. Raise ‹starts›.");
        }
        if (setup.course().reported() < 0) {
            warnings.add("The model names no 'reported' state, so infections count as cases without any delay.");
        }
        if (setup.scenarios().size() > 1) {
            warnings.add("The first scenario, '"
                    + setup.scenarios().keySet().iterator().next() + "', is taken as what happened.");
        }
        if (Problem.measures(setup).stream().anyMatch(measure -> measure.trigger() != null)) {
            warnings.add("A triggered measure makes the likelihood jump, so the search and the intervals are less"
                    + " reliable.");
        }
        List<String> held = setup.quantities(Problem.measures(setup)).stream()
                .filter(Quantity::isUncertain)
                .map(Quantity::name)
                .filter(name -> study.problem.indexOf(name) < 0)
                .toList();
        if (!held.isEmpty()) {
            warnings.add("Held at the median of their distributions: " + Words.some(held) + ". ‹free› fits them.");
        }
        if (study.problem.options.until() != null && study.weeks.scored().isEmpty()) {
            warnings.add("No whole week of cases follows ‹until›, so none is scored.");
        }
        return warnings;
    }

    public List<String> assumptions() {
        return study.problem.setup.assumptions();
    }
}
