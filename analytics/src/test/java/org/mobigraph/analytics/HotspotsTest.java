package org.mobigraph.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
}
