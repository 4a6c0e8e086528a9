package org.mobigraph.epi.internal;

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
        "90000, 0.002"
    })
    void bothWaysAreBinomialWhileTheyShareOneClock(int n, double hazard) {
        Hits hits = new Hits(RandomStreams.of(2, n));
        FixedBinomialTest.assertBinomial(n, -Math.expm1(-hazard), () -> {
            int[] counts = {n, n};
            hits.many(counts, new double[] {hazard, hazard}, 2);
            return counts[1];
        });
        FixedBinomialTest.assertBinomial(n, -Math.expm1(-hazard), () -> {
            hits.many(new int[] {30}, new double[] {0.1}, 1);
            return hits.spares(new double[] {n * hazard}, 0, 1) == 1 ? 0 : hits.few(n, hazard);
        });
    }
}
