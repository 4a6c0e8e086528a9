package org.mobigraph.analytics.internal.caveats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Week;

class StayingHomeTest {
    private static Optional<StayingHome> find(String flows) {
        FlowSeries series = Networks.series(flows);
        return StayingHome.find(series, series.weeks().stream().map(Week::id).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "200, 11000, true",
        // A lockdown in which the self-flows are trips too.
        "200, 7000, false",
        "200, 10100, false",
        "950, 11000, false",
        // The same as the first, from the other side.
        "5000, 9000, true"
    })
    void needsAClearFallBetweenRegionsAndAClearRiseWithin(int between, int within, boolean found) {
        assertThat(find("a b 1000 2020-03-02; a a 10000 2020-03-02; a b " + between + " 2020-03-09; a a " + within
                                + " 2020-03-09")
                        .isPresent())
                .isEqualTo(found);
    }

    @Test
    void givesBothChanges() {
        assertThat(find("a b 1000 2020-03-02; a a 10000 2020-03-02; a b 200 2020-03-09; a a 11000 2020-03-09")
                        .orElseThrow()
                        .inWords())
                .contains("In 2020-W11", "80 % below 2020-W10", "10 % above");
    }

    @Test
    void neitherAWeekendNorSmallCountsAreEvidence() {
        assertThat(find("a b 1000 2020-03-02; a a 10000 2020-03-02; a b 200 2020-03-15; a a 15000 2020-03-15"))
                .isEmpty();
        assertThat(find("a b 10 2020-03-02; a a 20 2020-03-02; a b 6 2020-03-09; a a 26 2020-03-09"))
                .isEmpty();
    }
}
