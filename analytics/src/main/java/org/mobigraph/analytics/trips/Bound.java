package org.mobigraph.analytics.trips;

/** A parameter's name and range, and the scale on which a search should spread over it. */
public record Bound(String name, double low, double high, Scale scale) {
    /** On which scale values are spread evenly. */
    public enum Scale {
        LINEAR,
        LOG,
        /** The logarithm of the excess over 1. */
        LOG_EXCESS
    }

    /** The value at a share of the way from the low bound to the high one. */
    double at(double share) {
        double offset = scale == Scale.LOG_EXCESS ? 1 : 0;
        double value = scale == Scale.LINEAR
                ? low + share * (high - low)
                : offset + (low - offset) * Math.pow((high - offset) / (low - offset), share);
        return share <= 0 ? low : share >= 1 ? high : value;
    }

    public boolean isReachedBy(double value) {
        return value <= low || value >= high;
    }
}
