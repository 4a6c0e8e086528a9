package org.mobigraph.epi.spread.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.epi.internal.likelihood.CountFit;
import org.mobigraph.epi.internal.likelihood.NegativeBinomial;
import org.mobigraph.epi.internal.likelihood.Optimum;
import org.mobigraph.epi.spread.SpreadNetwork;

/**
 * The model's best fit with one network.
 *
 * @param parts by term, then cell: the expected cases
 * @param steps the weeks that were fitted
 */
record SpreadFit(
        SpreadNetwork network,
        List<Coupling> couplings,
        Optimum optimum,
        int parameters,
        double[][] covariance,
        double logSigmaError,
        double[][] parts,
        WeekSteps steps) {
    static final double MOST_POWER = 10;

    /** Half the width of a 95 % interval, in standard errors. */
    static final double Z = 1.959_964;

    /** About the 5 % level for a term that is tested at its boundary, with a power that only then has a meaning. */
    static final double CLEAR_AIC = 4;

    static final int FEWEST_WEEKS = 3;

    private static final double TOLERANCE = 1e-7;
    private static final double MOST_FACTOR = 1000;

    /** Where φ is 0 the power has no slope, so several are tried before it is set free. */
    private static final List<Double> FIRST_POWERS = List.of(0.4, 1.0, 2.0, 4.0);

    static SpreadFit of(SpreadNetwork network, List<Coupling> couplings, WeekSteps steps, int[] population) {
        SpreadModel model = new SpreadModel(steps, population, couplings);
        NegativeBinomial counts = new NegativeBinomial(steps.cases());
        boolean powered = network == SpreadNetwork.GRAVITY || network == SpreadNetwork.FLOWS_POWER;
        CountFit fit = new CountFit(
                counts,
                model,
                new double[] {0, 0, 0, powered ? 0 : 1, 0},
                new double[] {
                    MOST_FACTOR,
                    couplings.isEmpty() ? 0 : MOST_FACTOR,
                    MOST_FACTOR,
                    powered ? MOST_POWER : 1,
                    NegativeBinomial.MOST_SIGMA
                },
                TOLERANCE);
        Optimum first = (powered ? FIRST_POWERS : List.of(1.0))
                .stream()
                        .map(power ->
                                fit.fixing(SpreadModel.POWER, power).from(new double[] {0.7, 0.2, 0.1, power, 0.5}))
                        .max(Optimum.BY_LIKELIHOOD)
                        .orElseThrow();
        Optimum best =
                powered ? Collections.max(List.of(first, fit.from(first.values())), Optimum.BY_LIKELIHOOD) : first;
        double[] values = best.values();
        return new SpreadFit(
                network,
                couplings,
                best,
                (int) IntStream.range(0, values.length).filter(fit::isFree).count(),
                fit.covariance(best),
                counts.logSigmaError(best.means(), best.sigma()),
                IntStream.range(0, SpreadModel.POWER)
                        .mapToObj(term -> Vectors.scaled(model.term(values, term), values[term]))
                        .toArray(double[][]::new),
                steps);
    }

    /** How much higher its log-likelihood is than another's, in each week. */
    double[] weeklyGains(SpreadFit other) {
        return gains(other, IntStream.range(0, steps.count()).mapToObj(steps::cellsIn));
    }

    /** The same in each region that is known in some week. */
    double[] regionalGains(SpreadFit other) {
        return gains(other, IntStream.range(0, steps.before().length).mapToObj(steps::cellsOf));
    }

    private double[] gains(SpreadFit other, Stream<IntStream> groups) {
        return groups.map(IntStream::toArray)
                .filter(cells -> cells.length > 0)
                .mapToDouble(cells -> {
                    NegativeBinomial counts = new NegativeBinomial(picked(steps.cases(), cells));
                    return counts.logLikelihood(picked(optimum.means(), cells), optimum.sigma())
                            - counts.logLikelihood(picked(other.optimum.means(), cells), other.optimum.sigma());
                })
                .toArray();
    }

    private static double[] picked(double[] values, int[] cells) {
        return Arrays.stream(cells).mapToDouble(cell -> values[cell]).toArray();
    }

    /**
     * Whether its AIC is clearly lower, and its gain steady by one-sided t-tests at 5 %. Regions err together within a
     * week, and a region's misfit lasts for weeks, so both the weeks and the regions are tested.
     */
    boolean beats(SpreadFit other) {
        return beats(other, 1);
    }

    /**
     * The same for the best of so many networks. Their tests are correlated, so the level falls only as the root of
     * their number (Tukey, Ciminera and Heyse 1985).
     */
    boolean beats(SpreadFit other, long tried) {
        return other.aic() - aic() > CLEAR_AIC
                && steps.count() >= FEWEST_WEEKS
                && Stream.of(weeklyGains(other), regionalGains(other))
                        .allMatch(gains -> Mean.of(Arrays.stream(gains)).isAboveZero(0.05 / Math.sqrt((double) tried)));
    }

    double aic() {
        return 2 * parameters - 2 * optimum.logLikelihood();
    }

    /** Of all expected cases. */
    double share(int term) {
        return Vectors.sum(parts[term]) / Vectors.sum(optimum.means());
    }

    /** An end of its 95 % interval, by the delta method. {@code side} is −1 or 1. */
    double share(int term, int side) {
        double all = Vectors.sum(optimum.means());
        double[] gradient = new double[covariance.length];
        for (int other = 0; other < parts.length; other++) {
            double factor = optimum.values()[other];
            // At a factor of 1, a term holds about all cases.
            gradient[other] = ((other == term ? 1 : 0) - share(term))
                    * (factor > 0 ? Vectors.sum(parts[other]) / factor / all : 1);
        }
        double variance = IntStream.range(0, gradient.length)
                .mapToDouble(row -> gradient[row] * Vectors.dot(covariance[row], gradient))
                .sum();
        return Math.max(0, Math.min(1, share(term) + side * Z * Math.sqrt(Math.max(0, variance))));
    }

    /** The estimate for the {@code side} 0. NaN where it is not fitted, or nothing is imported. */
    double power(int side) {
        double variance = covariance[SpreadModel.POWER][SpreadModel.POWER];
        return variance == 0 || share(SpreadModel.IMPORTED) == 0
                ? Double.NaN
                : Math.max(0, optimum.values()[SpreadModel.POWER] + side * Z * Math.sqrt(variance));
    }

    double dispersion(int side) {
        return Math.pow(optimum.sigma(), -2) * (side == 0 ? 1 : Math.exp(2 * side * Z * logSigmaError));
    }
}
