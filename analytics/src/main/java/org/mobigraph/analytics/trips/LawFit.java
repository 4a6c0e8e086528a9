package org.mobigraph.analytics.trips;

import java.util.List;

/**
 * One law fitted to one set of trips.
 *
 * @param week the set's name; empty if there is only a file
 * @param trips the number of trips in range; of survey weights, the effective number
 * @param ks the Kolmogorov–Smirnov distance
 */
public record LawFit(
        String week, TripRange range, double trips, TripLaw law, List<Estimate> estimates, double smape, double ks) {
    /** A parameter, with its 95 % bootstrap interval; NaN without resamples. */
    public record Estimate(Bound bound, double value, double low, double high) {}

    public LawFit {
        estimates = List.copyOf(estimates);
    }

    public double[] parameters() {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    /** The names of the parameters that sit at a bound, beyond which the law might fit better. */
    public List<String> atBound() {
        return estimates.stream()
                .filter(each -> each.bound.isReachedBy(each.value))
                .map(each -> each.bound.name())
                .toList();
    }
}
