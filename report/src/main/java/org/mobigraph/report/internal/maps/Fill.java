package org.mobigraph.report.internal.maps;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.model.internal.RoundSteps;
import org.mobigraph.report.internal.charts.Axis;

/**
 * A value for each region, coloured by class.
 *
 * @param values by step, then region; NaN where there is none
 * @param breaks the values at which one class ends and the next begins
 * @param missing what a region without a value is called
 * @param labels if not empty, a value is a position in these, and has the colour at that position in {@code colours}
 */
public record Fill(
        Axis value,
        double[][] values,
        double[] breaks,
        boolean diverging,
        String missing,
        List<String> labels,
        int[] colours) {
    private static final int CLASSES = 8;

    /** Maps that are to share a scale take it from all their values. */
    public static double[] finite(Collection<double[][]> maps) {
        return maps.stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** Even classes, or classes of 1, 3, 10 on a logarithmic axis. {@code all} is sorted. */
    public static Fill sequential(Axis axis, double[][] values, double[] all, String missing) {
        double low = all.length == 0 ? 0 : all[0];
        double high = all.length == 0 ? 0 : all[all.length - 1];
        double[] breaks;
        if (axis.scale() == Axis.Scale.LOG && high > 0) {
            int top = (int) Math.floor(Math.log10(high));
            double[] ladder = IntStream.rangeClosed(top - CLASSES, top)
                    .boxed()
                    .flatMapToDouble(power -> DoubleStream.of(1, 3).map(digit -> digit * Math.pow(10, power)))
                    .filter(limit -> limit > low && limit <= high)
                    .toArray();
            breaks = Arrays.copyOfRange(ladder, Math.max(0, ladder.length - CLASSES + 1), ladder.length);
        } else {
            double step = RoundSteps.covering(high - low, CLASSES);
            breaks = IntStream.rangeClosed(1, CLASSES)
                    .mapToDouble(at -> step * (Math.floor(low / step) + at))
                    .filter(limit -> limit < high)
                    .toArray();
        }
        return new Fill(
                axis, values, breaks.length == 0 ? new double[] {high} : breaks, false, missing, List.of(), new int[0]);
    }

    /** Classes on both sides of 0. They end at the 98th percentile, so that one odd region does not pale the rest. */
    public static Fill diverging(Axis axis, double[][] values, double[] all, String missing) {
        double[] sizes = Arrays.stream(all).map(Math::abs).sorted().toArray();
        double step = RoundSteps.covering(
                sizes.length == 0 ? 0 : Math.max(0.01, sizes[(int) (0.98 * sizes.length)]), CLASSES / 2 + 1);
        return new Fill(
                axis,
                values,
                IntStream.rangeClosed(-CLASSES / 2, CLASSES / 2)
                        .mapToDouble(at -> at * step)
                        .toArray(),
                true,
                missing,
                List.of(),
                new int[0]);
    }
}
