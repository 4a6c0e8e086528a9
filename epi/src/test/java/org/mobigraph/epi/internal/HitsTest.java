package org.mobigraph.epi.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HitsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0.3",
        "1, 0.5",
        "2, 0.49",
        "5, 0.3",
        "40, 0.1",
        "900, 0.00001",
        "1000, 0.0013",
        "4700, 0.01",
        "3, 4",
        "16, 0.99",
        "200, 0.09",
        "1590, 0.01",
        "90000, 0.002",
        "250000, 0.004",
        "900000, 0.001"
    })
    void bothWaysAreBinomialWhileTheyShareOneClock(int n, double hazard) {
        UniformRandomProvider random = RandomStreams.of(2, n);
        Hits hits = new Hits(random);
        FixedBinomialTest.assertBinomial(n, -Math.expm1(-hazard), () -> inBatch(hits, n, hazard, random.nextInt(3)));
        FixedBinomialTest.assertBinomial(n, -Math.expm1(-hazard), () -> {
            inBatch(hits, 30, 0.1, 0);
            return hits.spares(n * hazard) ? 0 : hits.few(n, hazard);
        });
    }

    private static int inBatch(Hits hits, int n, double hazard, int place) {
        int[] counts = new int[3];
        hits.many(new int[] {n, n, n}, new double[] {hazard, hazard, hazard}, counts, 3);
        return counts[place];
    }
}
