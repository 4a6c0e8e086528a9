package org.mobigraph.model.internal.geometry;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;

/** Several regions as one. */
public final class JoinedRegions {
    private JoinedRegions() {}

    /**
     * With the sum of their populations, the mean of their centres on the sphere, and the group that they share. What
     * one of them lacks, the whole lacks.
     */
    public static Region of(String id, List<Region> parts) {
        boolean peopled = parts.stream().allMatch(part -> part.population() != null);
        boolean oneGroup = parts.stream().map(Region::group).distinct().count() == 1;
        return new Region(
                id,
                id,
                centre(parts),
                peopled
                        ? Long.valueOf(parts.stream()
                                .mapToLong(part -> requireNonNull(part.population()))
                                .sum())
                        : null,
                oneGroup ? parts.get(0).group() : null);
    }

    /** The populations if all are known, and else equal. An empty region still has a place. */
    public static double[] weights(List<Region> parts) {
        boolean peopled = parts.stream().allMatch(part -> part.population() != null);
        return parts.stream()
                .mapToDouble(part -> peopled ? Math.max(1e-9, (double) requireNonNull(part.population())) : 1)
                .toArray();
    }

    private static @Nullable GeoPoint centre(List<Region> parts) {
        double[] weights = weights(parts);
        double[] sum = new double[3];
        for (int at = 0; at < weights.length; at++) {
            GeoPoint centre = parts.get(at).centre();
            if (centre == null || parts.size() == 1) {
                return centre;
            }
            double latitude = Math.toRadians(centre.latitude());
            double longitude = Math.toRadians(centre.longitude());
            sum[0] += weights[at] * Math.cos(latitude) * Math.cos(longitude);
            sum[1] += weights[at] * Math.cos(latitude) * Math.sin(longitude);
            sum[2] += weights[at] * Math.sin(latitude);
        }
        return new GeoPoint(
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))),
                Math.toDegrees(Math.atan2(sum[1], sum[0])));
    }

    /** The people of each band of ages in all the parts. */
    public static List<AgeCount> ages(String id, List<AgeCount> parts) {
        Map<AgeBand, Double> sums = new LinkedHashMap<>();
        parts.forEach(part -> sums.merge(part.ages(), part.people(), Double::sum));
        return sums.entrySet().stream()
                .map(band -> new AgeCount(id, band.getKey(), band.getValue()))
                .toList();
    }
}
