package org.mobigraph.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class MergerTest {
    private static final Regions REGIONS = Networks.regions("a 0 100 West; b 2 100 West; c 10 50 East");

    @Test
    void flowsInsideAGroupBecomeItsSelfFlow() {
        FlowSeries series = Networks.series(
                REGIONS, "a b 3 2020-03-02; a a 1 2020-03-02; a c 4 2020-03-02; b c 4 2020-03-02; c a 2 2020-03-03");
        FlowSeries merged = Merger.byGroup(REGIONS).merge(series);
        assertThat(Networks.lines(merged))
                .containsExactly("West East 8 2020-03-02", "West West 4 2020-03-02", "East West 2 2020-03-03");
    }

    @Test
    void peopleAndCasesAreSummedAndCentresWeighted() {
        Merger merger = Merger.of(REGIONS, Map.of("a", Region.of("1"), "b", Region.of("2"), "c", Region.of("2")));
        Region second = merger.regions().get(1);
        assertThat(second.population()).isEqualTo(150);
        assertThat(second.centre().longitude()).isCloseTo((2 * 100 + 10 * 50) / 150.0, within(0.01));
        assertThat(merger.regions().list()).extracting(Region::group).containsExactly("West", null);
        CaseCounts cases = new CaseCounts(new TreeMap<>(Map.of(LocalDate.EPOCH, new double[] {1, 2, 4})));
        assertThat(merger.merge(cases).byDay().get(LocalDate.EPOCH)).containsExactly(1, 6);
    }

    @Test
    void tabledDistancesAreAveraged() {
        Regions tabled = REGIONS.withDistances(
                new DistanceTable(REGIONS.ids(), new double[][] {{0, 1, 30}, {1, 0, 50}, {30, 50, 0}}));
        assertThat(Merger.byGroup(tabled).regions().distanceKm(0, 1)).isEqualTo(40);
    }

    @Test
    void aRegionWithoutAZoneIsNamed() {
        assertThatThrownBy(() -> Merger.of(REGIONS, Map.of("a", Region.of("1"))))
                .hasMessageContaining("2 regions of 3: b, c");
        assertThatThrownBy(() -> Merger.byGroup(Networks.regions("a 0 1 West; b 1 1")))
                .hasMessageContainingAll("missing for b", "import regions");
    }
}
