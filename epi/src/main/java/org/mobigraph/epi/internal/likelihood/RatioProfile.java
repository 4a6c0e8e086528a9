package org.mobigraph.epi.internal.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;

/**
 * The profile interval of a ratio: some function of the parameters over the sum of the fitted means. Its ends are the
 * least and the greatest ratio over all values that {@link Profile} admits.
 *
 * <p>Each step takes the log-likelihood as quadratic and the ratio's logarithm as linear, and goes to their extreme on
 * the cut-off (Venzon and Moolgavkar 1988). It is halved until it gains more in the ratio than it oversteps the
 * cut-off. A parameter that would leave its bounds is held there. A step costs two solutions for each parameter.
 */
public final class RatioProfile {
    private static final int MOST_STEPS = 30;
    private static final int MOST_HALVINGS = 6;
    private static final double NUDGE = 1e-3;

    /** In the logarithm of the ratio. */
    private static final double SETTLED = 3e-4;

    /** In the root of the deviance. */
    private static final double CLOSE = 0.01;

    private final CountFit fit;
    private final Optimum best;
    private final Profile profile;
    private final ToDoubleFunction<double[]> numerator;
    private final double cutOff;

    private record Point(Optimum fitted, double logRatio) {}

    /** {@code price} is what a unit of log-likelihood buys of the ratio's logarithm there. */
    private record Step(double[] change, double price) {}

    public RatioProfile(CountFit fit, Optimum best, ToDoubleFunction<double[]> numerator) {
        this.fit = fit;
        this.best = best;
        this.numerator = numerator;
        profile = new Profile(fit, best);
        cutOff = best.logLikelihood() - profile.level() * profile.level() / 2;
    }

    private Point at(Optimum fitted) {
        return new Point(fitted, Math.log(numerator.applyAsDouble(fitted.values()) / Vectors.sum(fitted.means())));
    }

    /**
     * The greatest ratio for the {@code side} 1, and the least for −1, sought from the best of some admitted points.
     */
    public double end(List<Optimum> admitted, int side) {
        Point point = Stream.concat(Stream.of(best), admitted.stream())
                .map(this::at)
                .max(Comparator.comparingDouble(each -> side * each.logRatio))
                .orElseThrow();
        double furthest = side * point.logRatio;
        for (int round = 0; round < MOST_STEPS; round++) {
            Step step = step(point, side);
            Point next = step == null ? null : along(point, step, side);
            if (next == null) {
                break;
            }
            boolean within = profile.depth(next.fitted) <= profile.level() + CLOSE;
            furthest = within ? Math.max(furthest, side * next.logRatio) : furthest;
            if (within && Math.abs(next.logRatio - point.logRatio) < SETTLED) {
                break;
            }
            point = next;
        }
        return Math.exp(side * Math.max(furthest, side * pulledIn(point).logRatio));
    }

    /** A search that ends beyond the cut-off is taken back towards the best values until it is within. */
    private Point pulledIn(Point last) {
        Optimum point = last.fitted;
        for (int round = 0; round < MOST_STEPS && profile.depth(point) > profile.level() + CLOSE; round++) {
            double kept = Math.max(0.5, profile.level() / profile.depth(point));
            double[] values = Vectors.scaled(point.values(), kept);
            Vectors.addScaled(best.values(), 1 - kept, values);
            point = fit.at(values);
        }
        return point.equals(last.fitted) ? last : at(profile.depth(point) <= profile.level() + CLOSE ? point : best);
    }

    private @Nullable Point along(Point from, Step step, int side) {
        ToDoubleFunction<Point> merit =
                point -> side * point.logRatio - 2 * step.price * Math.max(0, cutOff - point.fitted.logLikelihood());
        double length =
                1 / Math.max(1, Arrays.stream(step.change).map(Math::abs).max().orElseThrow());
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            double[] values = from.fitted.values().clone();
            Vectors.addScaled(step.change, length, values);
            Point next = at(fit.at(values));
            if (merit.applyAsDouble(next) > merit.applyAsDouble(from)) {
                return next;
            }
        }
        return null;
    }

    /** Null if no parameter that can move changes the ratio. */
    private @Nullable Step step(Point point, int side) {
        double[] values = point.fitted.values();
        CountFit.Local local = fit.local(point.fitted, true);
        double[] slopes = slopes(point, local, side);
        while (local.free().length > 0) {
            int[] free = local.free();
            double[] pull = Arrays.stream(free)
                    .mapToDouble(parameter -> slopes[parameter])
                    .toArray();
            double[] uphill = local.solve(0, local.gradient());
            double[] outwards = local.solve(0, pull);
            double room = point.fitted.logLikelihood() + Vectors.dot(local.gradient(), uphill) / 2 - cutOff;
            double reach = Math.sqrt(2 * Math.max(1e-3, room) / Vectors.dot(pull, outwards));
            if (!Double.isFinite(reach)) {
                return null;
            }
            double[] change = new double[values.length];
            IntStream.range(0, free.length).forEach(at -> change[free[at]] = uphill[at] + reach * outwards[at]);
            OptionalInt blocked = IntStream.range(0, free.length)
                    .filter(at -> values[free[at]] == (change[free[at]] > 0 ? fit.high() : fit.low())[free[at]])
                    .findFirst();
            if (blocked.isEmpty()) {
                return new Step(change, 1 / reach);
            }
            local = local.without(blocked.getAsInt());
        }
        return null;
    }

    /** Of the ratio's logarithm, times the side, by each parameter. */
    private double[] slopes(Point point, CountFit.Local local, int side) {
        double[] values = point.fitted.values();
        double[] slopes = new double[values.length];
        for (int at = 0; at < local.free().length; at++) {
            int parameter = local.free()[at];
            double nudge = values[parameter] + NUDGE > fit.high()[parameter] ? -NUDGE : NUDGE;
            double[] means = point.fitted.means().clone();
            double[] own = local.slopes().get(at);
            Arrays.setAll(means, week -> means[week] * Math.exp(nudge * own[week] / means[week]));
            double other = numerator.applyAsDouble(point.fitted.with(parameter, values[parameter] + nudge));
            slopes[parameter] = side * (Math.log(other / Vectors.sum(means)) - point.logRatio) / nudge;
        }
        return slopes;
    }
}
