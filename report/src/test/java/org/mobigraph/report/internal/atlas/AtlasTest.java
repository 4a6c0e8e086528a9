package org.mobigraph.report.internal.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

class AtlasTest {
    private static Atlas of(double... degrees) {
        return Atlas.of(Regions.of(IntStream.range(0, degrees.length / 2)
                .mapToObj(at ->
                        new Region("r" + at, "r" + at, new GeoPoint(degrees[2 * at], degrees[2 * at + 1]), null, null))
                .toList()));
    }

    private static double km(Atlas atlas, int from, int to) {
        long[] start = atlas.centres().get(from);
        long[] end = atlas.centres().get(to);
        return Math.hypot(start[0] - end[0], start[1] - end[1]) / atlas.radius() * atlas.radiusKm();
    }

    @Test
    void aSquareInTheFarNorthStaysSquareAndNorthIsUp() {
        Atlas atlas = of(70, 20, 71, 20, 70, 20 + 1 / Math.cos(Math.toRadians(70)), 55, 10);
        assertThat(km(atlas, 0, 1)).isCloseTo(111.2, within(0.5)).isCloseTo(km(atlas, 0, 2), withinPercentage(1));
        assertThat(atlas.centres().get(1)[1]).isLessThan(atlas.centres().get(0)[1]);
        assertThat(atlas.land()).isNotEmpty();
    }

    @Test
    void theDateLineDoesNotTearAMap() {
        assertThat(km(of(-17, 179.5, -17, -179.5), 0, 1)).isCloseTo(106.3, within(0.2));
    }

    @Test
    void theWholeWorldGetsMercator() {
        Atlas atlas = of(40, -74, 51, 0, -34, 151, 35, 140, -23, -46);
        assertThat(atlas.mercator()).isTrue();
        assertThat(atlas.land()).hasSizeGreaterThan(150);
    }
}
