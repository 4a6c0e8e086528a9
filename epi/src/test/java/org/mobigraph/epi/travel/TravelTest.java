package org.mobigraph.epi.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;

class TravelTest {
    private static final double[] PEOPLE = {10, 3, 1, 2};

    private static double[][] rates(double scale, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 4)
                .mapToObj(from -> IntStream.range(0, 4)
                        .mapToDouble(to -> from == to ? 0 : scale * random.nextDouble())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static TravelModel model(double scale, double returnChance, EndemicDisease disease) {
        return new TravelModel(PEOPLE, rates(3 * scale, 1), rates(0.3 * scale, 2), false, 0.05, returnChance, disease);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.4})
    void peopleAreConserved(double returnChance) {
        Occupancy state = Equilibrium.of(model(1, returnChance, EndemicDisease.PAPER));
        assertThat(IntStream.range(0, 4).mapToDouble(state::present).sum()).isCloseTo(16, within(1e-9));
    }

    @Test
    void withoutTravelOnlyTheCityIsEndemic() {
        double[][] none = new double[2][2];
        Occupancy state =
                Equilibrium.of(new TravelModel(new double[] {10, 1}, none, none, true, 0.01, 1, EndemicDisease.PAPER));
        assertThat(state.susceptible()[0][0]).isCloseTo(48.05 / 40, within(1e-9));
        assertThat(state.infectedPresent(0)).isCloseTo(0.05 * (10 - 48.05 / 40) / 48.05, within(1e-10));
        assertThat(state.infectedPresent(1)).isCloseTo(0, within(1e-12));
    }

    /** With fast births, so that enough agents are infected at a time. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.4})
    void manyAgentsFollowTheEquations(double returnChance) {
        TravelModel model = model(1, returnChance, new EndemicDisease(6, 6, 2));
        Occupancy equations = Equilibrium.of(model);
        Occupancy agents = StochasticTravel.mean(model, equations, 40_000, 12, 1, Progress.SILENT);
        for (int at = 0; at < 4; at++) {
            assertThat(agents.infectedPresent(at)).isCloseTo(equations.infectedPresent(at), withinPercentage(6));
            assertThat(agents.people()[at]).containsExactly(equations.people()[at], within(0.04));
        }
    }

    @Test
    void negativeRatesAreRefused() {
        assertThatThrownBy(() -> model(-1, 1, EndemicDisease.PAPER))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("rate");
    }
}
