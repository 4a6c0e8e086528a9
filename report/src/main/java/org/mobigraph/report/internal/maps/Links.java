package org.mobigraph.report.internal.maps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.arrays.IntList;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.charts.TableRows;

/**
 * Links between regions. Of a large network it holds the strongest over all steps, and each region's own strongest.
 *
 * @param trips by step, then link; a single step serves all
 * @param classes where each class of line starts; with none, links are drawn only for a chosen region
 * @param cutoff the least that a link needs to be drawn
 * @param strongest whether they include every region's strongest, so that a reader can choose one
 */
public record Links(
        String unit, int[] from, int[] to, double[][] trips, double[] classes, double cutoff, boolean strongest) {
    private static final int MOST_DRAWN = 4000;
    /** With more, a complete network hides its map. */
    private static final int DRAWN_A_REGION = 10;

    private static final int MOST_VALUES = 600_000;
    private static final int EACH_WAY = 4;
    private static final int CLASSES = 5;

    /**
     * One step for each network, which is asked for twice so that only one is in memory.
     *
     * @param drawn whether the links are drawn before a region is chosen
     */
    public static Links of(int steps, IntFunction<FlowNetwork> network, String unit, boolean drawn) {
        FlowNetwork sum = sum(steps, network);
        Regions regions = sum.regions();
        int room = MOST_VALUES / steps;
        int eachWay = Math.max(1, Math.min(EACH_WAY, room / 3 / regions.size()));
        int most = drawn ? Math.min(Math.min(MOST_DRAWN, DRAWN_A_REGION * regions.size()), room / 3) : 0;
        int[] leaving = new int[regions.size()];
        int[] arriving = new int[regions.size()];
        IntList kept = new IntList();
        for (int link : IntStream.range(0, sum.linkCount())
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -sum.trips(link)))
                .toList()) {
            int rank = Math.min(leaving[sum.origin(link)]++, arriving[sum.destination(link)]++);
            if (kept.size() < most || rank < eachWay) {
                kept.add(link);
            }
        }
        int[] from = Arrays.stream(kept.toArray()).map(sum::origin).toArray();
        int[] to = Arrays.stream(kept.toArray()).map(sum::destination).toArray();
        double[][] trips = new double[steps][];
        double cutoff = 0;
        for (int step = 0; step < steps; step++) {
            FlowNetwork own = network.apply(step);
            trips[step] = IntStream.range(0, from.length)
                    .mapToDouble(link -> own.trips(from[link], to[link]))
                    .toArray();
            cutoff = Math.max(
                    cutoff,
                    strongestLeftOut(
                            own,
                            sum,
                            kept.size() < sum.linkCount()
                                    ? Arrays.stream(kept.toArray()).sorted().toArray()
                                    : null));
        }
        return new Links(unit, from, to, trips, drawn ? classes(trips, cutoff) : new double[0], cutoff, true);
    }

    /** Just the rows of a table with the columns origin and destination. */
    public static Links listed(Regions regions, TableRows rows, ToDoubleFunction<Integer> size, String unit) {
        double[][] sizes = {rows.rows().stream().mapToDouble(size).toArray()};
        return new Links(
                unit,
                rows.texts("origin").stream().mapToInt(regions::indexOf).toArray(),
                rows.texts("destination").stream().mapToInt(regions::indexOf).toArray(),
                sizes,
                classes(sizes, 0),
                0,
                false);
    }

    private static FlowNetwork sum(int steps, IntFunction<FlowNetwork> network) {
        WeekFlowsBuilder sum = new WeekFlowsBuilder(Week.STATIC);
        Regions regions = Regions.of(List.of());
        for (int step = 0; step < steps; step++) {
            FlowNetwork between = network.apply(step).withoutSelfFlows();
            regions = between.regions();
            IntStream.range(0, between.linkCount())
                    .forEach(link -> sum.add(between.origin(link), between.destination(link), 0, between.trips(link)));
        }
        return FlowSeries.of(regions, List.of(sum.build()))
                .network(WeekId.STATIC, NetworkOptions.DEFAULTS.withThreshold(0));
    }

    /** Only links above this are drawn, so that a line that is absent means a weak link and not one left out. */
    private static double strongestLeftOut(FlowNetwork step, FlowNetwork sum, int @Nullable [] kept) {
        return kept == null
                ? 0
                : IntStream.range(0, step.linkCount())
                        .filter(link -> !step.isSelfFlow(link)
                                && Arrays.binarySearch(kept, sum.link(step.origin(link), step.destination(link))) < 0)
                        .mapToDouble(step::trips)
                        .max()
                        .orElse(0);
    }

    private static double[] classes(double[][] trips, double cutoff) {
        DoubleSummaryStatistics range = Arrays.stream(trips)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > cutoff)
                .summaryStatistics();
        return IntStream.range(0, range.getCount() == 0 ? 0 : CLASSES)
                .mapToDouble(at -> range.getMin() * Math.pow(range.getMax() / range.getMin(), (double) at / CLASSES))
                .map(start -> BigDecimal.valueOf(start)
                        .round(new MathContext(start == range.getMin() ? 2 : 1, RoundingMode.FLOOR))
                        .doubleValue())
                .filter(start -> start > 0.9 * range.getMin())
                .distinct()
                .sorted()
                .toArray();
    }

    /** One of the steps by itself, on the same scale. */
    public Links only(int step) {
        return new Links(unit, from, to, new double[][] {trips[step]}, classes, cutoff, strongest);
    }

    /** What the map leaves out, as a sentence with a space before it; empty if nothing. */
    public String note() {
        return cutoff == 0
                ? ""
                : " Only the strongest links are drawn: those above " + Words.rounded(cutoff) + " " + unit + ".";
    }
}
