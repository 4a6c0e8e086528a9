package org.mobigraph.epi.compartments.internal.spec;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A measure: something that is done against an epidemic, or that befalls it, in some regions on some days.
 *
 * @param until the first day without it
 * @param regions their indices
 * @param contacts the factor on each setting's contacts, by the setting's position
 * @param travel the factor on each of the commuters' compartments; empty if travel is not changed
 * @param imports infections a day from outside
 */
public record Intervention(
        String name,
        int from,
        int until,
        BitSet regions,
        @Nullable Trigger trigger,
        @Nullable Quantity transmission,
        Map<Integer, Quantity> contacts,
        double[] travel,
        @Nullable Vaccination vaccination,
        @Nullable Quantity imports)
        implements Serializable {
    public static final int INCIDENCE = -1;

    /**
     * Levels per 100,000 at which a measure starts and ends.
     *
     * @param state whose count is watched; {@link #INCIDENCE} for the new cases of seven days
     * @param together whether the regions are watched as one, and not each by itself
     */
    public record Trigger(int state, double above, double below, int delay, boolean together) implements Serializable {}

    /**
     * Doses a day that move people from some states to another.
     *
     * @param order the age groups, in the tiers in which they are served
     * @param uptake those whose willingness, uniform from 0 to 1 and their own for life, is below this accept a dose
     */
    public record Vaccination(Quantity doses, List<Integer> from, int to, List<List<Integer>> order, double uptake)
            implements Serializable {}

    public Stream<Quantity> quantities() {
        return Stream.concat(
                Stream.of(transmission, imports, vaccination == null ? null : vaccination.doses)
                        .filter(Objects::nonNull),
                contacts.values().stream());
    }
}
