package org.mobigraph.report.internal.atlas;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.geometry.JoinedRegions;
import org.mobigraph.model.internal.geometry.Shapes;

/**
 * A projection of the unit sphere that keeps shapes: stereographic around the middle of the regions, or Mercator's if
 * they span the world. Its y runs south, as a page's does.
 */
record Projection(GeoPoint middle, boolean mercator) {
    static final double EARTH_KM = new GeoPoint(0, 0).distanceKm(new GeoPoint(0, 90)) / (Math.PI / 2);

    /** At this angle from the middle, a stereographic map's scale has grown by half. */
    private static final double WIDEST = Math.toRadians(70);

    private static final double FURTHEST_NORTH = 84;

    static Projection around(List<Region> located) {
        GeoPoint middle = requireNonNull(JoinedRegions.of(
                        "",
                        located.stream()
                                .map(region -> new Region("", "", region.centre(), null, null))
                                .toList())
                .centre());
        long far = located.stream()
                .filter(region -> middle.distanceKm(requireNonNull(region.centre())) > WIDEST * EARTH_KM)
                .count();
        // A few overseas regions do not make a world map.
        return 20 * far > located.size() ? new Projection(new GeoPoint(0, 10), true) : new Projection(middle, false);
    }

    Coordinate project(GeoPoint point) {
        return project(Math.IEEEremainder(point.longitude() - middle.longitude(), 360), point.latitude());
    }

    /**
     * Of a geometry in degrees. Each polygon stays in one piece, and those near the far side of the Earth are left out.
     */
    Geometry project(Geometry shape) {
        return Shapes.FACTORY.buildGeometry(Shapes.polygons(shape).stream()
                .filter(polygon -> mercator
                        || Arrays.stream(polygon.getCoordinates())
                                .allMatch(point -> middle.distanceKm(Shapes.point(point)) < 2 * WIDEST * EARTH_KM))
                .map(polygon -> {
                    double west = middle.longitude()
                            + 360 * Math.rint((polygon.getEnvelopeInternal().centre().x - middle.longitude()) / 360);
                    return Shapes.polygon(Shapes.rings(polygon).stream()
                            .map(ring -> Shapes.ring(Arrays.stream(ring.getCoordinates())
                                    .map(point -> project(point.x - west, point.y))
                                    .toArray(Coordinate[]::new)))
                            .toList());
                })
                .toList());
    }

    /** The usual formulas for a sphere. The far side of the Earth is kept at a finite distance. */
    private Coordinate project(double degreesEast, double latitude) {
        double east = Math.toRadians(degreesEast);
        if (mercator) {
            return new Coordinate(
                    east,
                    -Math.log(Math.tan(
                            Math.toRadians(45 + Math.max(-FURTHEST_NORTH, Math.min(FURTHEST_NORTH, latitude)) / 2))));
        }
        double north = Math.toRadians(latitude);
        double centre = Math.toRadians(middle.latitude());
        double scale = 2
                / Math.max(
                        0.01,
                        1 + Math.sin(centre) * Math.sin(north) + Math.cos(centre) * Math.cos(north) * Math.cos(east));
        return new Coordinate(
                scale * Math.cos(north) * Math.sin(east),
                scale * (Math.sin(centre) * Math.cos(north) * Math.cos(east) - Math.cos(centre) * Math.sin(north)));
    }
}
