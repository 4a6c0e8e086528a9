package org.mobigraph.epi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntSupplier;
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
        FixedBinomial binomial = new FixedBinomial(p);
        UniformRandomProvider random = RandomStreams.of(1, n);
        assertBinomial(n, p, () -> second(binomial, random, n));
    }

    static void assertBinomial(int n, double p, IntSupplier draw) {
        int count = 200_000;
        int[] draws = IntStream.generate(draw).limit(count).sorted().toArray();
        BinomialDistribution exact = new BinomialDistribution(null, n, p);
        // Kolmogorov's bound at a level of 0.001.
        IntStream.range(0, count)
                .filter(at -> at == count - 1 || draws[at] != draws[at + 1])
                .forEach(at -> assertThat((at + 1.0) / count)
                        .isCloseTo(exact.cumulativeProbability(draws[at]), within(1.95 / Math.sqrt(count))));
    }

    @Test
    void certaintiesNeedNoDraw() {
        assertThat(second(new FixedBinomial(0), null, 9)).isZero();
        assertThat(second(new FixedBinomial(1), null, 9)).isEqualTo(9);
    }

    private static int second(FixedBinomial binomial, UniformRandomProvider random, int n) {
        int[] counts = {n, n};
        binomial.draw(random, counts, 2);
        return counts[1];
    }
}
