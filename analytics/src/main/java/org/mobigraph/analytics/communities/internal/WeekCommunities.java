package org.mobigraph.analytics.communities.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
     */
    public record Twin(Division rescaled, StructuralRatio ratio, double censoringOnly) {}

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
        ToDoubleFunction<WeekPair> ratio = days -> {
            Sides<FlowNetwork> networks = Evidence.networks(days);
            return modularity(networks.after(), week) / modularity(networks.rescaled(), rescaled);
        };
        WeekPair shared = pair.onSharedWeekdays();
        double[] leftOut = shared.sharedWeekdays().stream()
                .map(shared::without)
                .mapToDouble(ratio)
                .toArray();
        double censoringOnly = Censoring.in(shared)
                .map(floor -> Evidence.networks(floor.withVolumeAlone(shared)))
                .map(networks -> search.apply(networks.after()).modularity().value()
                        / search.apply(networks.rescaled()).modularity().value())
                .orElse(Double.NaN);
        return new Twin(rescaled, StructuralRatio.of(ratio.applyAsDouble(shared), leftOut), censoringOnly);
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
