package org.mobigraph.analytics.flows.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.flows.internal.fit.Solution;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/** Flow models in plain sentences. */
public record FlowFitWords(FlowStudy study) {
    private static final double TWO_ERRORS = 1.96;
    private static final double FEW_PAIRS = 4;

    public List<String> findings() {
        WeekFit first = study.leading.get(0);
        List<String> findings = new ArrayList<>(study.rules()
                .describeWhatIfs(
                        study.weeks.size() > 1 ? "every week" : first.week().toString(), null));
        List<WeekFit> decaying = study.best(fit -> fit.model() != FlowModel.RADIATION).stream()
                .filter(fit -> Double.isFinite(fit.decayError()))
                .toList();
        if (!decaying.isEmpty()) {
            findings.add(decay(decaying.get(0)) + byFloor(decaying.get(0)));
        }
        if (decaying.size() > 1) {
            findings.add(overTheWeeks(decaying));
        }
        long rivals = study.fits.stream().map(WeekFit::name).distinct().count();
        findings.add((rivals > 1
                        ? "The nearest of " + rivals + " models is " + first.name() + ", which"
                        : "The model " + first.name())
                + " puts " + Words.percent(first.agreement().commonPart()) + " of the trips on the right pair"
                + in(first) + ".");
        ExpectedFlows flows = study.expected.get(0);
        if (!flows.above().isEmpty() && !flows.below().isEmpty()) {
            findings.add("Furthest above it is " + describe(flows.above().get(0)) + ", and furthest below "
                    + describe(flows.below().get(0)) + ".");
        }
        findings.add("A model that is given more of the observed sums comes nearer by that alone, so compare models"
                + " under one constraint. Each ± is one standard error, which allows for scatter and for"
                + " regions that are counted differently, but not for a wrong model.");
        return findings;
    }

    private static String in(WeekFit fit) {
        return fit.week().isStatic() ? "" : " in " + fit.week();
    }

    private static String decay(WeekFit fit) {
        String figure =
                " (a decay of " + withError(fit) + (fit.model() == FlowModel.GRAVITY_POWER ? ")." : " per km).");
        if (Math.abs(fit.decay()) <= TWO_ERRORS * fit.decayError()) {
            return "Travel shows no clear change with distance" + in(fit) + figure;
        }
        if (fit.decay() < 0) {
            return "Travel rises with distance" + in(fit) + figure;
        }
        return "Other things equal, "
                + (fit.model() == FlowModel.GRAVITY_POWER
                        ? "twice the distance means " + Words.percent(1 - Math.pow(2, -fit.decay())) + " fewer trips"
                        : "trips halve with every " + Words.rounded(Math.log(2) / fit.decay()) + " km")
                + in(fit) + figure;
    }

    private static String byFloor(WeekFit fit) {
        Solution filled = fit.filledIn();
        String decay = filled == null ? "" : Words.rounded(filled.estimate(Solution.DECAY));
        return decay.isEmpty() || decay.equals(Words.rounded(fit.decay()))
                ? ""
                : " The source leaves out small counts; with those filled in, the decay is " + decay
                        + ", and the ± allows for that.";
    }

    private static String withError(WeekFit fit) {
        return Words.withError(fit.decay(), fit.decayError() > 1e-6 * Math.abs(fit.decay()) ? fit.decayError() : 0);
    }

