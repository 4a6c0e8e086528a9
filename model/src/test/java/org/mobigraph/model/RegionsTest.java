package org.mobigraph.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest {
    private final Regions regions = Regions.of(List.of(
            new Region("09162", "München", new GeoPoint(0, 0), 1L, "Bayern"),
            new Region("09184", "München", new GeoPoint(0, 90), null, "Bayern"),
            new Region("01003", "Lübeck", null, null, null)));

    @ParameterizedTest
    @ValueSource(strings = {"01003", "Lübeck", "lubeck"})
    void findsByIdOrName(String typed) {
        assertThat(regions.get(regions.find(typed)).id()).isEqualTo("01003");
    }

    @Test
    void aMissSuggestsAndASharedNameListsIds() {
        assertThatThrownBy(() -> regions.find("Luebek")).hasMessageContaining("Did you mean 'Lübeck'?");
        assertThatThrownBy(() -> regions.find("München")).hasMessageContaining("09162, 09184");
    }

    @Test
    void aTabledDistanceWinsOverTheGreatCircle() {
        assertThat(regions.distanceKm(1, 2)).isCloseTo(Math.PI / 2 * 6371.0088, within(1e-9));
        assertThat(regions.distanceKm(0, 1)).isNaN();
        Regions tabled = regions.withDistances(
                new DistanceTable(List.of("09184", "09162"), new double[][] {{0, 12}, {Double.NaN, 0}}));
        assertThat(BinaryForm.readRegions(BinaryForm.of(tabled)).distanceKm(1, 2))
                .isEqualTo(12);
    }

    @Test
    void anOutlinesCentreLeavesOutHolesAndCrossesTheDateLine() {
        assertThat(new Outline(List.of(square(0, 4, false), square(0, 2, true)))
                        .centre()
                        .longitude())
                .isCloseTo(7.0 / 3, within(1e-12));
        assertThat(new Outline(List.of(square(179, 4, false))).centre().longitude())
                .isCloseTo(-179, within(1e-12));
    }

    private static Outline.Ring square(double west, double side, boolean hole) {
        double east = Math.IEEEremainder(west + side, 360);
        return new Outline.Ring(
                List.of(
                        new GeoPoint(0, west),
                        new GeoPoint(0, east),
                        new GeoPoint(side, east),
                        new GeoPoint(side, west)),
                hole);
    }
}
