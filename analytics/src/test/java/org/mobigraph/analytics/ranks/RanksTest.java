package org.mobigraph.analytics.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mobigraph.analytics.Noise;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;

class RanksTest {
    private static final Workers WORKERS = Workers.of(2);

    private static String movers(long seed, double[][] second) {
        return Ranks.of(
                        Noise.poisson(Networks.regions(12), seed, Noise.blocks(12, 4, 200, 40), second),
                        RankOptions.DEFAULTS.withReference(Noise.FIRST),
                        WORKERS)
                .findings()
                .get(1);
    }

    /** With x for the hub and y for each leaf: x = 0.05 + 0.85·(y + y/3), as c spreads evenly, and x + 2y = 1. */
    @Test
    void aStarWithADeadEnd() {
        Table ranks = Ranks.of(Networks.series("a b 10; a c 10; b a 20; a a 999"), RankOptions.DEFAULTS, WORKERS)
                .tables()
                .get(0);
        double leaf = 0.95 / (2 + 0.85 * 4 / 3);
        assertThat(ranks.numbers("pagerank")).containsExactly(new double[] {1 - 2 * leaf, leaf, leaf}, within(1e-13));
        assertThat(ranks.numbers("pagerank_rank")).containsExactly(1, 2, 2);
        assertThat(ranks.numbers("outflow")).containsExactly(20, 20, 0);
        assertThat(ranks.numbers("inflow")).containsExactly(20, 10, 10);
        assertThat(ranks.numbers("closeness"))
                .containsExactly(new double[] {10, (20 + 1 / 0.15) / 2, 0}, within(1e-12));
        assertThat(ranks.numbers("betweenness")).containsExactly(1, 0, 0);
    }

    @Test
    void aMoverIsNamedOnlyBeyondNoise() {
        assertThat(IntStream.range(0, 40)
                        .mapToObj(seed -> movers(seed, Noise.blocks(12, 4, 60, 12)))
                        .filter(words -> words.contains("largest")))
                .hasSizeLessThanOrEqualTo(4);
        double[][] changed = Noise.blocks(12, 4, 60, 12);
        Stream.of(changed).forEach(row -> row[11] *= 3);
        assertThat(movers(1, changed)).contains("r111 from 12 to 1");
    }
}
