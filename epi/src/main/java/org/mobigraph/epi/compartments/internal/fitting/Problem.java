package org.mobigraph.epi.compartments.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.dynamics.Census;
import org.mobigraph.epi.compartments.internal.dynamics.Epidemic;
import org.mobigraph.epi.compartments.internal.dynamics.Observer;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.internal.likelihood.CountFit;
import org.mobigraph.epi.internal.likelihood.Means;
import org.mobigraph.epi.internal.likelihood.NegativeBinomial;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** A model, the weeks of cases that it is to match, and the parameters that it has for that. k is the last of those. */
public final class Problem {
    private static final double TOLERANCE = 1e-5;
    private static final double NUDGE = 2e-4;

    /** Below the solver's own error, a mean says nothing. */
    static final double LEAST_MEAN = 1e-4;

    final FlowSeries series;
    final CalibrationOptions options;
    final CaseWeeks weeks;
    final Setup setup;
    final List<Parameter> parameters;

    /** Each region's share of the first infected. */
    final double[] seedShares;

    public Problem(
            FlowSeries series, CaseCounts cases, ModelFile model, SimulationOptions run, CalibrationOptions options) {
        this.series = series;
        this.options = options;
        if (run.start() == null) {
            throw new BadInputException("Give ‹start›, the Monday from which the model runs and the cases are fitted.");
        }
        weeks = CaseWeeks.of(series, cases, run.start(), options.until());
        setup = new Setup(series, model, run.withWeek(null).withInfected(1e-9));
        if (weeks.fitted().isEmpty() || weeks.fitted().stream().allMatch(week -> weeks.total(week) == 0)) {
            throw new BadInputException("There are no cases in the whole weeks from ‹start› to "
                    + (options.until() == null ? "the end of the flows." : "‹until›."));
        }
        int[] population = setup.country().population();
        double[] first = weeks.period(0).cases();
        double perPerson = weeks.total(0)
                / IntStream.range(0, first.length)
                        .mapToDouble(region -> Double.isNaN(first[region]) ? 0 : population[region])
                        .sum();
        double[] seeds = run.origin() != null || !run.seeds().isEmpty()
                ? setup.country().seeds()
                : IntStream.range(0, first.length)
                        .mapToDouble(region -> population[region] > 0
                                ? (Double.isNaN(first[region]) ? perPerson * population[region] : first[region]) + 0.5
                                : 0)
                        .toArray();
        Checks.positive("The sum of ‹seeds›", Vectors.sum(seeds));
        seedShares = Vectors.scaled(seeds, 1 / Vectors.sum(seeds));
        parameters = chosen(usual(IntStream.range(0, seeds.length)
                .filter(region -> seeds[region] > 0)
                .mapToDouble(region -> setup.inFirstState(region) / seedShares[region])
                .min()
                .orElseThrow()));
        long free = parameters.stream().filter(Parameter::free).count();
        if (weeks.fitted().size() <= free) {
            throw new BadInputException(Words.count(weeks.fitted().size(), "whole week") + " of cases cannot tell "
                    + Words.count(free, "parameter") + ". Fit more weeks, or hold some with ‹fix›." + weeks.whyFew());
        }
    }

    private List<Parameter> usual(double mostInfected) {
        List<Parameter> all = new ArrayList<>(List.of(new Parameter(Parameter.R0, 0.05, 50, 2.5, true, "/r0")));
        if (setup.options().reference() != null) {
            all.add(new Parameter(Parameter.KAPPA_EXPONENT, 0, 10, 1, true, ""));
        }
        all.add(new Parameter(
                Parameter.INFECTED,
                1e-3,
                0.999 * mostInfected,
                Math.min(mostInfected / 10, (weeks.total(0) + 1) / options.reporting()),
                true,
                ""));
        setup.quantitiesOfModel(measures(setup))
                .filter(quantity -> !quantity.name().isEmpty())
                .map(Parameter::of)
                .forEach(all::add);
        all.add(new Parameter(Parameter.REPORTING, 1e-4, 1, options.reporting(), false, ""));
        all.add(new Parameter(
                Parameter.DISPERSION,
                Math.pow(NegativeBinomial.MOST_SIGMA, -2),
                Double.POSITIVE_INFINITY,
                10,
                true,
                ""));
        return all;
    }

