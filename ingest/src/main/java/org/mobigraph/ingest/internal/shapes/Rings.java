package org.mobigraph.ingest.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.mobigraph.model.internal.geometry.Shapes;

/**
 * Sorts a Shapefile's rings into polygons. Outer rings should run clockwise and holes the other way, but writers also
 * do the reverse, or wind all alike. So the nesting decides, and the winding only where the rings differ in it.
 */
final class Rings {
    private Rings() {}

    private static final class Ring {
        private final LinearRing line;
        private final double signedArea;
        private final PointOnGeometryLocator locator;
        private final List<LinearRing> withHoles = new ArrayList<>();
        private boolean isHole;

        Ring(LinearRing line) {
            this.line = line;
            signedArea = Area.ofRingSigned(line.getCoordinates());
            locator = new IndexedPointInAreaLocator(line);
            withHoles.add(line);
        }

        double area() {
            return Math.abs(signedArea);
        }

        boolean isClockwise() {
            return signedArea > 0;
        }

        IntStream places(Ring inner) {
            return Arrays.stream(inner.line.getCoordinates()).mapToInt(locator::locate);
        }

        boolean surrounds(Ring inner) {
            return line.getEnvelopeInternal().covers(inner.line.getEnvelopeInternal())
                    && places(inner)
                                    .filter(place -> place != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.EXTERIOR)
                            == Location.INTERIOR;
        }
    }

    static Geometry polygons(List<LinearRing> lines) {
        List<Ring> rings = lines.stream().map(Ring::new).toList();
        boolean woundAlike = rings.stream().map(Ring::isClockwise).distinct().count() == 1;
        STRtree boxes = new STRtree();
        rings.forEach(ring -> boxes.insert(ring.line.getEnvelopeInternal(), ring));
        for (Ring ring : rings.stream()
                .sorted(Comparator.comparingDouble(Ring::area).reversed())
                .toList()) {
            Ring outer = smallestAround(ring, boxes);
            if (outer != null
                    && !outer.isHole
                    && (woundAlike
                            ? outer.places(ring).noneMatch(place -> place == Location.EXTERIOR)
                            : outer.isClockwise() != ring.isClockwise())) {
                ring.isHole = true;
                outer.withHoles.add(ring.line);
            }
        }
        return Shapes.FACTORY.buildGeometry(rings.stream()
                .filter(ring -> !ring.isHole)
                .map(ring -> Shapes.polygon(ring.withHoles))
                .toList());
    }

    private static @Nullable Ring smallestAround(Ring ring, STRtree boxes) {
        List<?> near = boxes.query(ring.line.getEnvelopeInternal());
        return near.stream()
                .map(Ring.class::cast)
                .filter(other -> other.area() > ring.area())
                .sorted(Comparator.comparingDouble(Ring::area).thenComparing(other -> other.isHole))
                .filter(other -> other.surrounds(ring))
                .findFirst()
                .orElse(null);
    }
}
