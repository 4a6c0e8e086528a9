package org.mobigraph.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TripLengthsTest {
    @Test
    void lengthsAreSortedWhateverTheirSpread() {
        for (int size = 0; size < 300; size++) {
            double spread = size % 3 == 0 ? 0 : Math.pow(10, size % 7 - 4);
            double[] km = new Random(size)
                    .doubles(size)
                    .map(share -> share < spread / 1000 ? 0 : Math.exp(spread * share))
                    .toArray();
            TripLengths lengths = TripLengths.of(km);
            assertThat(IntStream.range(0, size).mapToDouble(lengths::km).toArray())
                    .isEqualTo(Arrays.stream(km).sorted().toArray());
        }
    }
}
