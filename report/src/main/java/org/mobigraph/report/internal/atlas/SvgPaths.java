package org.mobigraph.report.internal.atlas;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.mobigraph.model.internal.geometry.Shapes;

/** Polygons as SVG path data in whole units, thinned to what a screen shows. */
final class SvgPaths {
    private static final int MOST_POINTS = 200_000;
    private static final int COARSEST = 64;

    private SvgPaths() {}

    /** A path for each shape, with its coordinates multiplied by {@code units}. */
    static List<String> of(List<Geometry> shapes, double units) {
        List<Geometry> thinned = shapes;
        for (int step = 1;
                step == 1
                        || (step <= COARSEST
                                && thinned.stream()
                                                .mapToLong(Geometry::getNumPoints)
                                                .sum()
                                        > MOST_POINTS);
                step *= 2) {
            double tolerance = step / units;
            thinned = thinned.stream()
                    .map(shape -> Shapes.thinned(shape, tolerance))
                    .toList();
        }
        return thinned.stream().map(shape -> path(shape, units)).toList();
    }

    private static String path(Geometry shape, double units) {
        StringBuilder path = new StringBuilder();
        for (LinearRing ring : Shapes.polygons(shape).stream()
                .flatMap(polygon -> Shapes.rings(polygon).stream())
                .toList()) {
            long[] last = new long[2];
            for (int at = 0; at < ring.getNumPoints() - 1; at++) {
                long[] point = {
                    Math.round(ring.getCoordinateN(at).x * units), Math.round(ring.getCoordinateN(at).y * units)
                };
                path.append(at == 0 ? "M" : at == 1 ? "l" : point[0] < last[0] ? "" : " ")
                        .append(point[0] - last[0])
                        .append(point[1] < last[1] ? "" : " ")
                        .append(point[1] - last[1]);
                last = point;
            }
            path.append('z');
        }
        return path.toString();
    }
}
