package org.mobigraph.ingest.internal.flows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.WeekFlows;

/** Finds a region that is really the sum of all others, under a name such as the country's own. */
public final class Margins {
    /** So many sums of several links must agree, or it could be chance. */
    private static final int FEWEST_SUMS = 3;

    private Margins() {}

    /** By the first week. */
    public static Set<String> in(FlowSeries series) {
        WeekFlows flows = series.flows(series.weeks().get(0).id());
        double[] trips = IntStream.range(0, flows.linkCount())
                .mapToDouble(link -> IntStream.range(0, 7)
                        .mapToDouble(day -> flows.count(link, day))
                        .sum())
                .toArray();
        int size = series.regions().size();
        return IntStream.concat(
                        margin(trips, flows::origin, flows::destination, size),
                        margin(trips, flows::destination, flows::origin, size))
                .mapToObj(region -> series.regions().get(region).id())
                .collect(Collectors.toSet());
    }

    /** The busiest region at one end, if at every other end it has as many trips as the rest together. */
    private static IntStream margin(double[] trips, IntUnaryOperator end, IntUnaryOperator otherEnd, int size) {
        double[] totals = new double[size];
        for (int link = 0; link < trips.length; link++) {
            totals[end.applyAsInt(link)] += trips[link];
        }
        int busiest = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(region -> totals[region]))
                .orElse(0);
        double[] own = new double[size];
        double[] rest = new double[size];
        int[] links = new int[size];
        for (int link = 0; link < trips.length; link++) {
            boolean isOwn = end.applyAsInt(link) == busiest;
            (isOwn ? own : rest)[otherEnd.applyAsInt(link)] += trips[link];
            links[otherEnd.applyAsInt(link)] += isOwn ? 0 : 1;
        }
        int[] others = IntStream.range(0, size)
                .filter(region -> region != busiest && links[region] > 0)
                .toArray();
        boolean sums =
                Arrays.stream(others).allMatch(region -> Math.abs(own[region] - rest[region]) <= 0.005 * rest[region])
                        && Arrays.stream(others)
                                        .filter(region -> links[region] > 1)
                                        .mapToDouble(region -> own[region])
                                        .distinct()
                                        .count()
                                >= FEWEST_SUMS;
        return sums ? IntStream.of(busiest) : IntStream.empty();
    }
}
