package org.mobigraph.epi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Compares two samples. */
public final class Samples {
    private Samples() {}

    /** By their means, and by Kolmogorov and Smirnov's distance, each at about four standard errors. */
    public static void assertSameDistribution(String what, double[] one, double[] other) {
        SummaryStatistics first = summary(one);
        SummaryStatistics second = summary(other);
        double error = Math.sqrt(first.getVariance() / one.length + second.getVariance() / other.length);
        assertThat(first.getMean()).as("mean " + what).isCloseTo(second.getMean(), within(4 * error + 1e-9));
        SortedMap<Long, Double> steps = new TreeMap<>();
        Arrays.stream(one).forEach(value -> steps.merge(Math.round(value * 1e8), 1.0 / one.length, Double::sum));
        Arrays.stream(other).forEach(value -> steps.merge(Math.round(value * 1e8), -1.0 / other.length, Double::sum));
        double difference = 0;
        for (double step : steps.values()) {
            difference += step;
            assertThat(Math.abs(difference))
                    .as("distribution of " + what)
                    .isLessThan(2.2 * Math.sqrt(1.0 / one.length + 1.0 / other.length));
        }
    }

    private static SummaryStatistics summary(double[] values) {
        SummaryStatistics summary = new SummaryStatistics();
        Arrays.stream(values).forEach(summary::addValue);
        return summary;
    }
}