    /** Those that the user neither fixes nor frees stay out, unless they are fitted by default or are assumptions. */
    private List<Parameter> chosen(List<Parameter> all) {
        List<String> names = all.stream().map(Parameter::name).toList();
        for (String name : Stream.concat(options.fixed().keySet().stream().sorted(), options.free().stream())
                .toList()) {
            if (!names.contains(name)) {
                throw new BadInputException("The model has no parameter '" + name + "'."
                        + (name.equals(Parameter.KAPPA_EXPONENT)
                                ? " That needs a ‹reference›."
                                : Spelling.suggestion(name, names))
                        + " It has: " + Words.all(names) + ".");
            }
            if (options.fixed().containsKey(name) && options.free().contains(name)) {
                throw new BadInputException("'" + name + "' is given to both ‹fix› and ‹free›.");
            }
        }
        List<Parameter> chosen = new ArrayList<>();
        for (Parameter parameter : all) {
            Double value = options.fixed().get(parameter.name());
            Parameter own = value != null
                    ? parameter.fixedAt(value)
                    : options.free().contains(parameter.name()) ? parameter.freed() : parameter;
            if (own.pointer().isEmpty() && value != null) {
                Checks.between("'" + own.name() + "' in ‹fix›", value, own.least(), Math.min(1e15, own.most()));
            }
            if (own.free() || value != null || own.name().equals(Parameter.REPORTING)) {
                FittedModel.requireAllowed(setup.model(), own);
                chosen.add(own);
            }
        }
        return List.copyOf(chosen);
    }

    static List<Intervention> measures(Setup setup) {
        return setup.scenarios().values().iterator().next();
    }

    /** −1 if it is not among them. */
    int indexOf(String name) {
        return IntStream.range(0, parameters.size())
                .filter(at -> parameters.get(at).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    double value(double[] values, String name) {
        return parameters.get(indexOf(name)).outward(values[indexOf(name)]);
    }

    /** The reported cases by week. A row has the regions, and last the whole country. */
    double[][] cases(Country country, List<Intervention> measures, double[] values, int length) {
        Map<String, Double> named = new HashMap<>();
        IntStream.range(0, parameters.size())
                .forEach(at ->
                        named.put(parameters.get(at).name(), parameters.get(at).outward(values[at])));
        double reporting = value(values, Parameter.REPORTING);
        int state = setup.course().reported() >= 0
                ? setup.course().reported()
                : setup.course().states().size();
        double[][] cases = new double[length][country.regions() + 1];
        new Epidemic(
                        setup.course(),
                        setup.season(),
                        measures,
                        setup.r0(),
                        Quantity.fixed(Parameter.KAPPA_EXPONENT, 1),
                        7 * length,
                        1)
                .run(
                        country.withSeeds(Vectors.scaled(seedShares, value(values, Parameter.INFECTED))),
                        quantity -> named.computeIfAbsent(quantity.name(), name -> quantity.median()),
                        null,
                        new Observer() {
                            @Override
                            public void see(int day, Census census) {
                                if (day > 0 && day % 7 == 0) {
                                    double[] sofar = Arrays.copyOf(census.entered()[state], country.regions() + 1);
                                    sofar[country.regions()] = census.total(census.entered()[state]);
                                    Vectors.addScaled(sofar, reporting, cases[day / 7 - 1]);
                                    if (day / 7 < length) {
                                        Vectors.addScaled(sofar, -reporting, cases[day / 7]);
                                    }
                                }
                            }

                            @Override
                            public int stride() {
                                return 7;
                            }
                        });
        return cases;
    }

    /** The likelihood of all fitted weeks. */
    public CountFit fit() {
        return fit(weeks.fitted());
    }

    /** That of some of them. */
    CountFit fit(List<Integer> some) {
        Means means = new Means() {
            @Override
            public double[] at(double[] values) {
                double[][] cases =
                        cases(setup.country(), measures(setup), values, weeks.after(some.get(some.size() - 1)));
                return some.stream()
                        .mapToDouble(week -> Math.max(LEAST_MEAN, weeks.total(week, cases)))
                        .toArray();
            }

            @Override
            public double[] slopes(double[] values, double[] means, int parameter) {
                double nudge =
                        values[parameter] + NUDGE > parameters.get(parameter).high() ? -NUDGE : NUDGE;
                double[] nudged = values.clone();
                nudged[parameter] += nudge;
                double[] other = at(nudged);
                // Growth is exponential, so the logarithm's difference is the more exact.
                return IntStream.range(0, means.length)
                        .mapToDouble(at -> means[at] * Math.log(other[at] / means[at]) / nudge)
                        .toArray();
            }
        };
        return new CountFit(
                new NegativeBinomial(some.stream().mapToDouble(weeks::total).toArray()),
                means,
                parameters.stream().mapToDouble(Parameter::low).toArray(),
                parameters.stream().mapToDouble(Parameter::high).toArray(),
                TOLERANCE);
    }

    /** Points that fill the likely values evenly, by Halton's sequence. */
    public List<double[]> starts() {
        HaltonSequenceGenerator points = new HaltonSequenceGenerator(Math.min(40, parameters.size()));
        points.nextVector();
        return Stream.generate(points::nextVector)
                .limit(options.starts())
                .map(shares -> IntStream.range(0, parameters.size())
                        .mapToDouble(at -> parameters.get(at).start(shares[at % shares.length]))
                        .toArray())
                .toList();
    }
}
