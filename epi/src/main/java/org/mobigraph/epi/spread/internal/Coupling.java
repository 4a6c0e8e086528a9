package org.mobigraph.epi.spread.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.Memory;

/**
 * A network q(j,i) ∝ mass(i) · e^(power · x(j,i)) whose rows sum to 1, in force for some steps.
 *
 * @param first the first of those steps; {@code end}, the first after them
 * @param targets by source
 * @param logs the x of each of those
 */
record Coupling(int first, int end, int[][] targets, double[][] logs, double[] masses) {
    /** By the trips both ways. */
    static Coupling ofFlows(FlowNetwork network, int first, int end) {
        int regions = network.regions().size();
        int[][] targets = new int[regions][];
        double[][] logs = new double[regions][];
        for (int region = 0; region < regions; region++) {
            int source = region;
            targets[source] = IntStream.concat(
                            IntStream.range(network.firstLink(source), network.firstLink(source + 1))
                                    .map(network::destination),
                            Arrays.stream(network.linksInto(source)).map(network::origin))
                    .filter(other -> other != source)
                    .sorted()
                    .distinct()
                    .toArray();
            logs[source] = Arrays.stream(targets[source])
                    .mapToDouble(other -> Math.log(network.trips(source, other) + network.trips(other, source)))
                    .toArray();
        }
        return new Coupling(first, end, targets, logs, Vectors.ones(regions));
    }

    /** Regions at one point count as being half the shortest distance apart. */
    static Coupling ofDistance(Regions regions, int steps, Consumer<String> warnings) {
        Memory.require(20.0 * regions.size() * regions.size(), "The network 'gravity'");
        int[][] targets = IntStream.range(0, regions.size())
                .mapToObj(source -> IntStream.range(0, regions.size())
                        .filter(other -> other != source)
                        .toArray())
                .toArray(int[][]::new);
        double[][] logs = IntStream.range(0, regions.size())
                .mapToObj(source -> Arrays.stream(targets[source])
                        .mapToDouble(other -> -Math.log(regions.distanceKm(source, other)))
                        .toArray())
                .toArray(double[][]::new);
        if (Arrays.stream(logs).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite)) {
            double nearest = Arrays.stream(logs)
                            .flatMapToDouble(Arrays::stream)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0)
                    + Math.log(2);
            Arrays.stream(logs).forEach(row -> Arrays.setAll(row, at -> Math.min(nearest, row[at])));
            warnings.accept(
                    "Some regions have the same centre. 'gravity' takes them to be half the shortest other distance"
                            + " apart.");
        }
        return new Coupling(
                0,
                steps,
                targets,
                logs,
                Arrays.stream(regions.populations()).asDoubleStream().toArray());
    }

    boolean hasLinks() {
        return Arrays.stream(targets).anyMatch(own -> own.length > 0);
    }

    boolean isKnown() {
        return Arrays.stream(logs).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
    }

    /** A source's q, by its targets. */
    double[] row(int source, double power) {
        double[] row = new double[targets[source].length];
        for (int at = 0; at < row.length; at++) {
            row[at] = masses[targets[source][at]] * Math.exp(power * logs[source][at]);
        }
        double sum = Vectors.sum(row);
        return sum > 0 ? Vectors.scaled(row, 1 / sum) : row;
    }

    /** Adds what each region receives of the shares, and its derivative by the power. All go by region, then step. */
    void carry(double[][] shares, double power, double[][] received, double[][] slopes) {
        for (int source = 0; source < targets.length; source++) {
            double[] row = row(source, power);
            double meanLog = Vectors.dot(row, logs[source]);
            for (int at = 0; at < row.length; at++) {
                add(shares[source], row[at], received[targets[source][at]]);
                add(shares[source], row[at] * (logs[source][at] - meanLog), slopes[targets[source][at]]);
            }
        }
    }

    private void add(double[] values, double factor, double[] target) {
        for (int step = first; step < end; step++) {
            target[step] += factor * values[step];
        }
    }
}
