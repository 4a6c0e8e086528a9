package org.mobigraph.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Networks;

class HotspotsTest {
    @Test
    void threeWeeksOfGrowthMakeAHotspot() {
        FlowSeries series = Networks.series(Networks.regions("a 0 1000\nb 1 1000\nc 2 1000"), "a b 30\na c 10\nb c 10");
        // Region a grows by just a fifth; b from no cases, which does not count; c only twice in a row.
        double[][] weeks = {{125, 0, 1}, {150, 4, 2}, {180, 8, 4}, {216, 16, 4}, {217, 32, 8}};
        SortedMap<LocalDate, double[]> byDay = new TreeMap<>();
        IntStream.range(0, weeks.length)
                .forEach(week -> byDay.put(LocalDate.of(2020, 3, 2).plusWeeks(week), weeks[week]));
        List<Hotspots.Hotspot> found = Hotspots.of(
                        series, new CaseCounts(byDay), List.of(), null, NetworkOptions.DEFAULTS)
                .hotspots();
        assertThat(found)
                .extracting(each -> each.week() + " " + each.region() + " " + each.isNew())
                .containsExactly(
                        "2020-W11 0 true",
                        "2020-W12 0 false",
                        "2020-W12 1 true",
                        "2020-W13 0 false",
                        "2020-W13 1 false",
                        "2020-W14 1 false");
        assertThat(found.get(2).km()).isCloseTo(111.2, within(0.1));
        assertThat(found.get(2).effectiveDistance()).isCloseTo(1 - Math.log(0.75), within(1e-12));
    }

    private static Hotspots find(HotspotOptions options, double[]... weeks) {
        FlowSeries series =
                Networks.series(Networks.regions("a 0 1000; b 1 1000; c 3 1000; d 9 1000"), "a b 90; a c 8; a d 2");
        SortedMap<LocalDate, double[]> byDay = new TreeMap<>();
        IntStream.range(0, 7 * weeks.length)
                .forEach(day -> byDay.put(LocalDate.of(2020, 3, 4).plusDays(day), weeks[day / 7]));
        return Hotspots.of(
                series,
                new CaseCounts(byDay),
                List.of(),
                null,
                NetworkOptions.DEFAULTS.withThreshold(0),
                options.withWeekStart(DayOfWeek.WEDNESDAY));
    }

    private static final double[][] EARLY_AND_SMALL = {{90, 1, 0, 0}, {80, 2, 0, 0}, {70, 3, 0, 0}, {60, 4, 0, 30}};

    @Test
    void theGrowthRuleSaysWhatItMissesAndTakesAFloor() {
        Hotspots plain = find(HotspotOptions.DEFAULTS, EARLY_AND_SMALL);
        assertThat(plain.hotspots()).extracting(Hotspots.Hotspot::cases).containsExactly(14.0, 21.0, 28.0);
        assertThat(plain.findings())
                .anyMatch(text -> text.contains("misses 1 of the 1 worst-hit") && text.contains("a (63,000)"));
        assertThat(plain.warnings()).singleElement().asString().contains("b with 14 in 2020-W11");
        assertThat(plain.table("weekly").cell(0, "first_day")).isEqualTo(LocalDate.of(2020, 3, 4));
        assertThat(find(HotspotOptions.DEFAULTS.withMinCases(25), EARLY_AND_SMALL)
                        .hotspots())
                .hasSize(1);
    }

    @Test
    void theCircleHoldsNearlyAllTripsThatLeaveTheHotspots() {
        HotspotOptions byIncidence =
                HotspotOptions.DEFAULTS.withRule(HotspotOptions.Rule.INCIDENCE).withIncidence(10_000);
        Hotspots found = find(byIncidence, EARLY_AND_SMALL);
        assertThat(found.hotspots()).extracting(Hotspots.Hotspot::region).containsExactly(0, 0, 0, 0, 3);
        Hotspots.Circle last = found.circles().get(2);
        assertThat(last.km()).isCloseTo(3 * 111.195, within(0.01));
        assertThat(last.outside()).isEqualTo(1);
        assertThat(find(byIncidence.withPowerLaw(2.0), EARLY_AND_SMALL)
                        .circles()
                        .get(2)
                        .km())
                .isCloseTo(111.195 / 2 / 0.03, within(0.01));
    }

    @Test
    void steadyCasesMakeNoHotspot() {
        double[] steady = {9, 9, 9, 9};
        assertThat(find(HotspotOptions.DEFAULTS, steady, steady, steady, steady)
                        .findings()
                        .get(0))
                .startsWith("No region's cases grew");
        assertThat(find(HotspotOptions.DEFAULTS, EARLY_AND_SMALL).findings().get(0))
                .startsWith("1 of 4 regions became hotspots");
    }
}
