package org.mobigraph.analytics;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.Week;

/**
 * A daily total against the baseline's mean for the same weekday, minus 1, with its centred seven-day mean. Days are
 * numbered as in {@link MobilityChange#days}. A value is NaN where the baseline has no trips on that weekday, and a
 * mean where its window holds fewer than five values.
 */
public final class ChangeSeries {
    private static final int HALF_WINDOW = 3;
    private static final int FEWEST_DAYS = 5;

    private final String label;
    private final double[] changes;
    private final double[] smoothed;

    private ChangeSeries(String label, List<LocalDate> days, double[] changes) {
        this.label = label;
        this.changes = changes;
        long[] numbers = days.stream().mapToLong(LocalDate::toEpochDay).toArray();
        smoothed = new double[changes.length];
        for (int day = 0; day < changes.length; day++) {
            double sum = 0;
            int count = 0;
            for (int other = Math.max(0, day - HALF_WINDOW);
                    other <= Math.min(changes.length - 1, day + HALF_WINDOW);
                    other++) {
                if (Math.abs(numbers[other] - numbers[day]) <= HALF_WINDOW && !Double.isNaN(changes[other])) {
                    sum += changes[other];
                    count++;
                }
            }
            smoothed[day] = count < FEWEST_DAYS ? Double.NaN : sum / count;
        }
    }

    static ChangeSeries of(String label, List<LocalDate> days, double[] totals, DateRange baseline) {
        double[] sums = new double[7];
        int[] counts = new int[7];
        for (int day = 0; day < totals.length; day++) {
            if (baseline.contains(days.get(day))) {
                sums[Week.weekday(days.get(day))] += totals[day];
                counts[Week.weekday(days.get(day))]++;
            }
        }
        double[] changes = new double[totals.length];
        Arrays.setAll(changes, day -> {
            int weekday = Week.weekday(days.get(day));
            return sums[weekday] > 0 ? totals[day] / (sums[weekday] / counts[weekday]) - 1 : Double.NaN;
        });
        return new ChangeSeries(label, days, changes);
    }

    ChangeSeries minus(ChangeSeries other, List<LocalDate> days) {
        return new ChangeSeries(
                "gap",
                days,
                IntStream.range(0, changes.length)
                        .mapToDouble(day -> changes[day] - other.changes[day])
                        .toArray());
    }

    public String label() {
        return label;
    }

    public double change(int day) {
        return changes[day];
    }

    public double smoothed(int day) {
        return smoothed[day];
    }

    /** Whether the baseline gives it any value. */
    public boolean isKnown() {
        return Arrays.stream(changes).anyMatch(Double::isFinite);
    }

    /** The day on which the seven-day mean is furthest from 0. */
    public OptionalInt extremeDay() {
        return IntStream.range(0, smoothed.length)
                .filter(day -> Double.isFinite(smoothed[day]))
                .boxed()
                .max(Comparator.comparingDouble(day -> Math.abs(smoothed[day])))
                .stream()
                .mapToInt(day -> day)
                .findFirst();
    }
}
