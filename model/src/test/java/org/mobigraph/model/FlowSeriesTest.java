package org.mobigraph.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowSeriesTest {
    private static final WeekId W10 = WeekId.parse("2020-W10");

    @Test
    void aLinkExactlyOnTheThresholdStays() {
        // Dividing each day by seven first would give 4.999999999999999.
        FlowSeries series = Networks.series("""
                a b 1 2020-03-02; a b 1 2020-03-03; a b 1 2020-03-04; a b 8 2020-03-05
                a b 8 2020-03-06; a b 8 2020-03-07; a b 8 2020-03-08; b a 34 2020-03-08
                """);
        FlowNetwork network = series.network(W10, NetworkOptions.DEFAULTS);
        assertThat(network.trips(0, 1)).isEqualTo(5);
        assertThat(network.trips(1, 0)).isZero();
    }

    @Test
    void theMeanIsOverDaysPresentLessHolidays() {
        FlowSeries series = Networks.series("a b 30 2020-03-02; b a 12 2020-03-03; a b 900 2020-03-04");
        FlowNetwork network =
                series.network(W10, NetworkOptions.DEFAULTS.withHolidays(Set.of(LocalDate.of(2020, 3, 4))));
        assertThat(List.of(network.trips(0, 1), network.trips(1, 0))).containsExactly(15.0, 6.0);
    }

    @Test
    void rescalingThresholdsAgain() {
        FlowNetwork rescaled = Networks.of("a b 92; b a 8").rescaledTo(Networks.of("a b 50"), 5);
        assertThat(List.of(rescaled.trips(0, 1), rescaled.trips(1, 0))).containsExactly(46.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({"2021-01-03,2020-W53", "2019-12-30,2020-W01", "2020w9,2020-W09", "STATIC,static"})
    void weeksAreIsoWeeks(String typed, String week) {
        assertThat(WeekId.parse(typed)).hasToString(week);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-W11", "2021-W53", "spring"})
    void anUnknownWeekListsThoseThatExist(String typed) {
        assertThatThrownBy(() -> Networks.series("a b 9 2020-03-02").findWeek(typed))
                .hasMessageContaining("2020-W10");
    }

    @Test
    void aNetworkIsAJGraphTGraph() {
        FlowNetwork network = Networks.of("a a 7; a b 5; c a 6");
        assertThat(Graphs.successorListOf(network, 0)).containsExactly(0, 1);
        assertThat(Graphs.predecessorListOf(network, 0)).containsExactly(0, 2);
        assertThat(network.getEdgeWeight(network.getEdge(2, 0))).isEqualTo(6);
        assertThat(network.degreeOf(0)).isEqualTo(4);
        assertThat(network.containsEdge(1, 0)).isFalse();
        assertThat(network.incomingEdgesOf(0).contains(network.getEdge(2, 0))).isTrue();
        assertThatThrownBy(() -> network.removeVertex(0)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void flowsSurviveTheirBinaryForm() {
        FlowSeries series = Networks.series("a b 1.5 2020-03-02; b a 2 2020-03-08");
        WeekFlows copy = BinaryForm.readWeekFlows(BinaryForm.of(series.flows(W10)));
        assertThat(Networks.lines(FlowSeries.of(series.regions(), List.of(copy))))
                .isEqualTo(Networks.lines(series));
    }

    @Test
    void whatIfsApplyInOrderBeforeTheThreshold() {
        FlowSeries series =
                Networks.series(Networks.regions("a 0 1 West; b 1 1 West; c 3 1"), "a a 3; a b 20; a c 40; c c 9");
        Function<List<WhatIf>, List<Double>> flows = changes -> {
            FlowNetwork network = series.network(WeekId.STATIC, NetworkOptions.DEFAULTS.withWhatIfs(changes));
            return List.of(network.trips(0, 0), network.trips(0, 1), network.trips(0, 2), network.trips(2, 2));
        };
        assertThat(flows.apply(List.of(new WhatIf.Scale(2), WhatIf.ScaleBeyond.parse("200:0.25"))))
                .containsExactly(6.0, 40.0, 20.0, 18.0);
        assertThat(flows.apply(List.of(new WhatIf.CutOff("west")))).containsExactly(0.0, 20.0, 0.0, 9.0);
        assertThat(flows.apply(List.of(new WhatIf.CutOff("b")))).containsExactly(0.0, 0.0, 40.0, 9.0);
    }
}
