package org.mobigraph.epi.compartments.internal.spec;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.internal.RandomStreams;

/**
 * A parameter: a number, or a distribution from which each run draws one. A distribution is cut off where the
 * parameter's allowed values end.
 *
 * @param name what a user calls it, such as days_I. Equal names draw alike, in every scenario
 * @param pointer its place in the file, as a JSON pointer
 * @param distribution null for a plain number, which is then both {@code least} and {@code most}
 */
public record Quantity(
        String name,
        String pointer,
        double least,
        double most,
        @Nullable AbstractRealDistribution distribution) implements Serializable {
    public static Quantity fixed(String name, double value) {
        return new Quantity(name, "/" + name, value, value, null);
    }

    static Quantity read(String name, Place place, double low, double high) {
        String pointer = place.pointer().toString();
        if (!place.node().isObject()) {
            double value = place.number(low, high);
            return new Quantity(name, pointer, value, value, null);
        }
        Map<String, Place> kinds =
                place.withKeys("range", "triangular", "normal", "lognormal").entries();
        if (kinds.size() != 1) {
            throw place.problem("give a number, or one distribution such as {\"range\": [2, 4]}.");
        }
        String kind = kinds.keySet().iterator().next();
        List<Place> items = place.at(kind).items();
        boolean bounded = kind.equals("range") || kind.equals("triangular");
        if (items.size() != (kind.equals("triangular") ? 3 : 2)) {
            throw place.at(kind)
                    .problem("give "
                            + switch (kind) {
                                case "range" -> "[low, high].";
                                case "triangular" -> "[low, likeliest, high].";
                                case "normal" -> "[mean, standard deviation].";
                                default -> "[median, standard deviation of the logarithm].";
                            });
        }
        double first = items.get(0).number(low, high);
        double last = items.get(items.size() - 1).number(bounded ? first : 0, high);
        if (bounded ? first == last : last == 0 || (first == 0 && kind.equals("lognormal"))) {
            return new Quantity(name, pointer, first, first, null);
        }
        return new Quantity(
                name,
                pointer,
                bounded ? first : low,
                bounded ? last : high,
                switch (kind) {
                    case "range" -> new UniformRealDistribution(null, first, last);
                    case "triangular" ->
                        new TriangularDistribution(null, first, items.get(1).number(first, last), last);
                    case "normal" -> new NormalDistribution(null, first, last);
                    default -> new LogNormalDistribution(null, Math.log(first), last, 1e-12 * first);
                });
    }

    public boolean isUncertain() {
        return distribution != null;
    }

    public double median() {
        return quantile(0.5);
    }

    public double quantile(double share) {
        if (distribution == null) {
            return least;
        }
        double below = distribution.cumulativeProbability(least);
        return Math.max(
                least,
                Math.min(
                        most,
                        distribution.inverseCumulativeProbability(
                                below + share * (distribution.cumulativeProbability(most) - below))));
    }

    /** The value in the run that has this seed. */
    public double draw(long seed) {
        return distribution == null
                ? least
                : quantile(RandomStreams.of(seed, name.hashCode()).nextDouble());
    }
}
