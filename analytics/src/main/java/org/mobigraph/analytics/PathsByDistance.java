package org.mobigraph.analytics;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.mobigraph.model.Table;

/**
 * One network's shortest path lengths against geographic distance, over the connected pairs (Schlosser et al., figure
 * 4C).
 */
final class PathsByDistance {
    private final DistanceBins bins;
    private final double[] lengthSums;
    private final double[] pairs;
    private final SimpleRegression farHalf = new SimpleRegression();
    private double farKm;
    private double farLength;

    PathsByDistance(DistanceBins bins) {
        this.bins = bins;
        lengthSums = new double[bins.count()];
        pairs = new double[bins.count()];
    }

    void add(int source, double[] lengths) {
        for (int target = 0; target < lengths.length && pairs.length > 0; target++) {
            double km = bins.km(source, target);
            if (target == source || Double.isNaN(km) || Double.isInfinite(lengths[target])) {
                continue;
            }
            int bin = bins.binOf(km);
            lengthSums[bin] += lengths[target];
            pairs[bin]++;
            if (2 * km > bins.longest()) {
                farHalf.addData(km, lengths[target]);
                farKm += km;
                farLength += lengths[target];
            }
        }
    }

    /**
     * The least-squares slope of path length on distance, over the pairs more than half the longest distance apart,
     * times their mean distance over their mean path length. Unlike the slope itself, it does not change with volume.
     */
    double farHalfRise() {
        return farHalf.getSlope() * farKm / farLength;
    }

    static Table table(Sides<PathsByDistance> sides) {
        double width = sides.before().bins.width();
        Table.Builder<Integer> table = Table.ofIndices("distances", sides.before().pairs.length)
                .number("low_km", bin -> bin * width)
                .number("high_km", bin -> (bin + 1) * width);
        return Sides.addColumns(table, bin -> sides.map(side -> side.lengthSums[bin] / side.pairs[bin]))
                .count("pairs_before", bin -> sides.before().pairs[bin])
                .count("pairs_after", bin -> sides.after().pairs[bin])
                .count("pairs_rescaled", bin -> sides.rescaled().pairs[bin])
                .build();
    }
}
