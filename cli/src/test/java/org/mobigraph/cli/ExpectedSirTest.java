package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExpectedSirTest {
    @Test
    void deterministicRuns() {
        assertThat(Stores.expected("sir-deterministic.csv")).hasSize(4).allSatisfy(row -> {
            String options = Stream.of("week", "reference", "scenario", "origin")
                    .filter(option -> !row.getField(option).isEmpty())
                    .map(option -> " --" + option + " " + row.getField(option))
                    .collect(Collectors.joining());
            Cli.Run run =
                    Stores.real().run("sir " + row.getField("dataset") + options + " --deterministic --format csv");
            for (String rate : List.of("attack_rate", "peak_prevalence", "regions_reached")) {
                assertThat(run.number(rate))
                        .as(rate)
                        .isCloseTo(Double.parseDouble(row.getField(rate)), withinPercentage(0.1));
            }
            for (String day : List.of("peak_day", "mean_arrival_day")) {
                assertThat(run.number(day)).as(day).isCloseTo(Double.parseDouble(row.getField(day)), within(0.3));
            }
        });
    }

    @Test
    void stochasticRunsFromBerlin() {
        Cli.Run run = Stores.real().run("sir germany-counties --origin Berlin --runs 20 --format csv");
        assertThat(run.number("attack_rate")).isCloseTo(0.942, within(0.0005));
        // Runs vary by 0.003: four standard errors between these 20 and the 60 behind the expected figure.
        assertThat(run.number("peak_prevalence")).isCloseTo(0.258, within(4 * 0.003 * Math.sqrt(1 / 20.0 + 1 / 60.0)));
    }
}
