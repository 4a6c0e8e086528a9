package org.mobigraph.model;

import java.util.Arrays;
import java.util.List;

/** Distances between pairs of regions, for data that come without coordinates. */
public final class DistanceTable {
    public static final DistanceTable NONE = new DistanceTable(List.of(), new double[0][]);

    private final List<String> ids;
    private final double[][] km;

    /** {@code km[i][j]} is the distance from {@code ids[i]} to {@code ids[j]}, or NaN where it is not known. */
    public DistanceTable(List<String> ids, double[][] km) {
        if (km.length != ids.size() || Arrays.stream(km).anyMatch(row -> row.length != ids.size())) {
            throw new IllegalArgumentException("A distance table needs a row and a column for each id");
        }
        this.ids = List.copyOf(ids);
        this.km = Arrays.stream(km).map(double[]::clone).toArray(double[][]::new);
    }

    public List<String> ids() {
        return ids;
    }

    /** The distance between two positions in {@link #ids}; a pair given one way serves both. NaN if unknown. */
    public double km(int from, int to) {
        return Double.isNaN(km[from][to]) ? km[to][from] : km[from][to];
    }

    public double[] row(int from) {
        return km[from].clone();
    }
}
