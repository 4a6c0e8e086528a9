package org.mobigraph.model;

import java.util.List;

/** A region's border, as in a GeoJSON multi-polygon: each outer ring is followed by its holes. */
public record Outline(List<Ring> rings) {
    /** A closed line; the last point need not repeat the first. */
    public record Ring(List<GeoPoint> points, boolean hole) {
        public Ring {
            points = List.copyOf(points);
        }
    }

    public Outline {
        rings = List.copyOf(rings);
        if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.points().isEmpty())) {
            throw new IllegalArgumentException("An outline needs a ring, and a ring needs points");
        }
    }

    /**
     * The centre of area by the shoelace formula, holes subtracted, in the plane of longitude and latitude as GIS tools
     * take it. An outline may cross the 180th meridian. One without area gives its first point.
     */
    public GeoPoint centre() {
        GeoPoint first = rings.get(0).points().get(0);
        double area = 0;
        double eastMoment = 0;
        double northMoment = 0;
        for (Ring ring : rings) {
            double ringArea = 0;
            double ringEast = 0;
            double ringNorth = 0;
            GeoPoint from = ring.points().get(ring.points().size() - 1);
            for (GeoPoint to : ring.points()) {
                double x0 = Math.IEEEremainder(from.longitude() - first.longitude(), 360);
                double x1 = Math.IEEEremainder(to.longitude() - first.longitude(), 360);
                double y0 = from.latitude() - first.latitude();
                double y1 = to.latitude() - first.latitude();
                double cross = x0 * y1 - x1 * y0;
                ringArea += cross;
                ringEast += (x0 + x1) * cross;
                ringNorth += (y0 + y1) * cross;
                from = to;
            }
            double sign = Math.signum(ringArea) * (ring.hole() ? -1 : 1);
            area += sign * ringArea;
            eastMoment += sign * ringEast;
            northMoment += sign * ringNorth;
        }
        return area <= 0
                ? first
                : new GeoPoint(
                        first.latitude() + northMoment / (3 * area),
                        Math.IEEEremainder(first.longitude() + eastMoment / (3 * area), 360));
    }
}
