package org.mobigraph.analytics.communities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.analytics.Noise;
import org.mobigraph.analytics.algorithms.LeidenClustering;
import org.mobigraph.analytics.internal.leiden.Partition;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.text.Words;

class CommunitiesTest {
    private static final Workers WORKERS = Workers.of(2);
    private static final CommunityOptions AGAINST_FIRST = CommunityOptions.DEFAULTS.withReference(Noise.FIRST);

    /** Q of the best of all partitions, straight from the definition. */
    private static double best(double[][] flows, int[] labels, int next, double resolution) {
        if (next < labels.length) {
            return IntStream.rangeClosed(0, Arrays.stream(labels, 0, next).max().orElse(-1) + 1)
                    .mapToDouble(label -> {
                        labels[next] = label;
                        return best(flows, labels, next + 1, resolution);
                    })
                    .max()
                    .orElseThrow();
        }
        double total = Arrays.stream(flows).flatMapToDouble(Arrays::stream).sum();
        double sum = 0;
        for (int pair = 0; pair < next * next; pair++) {
            int from = pair / next;
            int to = pair % next;
            if (labels[from] == labels[to]) {
                sum += flows[from][to]
                        - resolution
                                * Arrays.stream(flows[from]).sum()
                                * Arrays.stream(flows)
                                        .mapToDouble(row -> row[to])
                                        .sum()
                                / total;
            }
        }
        return sum / total;
    }

    @Test
    void smallNetworksReachTheBestOfAllPartitions() {
        for (int seed = 0; seed < 60; seed++) {
            double[][] flows = Networks.random(seed, 7);
            double resolution = 0.5 * (1 + seed % 3);
            double found = new LeidenClustering<>(
                            Networks.of(flows), CommunityOptions.DEFAULTS.withResolution(resolution))
                    .getModularity();
            IntStream.range(0, flows.length).forEach(region -> flows[region][region] = 0);
            assertThat(found)
                    .as("seed " + seed)
                    .isCloseTo(best(flows, new int[flows.length], 0, resolution), within(1e-12));
        }
    }

    @Test
    void everyCommunityIsConnected() {
        for (int seed = 0; seed < 40; seed++) {
            FlowNetwork network = Networks.of(Networks.random(seed, 120));
            assertThat(new LeidenClustering<>(network).getClustering().getClusters())
                    .allMatch(cluster -> new ConnectivityInspector<>(new AsSubgraph<>(network, cluster)).isConnected());
        }
    }

    @Test
    void similarityIsTheAdjustedRandIndex() {
        assertThat(new Partition(new int[] {0, 0, 1, 2}).similarity(new Partition(new int[] {0, 0, 1, 1})))
                .isCloseTo(4 / 7.0, within(1e-12));
        assertThat(new Partition(new int[] {0, 0, 1, 1}).similarity(new Partition(new int[] {0, 1, 0, 1})))
                .isCloseTo(-0.5, within(1e-12));
    }

    @Test
    void labelsFollowASplitAndAMerge() {
        double[][] whole = Noise.blocks(12, 6, 100, 1);
        double[][] parted = Noise.blocks(12, 6, 100, 1);
        IntStream.range(0, 4)
                .forEach(from -> IntStream.of(4, 5).forEach(to -> parted[from][to] = parted[to][from] = 0));
        FlowSeries series = Noise.poisson(Networks.regions(12), 1, whole, parted, whole);
        Communities found = Communities.of(series, CommunityOptions.DEFAULTS, WORKERS);
        assertThat(found.labels(Noise.SECOND)).containsExactly(1, 1, 1, 1, 3, 3, 2, 2, 2, 2, 2, 2);
        Table changes = found.table("changes");
        assertThat(IntStream.range(0, changes.rowCount())
                        .mapToObj(row -> Words.all(changes.columns().stream()
                                .map(column -> changes.cell(row, column))
                                .toList())))
                .containsExactly("2020-W11, split, 1, 3, 2", "2020-W12, merge, 3, 1, 2");
        assertThat(Communities.of(series, CommunityOptions.DEFAULTS.withWeek(Noise.SECOND), Workers.of(1))
                        .tables()
                        .get(0)
                        .numbers("similarity"))
                .containsExactly(found.tables().get(0).numbers("similarity")[1]);
    }

    @Test
    void volumeAndNoiseAreSeldomCalledStructure() {
        long verdicts = IntStream.range(0, 60)
                .mapToObj(seed -> Noise.poisson(
                        Networks.regions(12), seed, Noise.blocks(12, 4, 200, 40), Noise.blocks(12, 4, 60, 12)))
                .filter(series -> String.join(
                                " ",
                                Communities.of(series, AGAINST_FIRST, WORKERS).summary())
                        .contains("beyond the noise"))
                .count();
        assertThat(verdicts).isLessThanOrEqualTo(7);
        assertThat(Communities.of(
                                Noise.poisson(
                                        Networks.regions(12),
                                        1,
                                        Noise.blocks(12, 4, 200, 40),
                                        Noise.blocks(12, 4, 60, 7)),
                                AGAINST_FIRST,
                                WORKERS)
                        .summary()
                        .get(2))
                .contains("more sharply", "beyond the noise");
    }

    @Test
    void theWeekWithOtherBordersIsNamedEvenIfItIsAsSharplyDivided() {
        double[][] usual = Noise.blocks(12, 4, 200, 10);
        double[][] redrawn = new double[12][12];
        IntStream.range(0, 144).forEach(pair -> redrawn[pair / 12][pair % 12] = pair / 12 % 3 == pair % 3 ? 200 : 10);
        FlowSeries series = Noise.poisson(Networks.regions(12), 1, usual, redrawn, Noise.blocks(12, 4, 200, 13));
        assertThat(String.join(
                        " ", Communities.of(series, AGAINST_FIRST, WORKERS).summary()))
                .contains("In 2020-W11, the week that differs most", "Their borders are redrawn");
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 200})
    void noiseDoesNotRedrawBordersWithAreasOrWithout(double between) {
        double[][] flows = Noise.blocks(12, 4, 200, between);
        assertThat(IntStream.range(0, 50)
                        .mapToObj(seed -> Communities.of(
                                Noise.poisson(Networks.regions(12), seed, flows, flows), AGAINST_FIRST, WORKERS))
                        .filter(found -> String.join(" ", found.summary()).contains("are redrawn"))
                        .count())
                .isLessThanOrEqualTo(4);
    }

    @Test
    void networksWithoutAreasAreCalledSo() {
        assertThat(Communities.of(
                                Noise.poisson(Networks.regions(12), 1, Noise.blocks(12, 4, 50, 50)),
                                CommunityOptions.DEFAULTS,
                                WORKERS)
                        .summary()
                        .get(0))
                .contains("weak division");
        Communities none = Communities.of(Networks.series("a a 9; b b 9"), CommunityOptions.DEFAULTS, WORKERS);
        assertThat(none.tables().get(0).cell(0, "communities")).isEqualTo(2L);
        assertThat(none.findings())
                .containsExactly("The regions have no link with each other, so each is a community of its own.");
    }
}
