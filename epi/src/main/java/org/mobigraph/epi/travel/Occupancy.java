package org.mobigraph.epi.travel;

import java.util.Arrays;

/** How many people there are, by location and then home. */
public record Occupancy(double[][] people, double[][] susceptible, double[][] infected) {
    /** Everyone at a location, visitors included. */
    public double present(int location) {
        return Arrays.stream(people[location]).sum();
    }

    public double infectedPresent(int location) {
        return Arrays.stream(infected[location]).sum();
    }
}
