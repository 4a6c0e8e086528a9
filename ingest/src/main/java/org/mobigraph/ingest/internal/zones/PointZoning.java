package org.mobigraph.ingest.internal.zones;

import org.jspecify.annotations.Nullable;
import org.mobigraph.model.GeoPoint;

/** A zoning that can place a point. */
public interface PointZoning extends Zoning {
    /** Null if the point is in no zone. */
    @Nullable
    String zoneOf(GeoPoint point);

    /** Whether an id by itself says which zone, so that coordinates are not needed. */
    boolean canPlace(String id);
}
