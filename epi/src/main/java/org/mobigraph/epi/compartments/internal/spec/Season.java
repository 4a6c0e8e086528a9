package org.mobigraph.epi.compartments.internal.spec;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A yearly rhythm of transmission, whose mean factor is 1.
 *
 * @param peak the number of the day on which it is highest
 */
public record Season(Quantity amplitude, double peak) implements Serializable {
    public static final Season NONE = new Season(Quantity.fixed("", 0), 0);

    private static final double YEAR = 365.25;
    private static final int FURTHEST_DAY = 100_000;

    /** {@code dayZero} is null if the network has no dates. */
    static Season read(Place place, @Nullable LocalDate dayZero) {
        if (!place.isGiven()) {
            return NONE;
        }
        Quantity amplitude = Quantity.read(
                "season_amplitude", place.withKeys("amplitude", "peak").require("amplitude"), 0, 1);
        Place peak = place.require("peak");
        return new Season(
                amplitude,
                peak.node().isNumber() ? peak.number(-FURTHEST_DAY, FURTHEST_DAY) : (double) peak.daysFrom(dayZero));
    }

    /** The factor on all of a day's transmission. */
    public double factor(double amplitudeNow, int day) {
        return 1 + amplitudeNow * Math.cos(2 * Math.PI * (day - peak) / YEAR);
    }
}
