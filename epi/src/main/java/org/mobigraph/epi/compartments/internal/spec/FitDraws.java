package org.mobigraph.epi.compartments.internal.spec;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mobigraph.epi.internal.RandomStreams;

/**
 * The joint draws that a fit wrote into a model's file: for each parameter, its fitted value and then one value for
 * each draw. A parameter takes them only while it has that fitted value, so an option or an edit goes before them.
 */
public record FitDraws(Map<String, double[]> byName) implements Serializable {
    public static final String KEY = "draws";

    private static final int MOST_DRAWS = 10_000;

    static FitDraws read(Place place) {
        Map<String, double[]> byName = new LinkedHashMap<>();
        place.entries()
                .forEach((name, list) -> byName.put(
                        name,
                        list.items(MOST_DRAWS).stream()
                                .mapToDouble(item -> item.number(0, 1e10))
                                .toArray()));
        if (byName.values().stream().mapToInt(list -> list.length).distinct().count() > 1
                || byName.values().stream().anyMatch(list -> list.length < 2)) {
            throw place.problem("each parameter needs its fitted value and then its draws, and all as many.");
        }
        return new FitDraws(byName);
    }

    /** Whether a parameter takes the draws. */
    public boolean covers(Quantity quantity) {
        double[] own = byName.get(quantity.name());
        return own != null && !quantity.isUncertain() && Math.abs(quantity.least() - own[0]) <= 1e-9 * own[0];
    }

    /** A parameter's value in the run that has this seed. All that the draws cover come from the same one. */
    public double value(Quantity quantity, long seed) {
        if (!covers(quantity)) {
            return quantity.draw(seed);
        }
        double[] own = requireNonNull(byName.get(quantity.name()));
        return own[1 + RandomStreams.of(seed, KEY.hashCode()).nextInt(own.length - 1)];
    }

    /** Whether a parameter differs from run to run. */
    public boolean varies(Quantity quantity) {
        return quantity.isUncertain() || covers(quantity);
    }
}
