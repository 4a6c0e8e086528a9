package org.mobigraph.epi.compartments.internal.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.internal.likelihood.CountFit;
import org.mobigraph.epi.internal.likelihood.Optimum;
import org.mobigraph.epi.internal.likelihood.Profile;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.text.Words;

/** A fit, with all that says how far to trust it. */
public final class CalibrationStudy {
    static final String AS_FITTED = "as fitted";

    private static final List<Double> OTHER_REPORTING = List.of(0.05, 0.5);

    final Problem problem;
    final CaseWeeks weeks;
    final Estimates estimates;

    /** The fit as it is, and under other choices. */
    final List<Variant> variants;

    final Workers workers;

    final List<Counterfactual> counterfactuals;

    /** Whether regions differ from the model for good, which its intervals do not allow for. */
    final boolean regionsDiffer;

    /** By week. A row has the regions, and last the whole country. */
    private final double[][] expected;

    record Variant(String name, Optimum optimum) {}

    public CalibrationStudy(Problem problem, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        weeks = problem.weeks;
        estimates = Estimates.of(problem.fit(), problem.starts(), workers);
        expected = problem.cases(
                problem.setup.country(),
                Problem.measures(problem.setup),
                estimates.best().values(),
                weeks.length());
        regionsDiffer = RegionalMisfit.lasts(weeks, expected, regions().size());
        variants = Stream.concat(Stream.of(new Variant(AS_FITTED, estimates.best())), otherChoices(workers).stream())
                .toList();
        counterfactuals = Counterfactual.all(problem, estimates, workers);
    }

    private List<Variant> otherChoices(Workers workers) {
        Map<String, CountFit> fits = new LinkedHashMap<>();
        if (weeks.fitted().size() > 1 && weeks.fitted().stream().skip(1).anyMatch(week -> weeks.total(week) > 0)) {
            fits.put(
                    "without the first week",
                    problem.fit(weeks.fitted().subList(1, weeks.fitted().size())));
        }
        int reporting = problem.indexOf(Parameter.REPORTING);
        OTHER_REPORTING.forEach(share -> fits.put(
                "with a reporting share of " + Words.exact(share),
                problem.fit()
                        .fixing(reporting, problem.parameters.get(reporting).inward(share))));
        List<double[]> starts = Stream.concat(
                        Stream.of(estimates.best().values()),
                        problem.starts().stream().limit(2))
                .toList();
        return workers.map(
                "Sensitivities",
                List.copyOf(fits.entrySet()),
                fit -> new Variant(
                        fit.getKey(),
                        starts.stream()
                                .map(fit.getValue()::from)
                                .max(Optimum.BY_LIKELIHOOD)
                                .orElseThrow()));
    }

    public Regions regions() {
        return problem.setup.regions();
    }

    double estimate(int parameter) {
        return problem.parameters.get(parameter).outward(estimates.best().values()[parameter]);
    }

    /** The lower or the upper end of its interval. NaN if it is fixed, or if the search's own limit came first. */
    double end(int parameter, boolean upper) {
        Parameter own = problem.parameters.get(parameter);
        if (!own.free()) {
            return Double.NaN;
        }
        Profile.End end = estimates.ends().get(parameter).get(upper == own.isDispersion() ? 0 : 1);
        double value = own.outward(end.point().values()[parameter]);
        return end.open() && value != 0 && value != 1 && Double.isFinite(value) ? Double.NaN : value;
    }

    /** Whether the data bound a free parameter at all, and on both sides. */
    boolean isTold(int parameter) {
        return !Double.isNaN(end(parameter, false) + end(parameter, true))
                && !estimates.ends().get(parameter).stream().allMatch(Profile.End::open);
    }

    double expected(int week) {
        return Math.max(0, weeks.total(week, expected));
    }

    double expectedIn(int region) {
        return weeks.fitted().stream()
                .mapToDouble(week -> weeks.inRegion(week, region, expected))
                .sum();
    }

    /** A region's cases, if the reported ones were shared by population. */
    double byPopulation(int region) {
        int[] people = problem.setup.country().population();
        return weeks.fitted().stream()
                .map(weeks::period)
                .filter(period -> !Double.isNaN(period.cases()[region]))
                .mapToDouble(period -> period.total()
                        * people[region]
                        / IntStream.range(0, people.length)
                                .filter(other -> !Double.isNaN(period.cases()[other]))
                                .mapToDouble(other -> people[other])
                                .sum())
                .sum();
    }

    /** Sørensen's index of the regions' reported totals and others. */
    double commonPart(IntToDoubleFunction other) {
        return 2
                * IntStream.range(0, regions().size())
                        .mapToDouble(region -> Math.min(weeks.inRegion(region), other.applyAsDouble(region)))
                        .sum()
                / IntStream.range(0, regions().size())
                        .mapToDouble(region -> weeks.inRegion(region) + other.applyAsDouble(region))
                        .sum();
    }

    /** The mean of |guess − cases| / cases, over those of some weeks that have cases. */
    double error(List<Integer> some, IntToDoubleFunction guess) {
        return some.stream()
                .filter(week -> weeks.total(week) > 0)
                .mapToDouble(week -> Math.abs(guess.applyAsDouble(week) / weeks.total(week) - 1))
                .average()
                .orElse(Double.NaN);
    }

    /** What some weeks would have, if each had the cases of the last known one before them. */
    double lastWeek(int week) {
        return asBefore(week, week);
    }

    /** The same, going by the last known week before {@code since}. */
    double asBefore(int week, int since) {
        Integer last = weeks.cases().lowerKey(since);
        return last == null
                ? Double.NaN
                : weeks.total(last)
                        / weeks.period(last).weeks()
                        * weeks.period(week).weeks();
    }

    /** Whether the model misses the weekly cases by more than half, on average. */
    boolean isFar() {
        return !(error(weeks.fitted(), this::expected) <= Calibration.FAR);
    }
}
