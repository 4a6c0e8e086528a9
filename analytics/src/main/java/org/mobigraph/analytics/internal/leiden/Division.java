package org.mobigraph.analytics.internal.leiden;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.rng.simple.RandomSource;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.text.Words;

/**
 * The best communities that several restarts find in a network, its self-flows aside.
 *
 * <p>The regions that all restarts keep together are then made single nodes, and that small network is searched again
 * (after Ovelgönne and Geyer-Schulz 2013). This joins what different restarts got right, at little cost.
 *
 * @param firmness for each region, the share of its fellow members that a restart puts with it, as a mean over the
 * restarts; for one that is alone, the share of restarts in which it is
 */
public record Division(Partition communities, Modularity modularity, double[] firmness) {
    /** Later passes of a restart gain little that the joint search does not find too. */
    private static final int PASSES = 3;

    public static Division of(FlowNetwork flows, double resolution, int restarts, long seed, int threads) {
        FlowNetwork network = flows.withoutSelfFlows();
        Level level = Level.of(network);
        Memory.require(
                (100.0 + Integer.BYTES * level.size()) * restarts, "Keeping " + Words.count(restarts, "restart"));
        double rho = network.linkCount() == 0 ? 0 : resolution / network.totalFlow();
        IntFunction<Leiden> search = stream -> new Leiden(
                rho, RandomSource.XO_RO_SHI_RO_128_PP.create(new SplittableRandom(seed).nextLong() + stream));
        Function<Partition, Division> scored =
                partition -> new Division(partition, Modularity.of(network, partition, resolution), new double[0]);
        Comparator<Division> quality = Comparator.comparingDouble(division -> division.modularity.value());
        List<Division> found = Workers.of(threads)
                .map(
                        "Restarting",
                        RowLists.indices(restarts),
                        restart -> scored.apply(level.connected(
                                search.apply(restart).improve(level, Partition.singletons(level.size()), PASSES))));

        Partition cores = found.stream()
                .map(Division::communities)
                .reduce(Partition::meet)
                .orElseThrow();
        Level small = level.aggregate(cores);
        Leiden last = search.apply(restarts);
        Division best = Collections.max(found, quality);
        for (int attempt = 0; attempt <= restarts; attempt++) {
            Partition start = attempt < restarts ? Partition.singletons(small.size()) : best.communities.over(cores);
            best = Collections.max(List.of(best, scored.apply(cores.joined(last.improve(small, start)))), quality);
        }
        Partition communities = level.connected(last.improve(level, best.communities));
        return new Division(communities, Modularity.of(network, communities, resolution), firmness(communities, found));
    }

    private static double[] firmness(Partition communities, List<Division> restarts) {
        int[] sizes = communities.sizes();
        double[] firmness = new double[communities.items()];
        for (Division restart : restarts) {
            Partition both = communities.meet(restart.communities);
            int[] together = both.sizes();
            int[] own = restart.communities.sizes();
            for (int region = 0; region < firmness.length; region++) {
                int fellows = sizes[communities.of(region)] - 1;
                firmness[region] += fellows > 0
                        ? (together[both.of(region)] - 1.0) / fellows
                        : own[restart.communities.of(region)] == 1 ? 1 : 0;
            }
        }
        return Arrays.stream(firmness).map(sum -> sum / restarts.size()).toArray();
    }
}
