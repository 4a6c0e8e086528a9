package org.mobigraph.ingest.internal.regions;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.model.Outline;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/** Shapes as they are stored. Every command reads them, so very detailed ones are thinned. */
public final class Outlines {
    static final int MOST_POINTS = 1_000_000;
    private static final double METRES_A_DEGREE = 111_195;

    private Outlines() {}

    /** By region id. */
    public static Map<String, Outline> of(Collection<Listing> listings, Notes notes) {
        Map<String, Geometry> shapes = new HashMap<>();
        listings.stream()
                .filter(listing -> listing.shape() != null)
                .forEach(listing -> shapes.put(listing.region().id(), requireNonNull(listing.shape())));
        double metres = 0;
        for (double next = 1; points(shapes) > MOST_POINTS && next < METRES_A_DEGREE; next *= 4) {
            double tolerance = next / METRES_A_DEGREE;
            shapes.replaceAll((id, shape) -> Shapes.thinned(shape, tolerance));
            metres += next;
        }
        if (metres > 0) {
            notes.add("The shapes have more than " + Words.count(MOST_POINTS, "point") + ", so they are stored to"
                    + " within " + Words.rounded(metres) + " m. Centres and zones go by the full shapes.");
        }
        return shapes.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, shape -> Shapes.outline(shape.getValue())));
    }

    private static long points(Map<String, Geometry> shapes) {
        return shapes.values().stream().mapToLong(Geometry::getNumPoints).sum();
    }
}
