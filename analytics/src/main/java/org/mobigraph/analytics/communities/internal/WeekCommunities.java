package org.mobigraph.analytics.communities.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.Sides;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.analytics.internal.caveats.ThresholdLoss;
import org.mobigraph.analytics.internal.leiden.Division;
import org.mobigraph.analytics.internal.leiden.Modularity;
import org.mobigraph.analytics.internal.leiden.Partition;
import org.mobigraph.analytics.internal.structure.Censoring;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.WeekPair;

/**
 * One week's communities.
 *
 * @param linked the regions that have a link with another
 * @param twin null without a reference
 */
public record WeekCommunities(
        WeekId week,
        Division division,
        BitSet linked,
        ThresholdLoss loss,
        @Nullable Twin twin) {
    /**
     * What the change in volume alone makes of the reference week.
     *
     * @param ratio the week's modularity over the rescaled network's. For its error the communities are held fixed,
     * which at an optimum changes modularity only in the second order
     * @param censoringOnly the ratio that the source's floor gives by itself; NaN without one
     * @param borders e to the share of the week's modularity that the rescaled network's communities fall short by
     * @param bordersByCensoring the same from the source's floor by itself; NaN without one
     */
    public record Twin(
            Division rescaled,
            StructuralRatio ratio,
            double censoringOnly,
            StructuralRatio borders,
            double bordersByCensoring) {
        /** The larger of the two departures from the rescaled network; 0 if neither is known. */
        double departure() {
            return DoubleStream.of(Math.abs(Math.log(ratio.value())), Math.log(borders.value()))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }
    }

    public static WeekCommunities of(
            FlowSeries series, WeekId week, @Nullable WeekId reference, CommunityOptions options, int threads) {
        Function<FlowNetwork, Division> search =
                network -> Division.of(network, options.resolution(), options.restarts(), options.seed(), threads);
        WeekPair pair = WeekPair.of(series, reference == null ? week : reference, week, options.network());
        FlowNetwork whole = pair.wholeAfter();
        FlowNetwork network = whole.thresholded(options.network().threshold()).withoutSelfFlows();
        Division division = search.apply(network);
        BitSet linked = new BitSet();
        double[] traffic = network.traffic();
        IntStream.range(0, traffic.length).filter(region -> traffic[region] > 0).forEach(linked::set);
        return new WeekCommunities(
                week,
                division,
                linked,
                ThresholdLoss.of(whole, options.network().threshold()),
                reference == null ? null : twin(pair, division, search));
    }

    private static Twin twin(WeekPair pair, Division week, Function<FlowNetwork, Division> search) {
        Division rescaled =
                search.apply(Evidence.networks(pair.onWeekdaysOfAfter()).rescaled());
        WeekPair shared = pair.onSharedWeekdays();
        Departure all = Departure.of(Evidence.networks(shared), week, rescaled);
        List<Departure> leftOut = shared.sharedWeekdays().stream()
                .map(day -> Departure.of(Evidence.networks(shared.without(day)), week, rescaled))
                .toList();
        Departure censored = Censoring.in(shared)
                .map(floor -> Evidence.networks(floor.withVolumeAlone(shared)))
                .map(networks ->
                        Departure.of(networks, search.apply(networks.after()), search.apply(networks.rescaled())))
                .orElse(new Departure(Double.NaN, Double.NaN));
        return new Twin(
                rescaled,
                StructuralRatio.of(
                        all.sharpness,
                        leftOut.stream().mapToDouble(Departure::sharpness).toArray()),
                censored.sharpness,
                StructuralRatio.of(
                        all.borders,
                        leftOut.stream().mapToDouble(Departure::borders).toArray()),
                censored.borders);
    }

    private record Departure(double sharpness, double borders) {
        static Departure of(Sides<FlowNetwork> networks, Division week, Division rescaled) {
            double own = modularity(networks.after(), week);
            return new Departure(
                    own / modularity(networks.rescaled(), rescaled),
                    Math.exp(1 - modularity(networks.after(), rescaled) / own));
        }
    }

    private static double modularity(FlowNetwork network, Division division) {
        return Modularity.of(
                        network.withoutSelfFlows(),
                        division.communities(),
                        division.modularity().resolution())
                .value();
    }

    public Partition partition() {
        return division.communities();
    }

    /** The regions without any link, each of which is a community. */
    public int isolated() {
        return partition().items() - linked.cardinality();
    }

    /** With the regions' official groups, among those that have one; NaN with fewer than two groups. */
    double similarityToGroups(Regions regions) {
        int[] grouped = IntStream.range(0, regions.size())
                .filter(region -> regions.get(region).group() != null)
                .toArray();
        Map<String, Integer> numbers = new HashMap<>();
        Partition groups = new Partition(Arrays.stream(grouped)
                .map(region -> numbers.computeIfAbsent(
                        requireNonNull(regions.get(region).group()), group -> numbers.size()))
                .toArray());
        return groups.count() < 2
                ? Double.NaN
                : groups.similarity(new Partition(
                        Arrays.stream(grouped).map(partition()::of).toArray()));
    }

    /** Over the regions that have links. */
    double firmness() {
        return linked.stream()
                .mapToDouble(region -> division.firmness()[region])
                .average()
                .orElse(Double.NaN);
    }
}
