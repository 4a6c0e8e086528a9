package org.mobigraph.model;

import org.mobigraph.model.internal.Checks;

/** A place on the Earth, in degrees. */
public record GeoPoint(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    public GeoPoint {
        Checks.between("A latitude", latitude, -90, 90);
        Checks.between("A longitude", longitude, -180, 180);
    }

    /** The great-circle distance on a sphere of the Earth's mean radius, by the haversine formula. */
    public double distanceKm(GeoPoint other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }
}
