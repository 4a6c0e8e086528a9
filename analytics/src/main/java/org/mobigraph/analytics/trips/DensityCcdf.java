package org.mobigraph.analytics.trips;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** CCDFs that have no cheap closed form, as sums of the density from the longest point down, given length ≥ minimum. */
final class DensityCcdf {
    /** The tail is cut where its density is this many e-folds below its peak. */
    private static final double NEGLIGIBLE = 36;

    private static final Mesh UNIT = new Mesh(new double[] {1, 2}, 6, from -> 1);

    private final Mesh mesh;

    /** The logarithm of a density, up to a constant, at a node of the mesh. */
    private interface LogDensity {
        double at(int node);
    }

    private DensityCcdf(double[] points, TripRange range, Precision precision, DoubleUnaryOperator reach) {
        mesh = new Mesh(
                DoubleStream.concat(DoubleStream.of(range.minKm()), Arrays.stream(points))
                        .toArray(),
                precision.order(),
                km -> reach.applyAsDouble(km) / precision.cells());
    }

    /** Density ∝ x^(−α)·e^(−x/γ) for parameters (α, γ); a gamma law of shape k has α = 1 − k. */
    static TripLaw.Curve cutOffPowerLaw(double[] points, TripRange range, Precision precision) {
        DensityCcdf sums = new DensityCcdf(points, range, precision, km -> km);
        Mesh mesh = sums.mesh;
        return parameters -> {
            double alpha = parameters[0];
            double rate = 1 / parameters[1];
            DoubleUnaryOperator log = km -> -alpha * Math.log(km) - rate * km;
            double mode = Math.max(range.minKm(), -alpha / rate);
            double peak = log.applyAsDouble(mode);
            double tail = 0;
            double from = mesh.edges[mesh.cells()];
            for (double top = log.applyAsDouble(Math.max(from, mode));
                    from < mode || log.applyAsDouble(from) > top - NEGLIGIBLE; ) {
                double width = Math.min(from / 2, 3 / rate);
                for (int node = 0; node < UNIT.order; node++) {
                    tail += width
                            * UNIT.weights[node]
                            * Math.exp(log.applyAsDouble(from + width * (UNIT.nodes[node] - 1)) - peak);
                }
                from += width;
            }
            return sums.ccdf(tail, node -> -alpha * mesh.logNodes[node] - rate * mesh.nodes[node] - peak);
        };
    }

    /** For parameters (μ, σ) of the logarithm. */
    static TripLaw.Curve logNormal(double[] points, TripRange range, Precision precision) {
        DensityCcdf sums = new DensityCcdf(points, range, precision, km -> km);
        Mesh mesh = sums.mesh;
        return parameters -> {
            double mean = parameters[0];
            double scale = 1 / (parameters[1] * Math.sqrt(2));
            double constant = Math.log(2 * scale / Math.sqrt(Math.PI));
            return sums.ccdf(Erf.erfc((mesh.logEdges[mesh.cells()] - mean) * scale), node -> {
                double deviation = (mesh.logNodes[node] - mean) * scale;
                return constant - deviation * deviation - mesh.logNodes[node];
            });
        };
    }

    /**
     * On [0, D], for parameters (a, b). The density may be infinite at D, so a point there is left to the closed form.
     */
    static TripLaw.Curve beta(double[] points, TripRange range, Precision precision) {
        double diameter = range.diameterKm();
        double[] inside =
                Arrays.stream(points).filter(km -> km < diameter * (1 - 1e-12)).toArray();
        DensityCcdf sums = new DensityCcdf(
                inside,
                range,
                precision,
                km -> Math.min(km, 8 * (diameter - km) * Math.min(1, precision.cells() / 16.0)));
        Mesh mesh = sums.mesh;
        double[] logRest =
                Arrays.stream(mesh.nodes).map(km -> Math.log(diameter - km)).toArray();
        return parameters -> {
            double a = parameters[0];
            double b = parameters[1];
            double constant = -Beta.logBeta(a, b) - (a + b - 1) * Math.log(diameter);
            return Arrays.copyOf(
                    sums.ccdf(
                            Beta.regularizedBeta(1 - mesh.edges[mesh.cells()] / diameter, b, a),
                            node -> constant + (a - 1) * mesh.logNodes[node] + (b - 1) * logRest[node]),
                    points.length);
        };
    }

    private double[] ccdf(double tail, LogDensity density) {
        double[] above = new double[mesh.edges.length];
        double sum = tail;
        above[mesh.cells()] = sum;
        for (int cell = mesh.cells() - 1; cell >= 0; cell--) {
            for (int node = cell * mesh.order; node < (cell + 1) * mesh.order; node++) {
                sum += mesh.weights[node] * Math.exp(density.at(node));
            }
            above[cell] = sum;
        }
        double[] ccdf = new double[mesh.edgeOfPoint.length - 1];
        for (int point = 0; point < ccdf.length; point++) {
            ccdf[point] = above[mesh.edgeOfPoint[point + 1]] / sum;
        }
        return ccdf;
    }
}