    /** The weeks' errors are taken as independent, which overstates them, since the same links depart every week. */
    private String overTheWeeks(List<WeekFit> fits) {
        WeekFit first = fits.get(0);
        ToDoubleFunction<WeekFit> errors = fit -> Math.abs(fit.decay() - first.decay())
                / (Math.hypot(fit.decayError(), first.decayError()) + 1e-8 * Math.abs(first.decay()));
        double limit = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1 - 0.025 / (fits.size() - 1));
        WeekFit extreme = fits.stream()
                .skip(1)
                .max(Comparator.comparing((WeekFit fit) -> errors.applyAsDouble(fit) > limit)
                        .thenComparingDouble(fit -> Math.abs(fit.decay() - first.decay())))
                .orElseThrow();
        if (errors.applyAsDouble(extreme) <= limit) {
            return "No other week's decay differs from that by more than the errors allow; the furthest is "
                    + withError(extreme) + in(extreme) + ".";
        }
        double byFloor = study.changeByCensoring(first, extreme);
        return "The decay is " + (extreme.decay() > first.decay() ? "steepest" : "flattest") + in(extreme) + ", at "
                + withError(extreme)
                + (Double.isFinite(byFloor)
                        ? "; the source leaves out small counts, which alone would give "
                                + Words.rounded(first.decay() + byFloor) + "."
                        : ".");
    }

    private String describe(ExpectedFlows.Pair pair) {
        return study.geography.region(pair.from()).name() + " to "
                + study.geography.region(pair.to()).name() + " (" + Words.rounded(pair.trips())
                + " trips a day against " + Words.rounded(pair.expected()) + ")";
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.geography.warnings());
        warnings.addAll(study.rules()
                .partialWeekWarnings(
                        study.weeks.stream().map(study.series::week).toList()));
        List<WeekId> empty = study.weeks.stream()
                .filter(week ->
                        study.leading.stream().noneMatch(fit -> fit.week().equals(week)))
                .toList();
        if (!empty.isEmpty()) {
            warnings.add("No trips between regions, and so no fit, in " + Words.some(empty) + ".");
        }
        double[] traffic = study.series
                .network(study.leading.get(0).week(), study.rules())
                .withoutSelfFlows()
                .traffic();
        List<String> idle = IntStream.range(0, study.geography.size())
                .filter(place -> traffic[study.geography.index(place)] == 0)
                .mapToObj(place -> study.geography.region(place).name())
                .toList();
        if (!idle.isEmpty()) {
            warnings.add("No trips to or from other regions" + in(study.leading.get(0)) + ": " + Words.some(idle)
                    + ". If their flows are only missing, that bends the exponents.");
        }
        List<String> failed = study.fits.stream()
                .filter(fit -> !fit.solution().converged())
                .map(fit -> fit.name() + in(fit))
                .toList();
        if (!failed.isEmpty()) {
            warnings.add("These fits did not converge, as when the flows are too few to settle a parameter, so do not"
                    + " rely on them: "
                    + Words.some(failed) + ".");
        }
        if (study.fits.stream().anyMatch(FlowFitWords::lacksAParameter)) {
            warnings.add("A parameter is missing where the populations or the distances are too alike to show it.");
        }
        List<String> thin = study.fits.stream()
                .filter(fit -> fit.solution().converged() && fit.agreement().support() < FEW_PAIRS)
                .map(WeekFit::name)
                .distinct()
                .toList();
        if (!thin.isEmpty()) {
            warnings.add("A handful of large links settle these fits, so their errors may be too small: "
                    + Words.some(thin) + ".");
        }
        if (study.options.nonZero()) {
            warnings.add("Only the pairs with trips were fitted, which makes the decay too flat.");
        }
        if (study.options.network().threshold() > 0
                && study.options.network().threshold() != NetworkOptions.DEFAULTS.threshold()) {
            warnings.add("‹threshold› changes nothing here, as a fit takes every pair as it was observed.");
        }
        return warnings;
    }

    private static boolean lacksAParameter(WeekFit fit) {
        int free =
                switch (fit.constraint()) {
                    case TOTAL -> 3;
                    case PRODUCTION, ATTRACTION -> 2;
                    case DOUBLY -> 1;
                };
        return fit.model() != FlowModel.RADIATION
                && fit.solution().converged()
                && Arrays.stream(fit.solution().effects())
                                .filter(Objects::nonNull)
                                .count()
                        < free;
    }
}
