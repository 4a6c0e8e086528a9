package org.mobigraph.epi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickBinomialTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0.01",
        "1, 0.3",
        "31, 0.5",
        "40, 0.9",
        "1023, 0.0156",
        "1024, 0.0124",
        "5000, 0.1",
        "300001, 0.0124",
        "3000000, 0.01"
    })
    void drawsFollowTheDistribution(int n, double p) {
        UniformRandomProvider random = RandomStreams.of(3, n);
        FixedBinomialTest.assertBinomial(n, p, () -> inBatch(p, n, random));
    }

    @Test
    void theTailBeyondTheTablesIsDrawnAtItsRate() {
        UniformRandomProvider random = RandomStreams.of(4, 0);

        int count = 3_000_000;
        int[] tail = IntStream.generate(() -> inBatch(0.0156, 1023, random))
                .limit(count)
                .filter(k -> k > 29)
                .toArray();
        for (int k = 30; k <= 34; k++) {
            int wanted = k;
            double expected = count * new BinomialDistribution(null, 1023, 0.0156).probability(k);
            assertThat((double)
                            Arrays.stream(tail).filter(drawn -> drawn == wanted).count())
                    .isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    @Test
    void certaintiesAreKept() {
        assertThat(inBatch(0, 9, RandomStreams.of(1, 1))).isZero();
        assertThat(inBatch(1, 9, RandomStreams.of(1, 1))).isEqualTo(9);
    }

    private static int inBatch(double p, int n, UniformRandomProvider random) {
        int[] counts = new int[3];
        QuickBinomial.shared(p).draw(new int[] {n, n, n}, counts, 3, random);
        return counts[random.nextInt(3)];
    }
}
