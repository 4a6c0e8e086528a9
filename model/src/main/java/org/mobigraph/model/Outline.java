package org.mobigraph.model;

import java.util.List;
import org.mobigraph.model.internal.geometry.Shapes;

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
     * The centroid, holes subtracted, in the plane of longitude and latitude as GIS tools take it. An outline may cross
     * the 180th meridian. One without area gives its first point.
     */
    public GeoPoint centre() {
        return Shapes.centre(Shapes.of(this));
    }
}
