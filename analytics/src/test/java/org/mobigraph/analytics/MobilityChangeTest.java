package org.mobigraph.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mobigraph.analytics.ChangeOptions.Breakdown;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.Workers;

class MobilityChangeTest {
    private static final LocalDate MONDAY = LocalDate.of(2020, 3, 2);
    /** In the second week, trips within a stay as they were and those over 222 km halve. Sundays are quiet. */
    private static final FlowSeries SERIES = Networks.series(
            Networks.regions("a 0 1 West; b 2 1 East"),
            IntStream.range(0, 14)
                    .mapToObj(day -> "a a " + (day % 7 == 6 ? 30 : 300) + " " + MONDAY.plusDays(day) + "; b a "
                            + (day % 7 == 6 ? 10 : 100) / (1 + day / 7) + " " + MONDAY.plusDays(day))
                    .collect(Collectors.joining(";")));

    private static MobilityChange change(String baseline, LocalDate... holidays) {
        return MobilityChange.of(
                SERIES,
                new ChangeOptions(
                        DateRange.parse(baseline),
                        SelfFlows.INCLUDE,
                        Set.of(holidays),
                        null,
                        List.of(100.0),
                        10,
                        List.of()),
                Workers.of(1));
    }

    @Test
    void eachDayIsSetAgainstItsOwnWeekday() {
        MobilityChange change = change("2020-W10");
        assertThat(change.total().change(13)).isEqualTo(-0.125);
        assertThat(change.by(Breakdown.GROUP).stream().map(group -> group.label() + " " + group.change(13)))
                .containsExactly("East -0.5", "West 0.0");
        assertThat(change.by(Breakdown.DISTANCE).stream().map(band -> band.label() + " " + band.change(13)))
                .containsExactly("up to 100 km 0.0", "over 100 km -0.5");
        assertThat(change.gap().change(13)).isEqualTo(0.5);
    }

    @Test
    void theMeanIsCentredAndNeedsFiveDays() {
        double[] means = change("2020-W10", MONDAY.plusDays(9)).table("change").numbers("change_7d");
        assertThat(means).hasSize(13);
        assertThat(means[0]).isNaN();
        assertThat(means[1]).isZero();
        assertThat(means[7]).isEqualTo(-0.125 * 3 / 6);
    }

    @Test
    void aBaselineThatLacksAWeekdaySaysSoAndDoesTheRest() {
        MobilityChange change = change("2020-03-02..2020-03-07");
        assertThat(change.warnings()).anyMatch(warning -> warning.contains("no Sunday"));
        assertThat(change.table("change").numbers("change")).endsWith(-0.125, Double.NaN);
        assertThatThrownBy(() -> change("2019-W10")).hasMessageContaining("from 2020-03-02 to 2020-03-15");
    }
}
