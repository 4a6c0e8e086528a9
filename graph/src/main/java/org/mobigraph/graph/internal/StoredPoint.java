package org.mobigraph.graph.internal;

import java.util.Arrays;
import java.util.List;
import org.mobigraph.model.GeoPoint;

/** A point in any of Neo4j's systems but plain longitude and latitude, which is a {@link GeoPoint}. */
public record StoredPoint(int system, List<Double> coordinates) {
    public static final int WGS_84 = 4326;

    /** The value that stands for a point in {@link Props}. */
    public static Object of(int system, double... coordinates) {
        return system == WGS_84 && coordinates.length == 2
                ? new GeoPoint(coordinates[1], coordinates[0])
                : new StoredPoint(system, Arrays.stream(coordinates).boxed().toList());
    }

    public static StoredPoint of(GeoPoint point) {
        return new StoredPoint(WGS_84, List.of(point.longitude(), point.latitude()));
    }

    public double[] toArray() {
        return coordinates.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
