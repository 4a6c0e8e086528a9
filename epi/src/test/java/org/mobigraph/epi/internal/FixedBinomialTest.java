package org.mobigraph.epi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedBinomialTest {
    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "5, 0.02",
        "127, 0.5",
        "128, 0.9",
        "1000, 0.0667",
        "16385, 0.0004",
        "300000, 0.02",
        "3000000, 0.01"
    })
    void drawsFollowTheDistribution(int n, double p) {
        int count = 200_000;
        FixedBinomial binomial = new FixedBinomial(p);
        UniformRandomProvider random = RandomStreams.of(1, n);
        int[] draws = IntStream.range(0, count)
                .map(at -> binomial.draw(random, n))
                .sorted()
                .toArray();
        BinomialDistribution exact = new BinomialDistribution(null, n, p);
        // Kolmogorov's bound at a level of 0.001.
        IntStream.range(0, count)
                .filter(at -> at == count - 1 || draws[at] != draws[at + 1])
                .forEach(at -> assertThat((at + 1.0) / count)
                        .isCloseTo(exact.cumulativeProbability(draws[at]), within(1.95 / Math.sqrt(count))));
    }

    @Test
    void certaintiesNeedNoDraw() {
        assertThat(new FixedBinomial(0).draw(null, 9)).isZero();
        assertThat(new FixedBinomial(1).draw(null, 9)).isEqualTo(9);
    }
}
