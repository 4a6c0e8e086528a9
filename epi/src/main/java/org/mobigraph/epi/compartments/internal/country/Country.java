package org.mobigraph.epi.compartments.internal.country;

import java.io.Serializable;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * All that a run needs of the data. It is the same for every scenario, and is sent to Spark once.
 *
 * @param kappa each region's κ, by the day from which it applies; empty without a reference
 * @param seeds each region's first infected
 */
public record Country(Commuters commuters, NavigableMap<Integer, double[]> kappa, Ages ages, double[] seeds)
        implements Serializable {
    public int regions() {
        return commuters.regions();
    }

    public int[] population() {
        return commuters.population();
    }

    /** The days on which commuting or κ changes. */
    public NavigableSet<Integer> changes() {
        NavigableSet<Integer> days = new TreeSet<>(kappa.keySet());
        commuters.phases().forEach(phase -> days.add(phase.day()));
        return days;
    }

    public Commuters.Phase phaseOn(int day) {
        List<Commuters.Phase> begun = commuters.phases(day + 1);
        return begun.get(begun.size() - 1);
    }

    public Country withSeeds(double[] others) {
        return new Country(commuters, kappa, ages, others);
    }

    /**
     * With every change of mobility some days later, or earlier if they are negative. What would come before day 0
     * holds from then.
     */
    public Country shifted(int days) {
        IntUnaryOperator moved = day -> day == 0 ? 0 : Math.max(0, day + days);
        NavigableMap<Integer, double[]> later = new TreeMap<>();
        kappa.forEach((day, own) -> later.put(moved.applyAsInt(day), own));
        return new Country(
                commuters.withPhases(commuters.phases().stream()
                        .map(phase -> phase.from(moved.applyAsInt(phase.day())))
                        .toList()),
                later,
                ages,
                seeds);
    }
}
