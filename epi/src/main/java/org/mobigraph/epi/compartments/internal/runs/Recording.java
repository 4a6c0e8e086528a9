package org.mobigraph.epi.compartments.internal.runs;

import java.io.Serializable;
import java.util.List;

/**
 * What every run of a simulation records.
 *
 * @param capacities by state; NaN where there is none
 */
public record Recording(Frames country, Frames ages, Frames regions, double[] capacities) implements Serializable {
    public List<Frames> all() {
        return List.of(country, ages, regions);
    }
}
