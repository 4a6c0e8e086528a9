package org.mobigraph.report.internal.epidemics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many days of an epidemic are worth an axis. The last few infected linger long after there is anything to see. */
final class ActionDays {
    /** A curve below this share of the highest peak is a line along the axis. */
    private static final double VISIBLE = 0.02;

    private static final double MARGIN = 1.1;
    private static final int FEWEST = 10;

    private ActionDays() {}

    /** The last day to draw, of curves that have a value for each day. */
    static int last(List<double[]> curves) {
        double highest = curves.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        int last = curves.stream()
                .flatMapToInt(curve -> IntStream.range(0, curve.length).filter(day -> curve[day] >= VISIBLE * highest))
                .max()
                .orElse(0);
        return Math.min(
                curves.stream().mapToInt(curve -> curve.length - 1).max().orElse(0),
                Math.max(FEWEST, (int) (MARGIN * last)));
    }
}
