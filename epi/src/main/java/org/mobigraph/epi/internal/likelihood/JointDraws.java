package org.mobigraph.epi.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.internal.RandomStreams;
import org.mobigraph.model.Workers;

/**
 * Draws of all fitted parameters together, in proportion to their likelihood, so that they follow its ridge.
 *
 * <p>They come by importance resampling (Rubin 1988). Candidates are drawn from a multivariate t distribution, first
 * with the fit's own covariance, and then with that of the weighted candidates so far. As σ is at its best for each,
 * the weights have the heavier tails that a σ from few counts calls for. The cost is a thousand solutions.
 */
public final class JointDraws {
    private static final List<Integer> ROUNDS = List.of(200, 200, 600);
    private static final double FREEDOM = 4;
    private static final int MOST_TRIES = 1000;

    private final CountFit fit;
    private final Optimum best;
    private final int[] free;
    private final UniformRandomProvider random = RandomStreams.of(Runs.DEFAULT_SEED, 0);
    private final ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    private final ContinuousSampler chiSquare = AhrensDieterMarsagliaTsangGammaSampler.of(random, FREEDOM / 2, 2);
    private double[] centre;
    private RealMatrix covariance;

    private record Candidate(double[] values, double logDensity) {}

    private JointDraws(CountFit fit, Optimum best) {
        this.fit = fit;
        this.best = best;
        CountFit.Local local = fit.local(best, true);
        free = local.free();
        centre = Arrays.stream(free)
                .mapToDouble(parameter -> best.values()[parameter])
                .toArray();
        RealMatrix information = MatrixUtils.createRealMatrix(local.information());
        // A parameter that the counts cannot tell is spread over its bounds.
        IntStream.range(0, free.length)
                .forEach(at -> information.addToEntry(
                        at,
                        at,
                        1e-9 * information.getEntry(at, at)
                                + 12 / Math.pow(fit.high()[free[at]] - fit.low()[free[at]], 2)));
        covariance =
                new LUDecomposition(information, 0).getSolver().getInverse().scalarMultiply(1.5);
    }

    /** So many sets of values, as the search sees them. The same fit gives the same ones. */
    public static List<double[]> of(CountFit fit, Optimum best, int count, Workers workers) {
        return IntStream.range(0, best.values().length - 1).noneMatch(fit::isFree)
                ? List.of()
                : new JointDraws(fit, best).draw(count, workers);
    }

    private List<double[]> draw(int count, Workers workers) {
        List<Candidate> candidates = List.of();
        double[] weights = new double[0];
        for (int size : ROUNDS) {
            adapt(candidates, weights);
            RealMatrix root = new CholeskyDecomposition(
                            covariance.add(covariance.transpose()).scalarMultiply(0.5), 1, 0)
                    .getL();
            candidates = Stream.generate(() -> candidate(root)).limit(size).toList();
            double[] logs = workers
                    .map(
                            "Drawing from the fit",
                            candidates,
                            each -> fit.at(each.values).logLikelihood() - each.logDensity)
                    .stream()
                    .mapToDouble(log -> Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log)
                    .toArray();
            double highest = Arrays.stream(logs).max().orElseThrow();
            weights = Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
            weights = Vectors.scaled(weights, 1 / Vectors.sum(weights));
        }
        List<double[]> draws = new ArrayList<>();
        double reached = 0;
        for (int at = 0; at < weights.length; at++) {
            reached += count * weights[at];
            while (draws.size() + 0.5 < reached) {
                draws.add(candidates.get(at).values);
            }
        }
        return draws;
    }

    /** The fewer candidates carry the weight, the more of the earlier covariance stays. */
    private void adapt(List<Candidate> candidates, double[] weights) {
        if (candidates.isEmpty()) {
            return;
        }
        List<double[]> points = candidates.stream()
                .map(each -> Arrays.stream(free)
                        .mapToDouble(parameter -> each.values[parameter])
                        .toArray())
                .toList();
        double[] mean = new double[free.length];
        IntStream.range(0, weights.length).forEach(at -> Vectors.addScaled(points.get(at), weights[at], mean));
        double trusted = 1 / (1 + 3 * free.length * Vectors.dot(weights, weights));
        covariance = covariance.scalarMultiply(1 - trusted);
        for (int at = 0; at < weights.length; at++) {
            double[] offset = points.get(at).clone();
            Vectors.addScaled(mean, -1, offset);
            covariance = covariance.add(MatrixUtils.createRealVector(offset)
                    .outerProduct(MatrixUtils.createRealVector(offset))
                    .scalarMultiply(trusted * weights[at]));
        }
        centre = mean;
    }

    private Candidate candidate(RealMatrix root) {
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            double[] unit =
                    Vectors.scaled(normal.samples(free.length).toArray(), Math.sqrt(FREEDOM / chiSquare.sample()));
            double[] offset = root.operate(unit);
            double[] values = best.values().clone();
            IntStream.range(0, free.length).forEach(at -> values[free[at]] = centre[at] + offset[at]);
            if (Arrays.stream(free).allMatch(at -> values[at] >= fit.low()[at] && values[at] <= fit.high()[at])) {
                return new Candidate(
                        values, -(FREEDOM + free.length) / 2 * Math.log1p(Vectors.dot(unit, unit) / FREEDOM));
            }
        }
        return new Candidate(best.values(), 0);
    }
}
