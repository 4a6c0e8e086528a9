package org.mobigraph.ingest.internal.zones;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.regions.Listing;
import org.mobigraph.ingest.internal.regions.Outlines;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.geometry.Shapes;
import org.mobigraph.model.internal.text.Words;

/**
 * Zones that are shapes. A tree of their boxes finds the few that a point may be in; on a border, the first listed has
 * it.
 */
final class ShapeZones implements PointZoning {
    private final Map<String, Listing> zones = new HashMap<>();
    private final STRtree boxes = new STRtree();
    private final Envelope extent = new Envelope();
    private final Tally outside = new Tally();
    private final Tally overlapping = new Tally();
    private long points;

    private record Piece(int rank, String zone, IndexedPointInAreaLocator inside) {}

    ShapeZones(List<Listing> listings, Path path) {
        for (Listing zone : listings) {
            zones.put(zone.region().id(), zone);
            for (Polygon polygon : zone.shape() == null ? List.<Polygon>of() : Shapes.polygons(zone.shape())) {
                boxes.insert(
                        polygon.getEnvelopeInternal(),
                        new Piece(zones.size(), zone.region().id(), new IndexedPointInAreaLocator(polygon)));
                extent.expandToInclude(polygon.getEnvelopeInternal());
            }
        }
        if (extent.isNull()) {
            throw new BadInputException(path + " has no polygons, so it cannot give zones to points.");
        }
    }

    @Override
    public @Nullable String zoneOf(GeoPoint point) {
        points++;
        Piece found = null;
        int holding = 0;
        // A shape on the date line reaches beyond ±180°.
        for (int turns = -1; turns <= 1; turns++) {
            Coordinate place = new Coordinate(point.longitude() + 360 * turns, point.latitude());
            for (Object near : extent.covers(place) ? boxes.query(new Envelope(place)) : List.of()) {
                Piece piece = (Piece) near;
                int location = piece.inside.locate(place);
                holding += location == Location.INTERIOR ? 1 : 0;
                found = location != Location.EXTERIOR && (found == null || piece.rank < found.rank) ? piece : found;
            }
        }
        if (found == null || holding > 1) {
            (found == null ? outside : overlapping)
                    .add(() -> "latitude " + Words.exact(point.latitude()) + ", longitude "
                            + Words.exact(point.longitude()));
        }
        return found == null ? null : found.zone;
    }

    @Override
    public boolean canPlace(String id) {
        return false;
    }

    @Override
    public String zoneOf(String id, Sheet sheet) {
        throw sheet.file()
                .source()
                .problem("shapes in ‹zones› place coordinates, and these flows have none. Name"
                        + " them with ‹columns› origin_lat=COLUMN,origin_lon=COLUMN and so on. If the ids are the"
                        + " shapes'"
                        + " own, give the shapes as ‹regions›.");
    }

    @Override
    public Region describe(String zone) {
        return zones.containsKey(zone) ? zones.get(zone).centred() : Region.of(zone);
    }

    @Override
    public Map<String, Outline> outlines(List<String> used, Notes notes) {
        return Outlines.of(
                used.stream().map(zones::get).filter(Objects::nonNull).toList(), notes);
    }

    @Override
    public void report(Notes notes) {
        if (points > 0 && outside.count() == points) {
            throw new BadInputException("All " + Words.count(points, "point") + " lie outside the zones, which span"
                    + " latitudes " + Words.fixed(extent.getMinY(), 2) + " to " + Words.fixed(extent.getMaxY(), 2)
                    + " and"
                    + " longitudes " + Words.fixed(extent.getMinX(), 2) + " to " + Words.fixed(extent.getMaxX(), 2)
                    + ". Are latitude and longitude swapped?");
        }
        outside.report(notes, "Points outside every zone, of " + Words.rounded((double) points, 15));
        overlapping.report(notes, "Points inside several zones, which went to the first listed");
    }
}
