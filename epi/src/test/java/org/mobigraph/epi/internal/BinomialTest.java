package org.mobigraph.epi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinomialTest {
    @ParameterizedTest
    @CsvSource({
        "1,0.3",
        "5,0.9",
        "40,0.0124",
        "29,0.49",
        "1000,0.0139",
        "1000,0.0141",
        "300,0.7",
        "200000,0.0124",
        "2000000000,1e-9",
        "3000000,0.02"
    })
    void drawsFollowTheExactDistribution(int n, double p) {
        UniformRandomProvider random = RandomStreams.of(1, n);
        int draws = 400_000;
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int draw = 0; draw < draws; draw++) {
            counts.merge(Binomial.draw(random, n, p, -Math.log1p(-p)), 1, Integer::sum);
        }
        BinomialDistribution exact = new BinomialDistribution(n, p);
        double chiSquared = 0;
        int cells = 0;
        for (int k = counts.firstKey(); k <= counts.lastKey(); k++) {
            double expected = draws * exact.probability(k);
            if (expected > 10) {
                chiSquared += Math.pow(counts.getOrDefault(k, 0) - expected, 2) / expected;
                cells++;
            }
        }
        assertThat(chiSquared).isLessThan(cells + 4 * Math.sqrt(2.0 * cells));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-9, 0.0399, 0.0401, 50})
    void theSeriesIsAsPreciseAsTheLibrary(double hazard) {
        assertThat(Binomial.probability(hazard)).isCloseTo(-Math.expm1(-hazard), withinPercentage(1e-12));
    }
}
