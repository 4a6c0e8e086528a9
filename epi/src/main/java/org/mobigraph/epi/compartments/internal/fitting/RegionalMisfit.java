package org.mobigraph.epi.compartments.internal.fitting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.OneWayAnova;

/**
 * Whether regions stay above or below the model week after week. The fit then averages over places that differ in
 * growth or reporting, its errors last from week to week, and its intervals are too narrow.
 *
 * <p>Each cell is the logarithm of a region's share of a week's cases over the model's share. A one-way analysis of
 * variance sets the regions' means against the scatter within them, at the 1 % level. Lasting differences of under 5 %
 * do not count, however sure.
 */
final class RegionalMisfit {
    /** Below this, a cell's logarithm is biased. */
    private static final double FEWEST_CASES = 20;

    private static final double LEAST_DIFFERENCE = 0.05;
    private static final double LEVEL = 0.01;

    private RegionalMisfit() {}

    /** {@code model} has a row of regions for each week. */
    static boolean lasts(CaseWeeks weeks, double[][] model, int regions) {
        Map<Integer, Double> scales = weeks.fitted().stream()
                .collect(Collectors.toMap(week -> week, week -> weeks.total(week) / weeks.total(week, model)));
        List<double[]> cells = IntStream.range(0, regions)
                .mapToObj(region -> weeks.fitted().stream()
                        .mapToDouble(week -> {
                            double reported = weeks.period(week).cases()[region];
                            double expected = weeks.inRegion(week, region, model) * requireNonNull(scales.get(week));
                            return reported + expected >= 2 * FEWEST_CASES
                                    ? Math.log((reported + 0.5) / (expected + 0.5))
                                    : Double.NaN;
                        })
                        .filter(Double::isFinite)
                        .toArray())
                .filter(own -> own.length > 1)
                .toList();
        if (cells.size() < 2) {
            return false;
        }
        double spread = Math.sqrt(
                StatUtils.variance(cells.stream().mapToDouble(StatUtils::mean).toArray()));
        // Without any scatter, F is infinite and the library gives no chance.
        return spread > LEAST_DIFFERENCE && !(new OneWayAnova().anovaPValue(cells) > LEVEL);
    }
}
