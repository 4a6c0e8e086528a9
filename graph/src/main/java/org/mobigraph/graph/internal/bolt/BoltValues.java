package org.mobigraph.graph.internal.bolt;

import java.time.temporal.TemporalAmount;
import java.util.List;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.StoredDuration;
import org.mobigraph.graph.internal.StoredPoint;
import org.mobigraph.model.GeoPoint;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Point;

/** Between the driver's own classes for points and durations, and those that {@link Props} holds. */
final class BoltValues {
    private BoltValues() {}

    static Object plain(Object value) {
        if (value instanceof Point point) {
            return Double.isNaN(point.z())
                    ? StoredPoint.of(point.srid(), point.x(), point.y())
                    : StoredPoint.of(point.srid(), point.x(), point.y(), point.z());
        }
        if (value instanceof TemporalAmount amount) {
            return StoredDuration.of(amount);
        }
        return value instanceof List<?> items && !items.isEmpty() && !(items.get(0) instanceof Number)
                ? items.stream().map(BoltValues::plain).toList()
                : value;
    }

    static Object sendable(Object value) {
        if (value instanceof GeoPoint point) {
            return sendable(StoredPoint.of(point));
        }
        if (value instanceof StoredPoint point) {
            double[] at = point.toArray();
            return at.length == 2
                    ? Values.point(point.system(), at[0], at[1])
                    : Values.point(point.system(), at[0], at[1], at[2]);
        }
        if (value instanceof StoredDuration span) {
            return Values.isoDuration(span.months(), span.days(), span.seconds(), span.nanos());
        }
        if (value instanceof Object[] array) {
            return sendable(List.of(array));
        }
        return value instanceof List<?> items
                ? items.stream().map(BoltValues::sendable).toList()
                : value;
    }
}
