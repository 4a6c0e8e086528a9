package org.mobigraph.graph.internal.embedded;

import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.List;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.StoredDuration;
import org.mobigraph.graph.internal.StoredPoint;
import org.mobigraph.model.GeoPoint;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.DurationValue;
import org.neo4j.values.storable.Values;

/** Between the embedded Neo4j's own classes for points and durations, and those that {@link Props} holds. */
public final class EmbeddedValues {
    private EmbeddedValues() {}

    static Object plain(Object value) {
        if (value instanceof Point point) {
            return StoredPoint.of(
                    point.getCRS().getCode(), point.getCoordinate().getCoordinate());
        }
        if (value instanceof TemporalAmount amount) {
            return StoredDuration.of(amount);
        }
        return value instanceof Point[] || value instanceof TemporalAmount[]
                ? Arrays.stream((Object[]) value).map(EmbeddedValues::plain).toList()
                : value;
    }

    /** A property's value as Neo4j takes it. */
    public static Object storable(Object value) {
        if (value instanceof GeoPoint point) {
            return storable(StoredPoint.of(point));
        }
        if (value instanceof StoredPoint point) {
            return Values.pointValue(CoordinateReferenceSystem.get(point.system()), point.toArray());
        }
        if (value instanceof StoredDuration span) {
            return DurationValue.duration(span.months(), span.days(), span.seconds(), span.nanos());
        }
        return value instanceof List<?> items
                ? Props.array(items.stream().map(EmbeddedValues::storable).toList())
                : value;
    }
}
