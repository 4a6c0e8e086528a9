package org.mobigraph.ingest.internal.flows;

import org.jspecify.annotations.Nullable;
import org.mobigraph.model.GeoPoint;

/** A tile of Bing's grid: one digit from 0 to 3 for each level, whose low bit goes east and whose high bit south. */
final class Quadkey {
    private static final int DEEPEST = 30;

    private Quadkey() {}

    /** Null if the key is none. One shorter than its level has lost leading zeros. */
    static @Nullable GeoPoint centre(String key, long level) {
        if (!key.matches("[0-3]+") || Math.max(level, key.length()) > DEEPEST) {
            return null;
        }
        long east = 0;
        long south = 0;
        for (int at = 0; at < key.length(); at++) {
            east = 2 * east + (key.charAt(at) - '0') % 2;
            south = 2 * south + (key.charAt(at) - '0') / 2;
        }
        double tiles = Math.pow(2, (double) Math.max(level, key.length()));
        return new GeoPoint(
                Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * ((double) south + 0.5) / tiles)))),
                360 * ((double) east + 0.5) / tiles - 180);
    }
}
