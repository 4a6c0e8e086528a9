package org.mobigraph.bench.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.model.Workers;

/** A few trials of each claim, in its last and hardest world. The case {@code claims} measures the rates. */
class ClaimsTest {
    static Stream<Arguments> trials() {
        return Stream.of(
                arguments(new StructureTrials(), 30),
                arguments(new CommunityTrials(), 30),
                arguments(new FlowFitTrials(), 30),
                arguments(new SpreadTrials(), 20),
                arguments(new CalibrationTrials(), 4),
                arguments(new ScenarioTrials(), 20),
                arguments(new ThresholdTrials(), 4));
    }

    @ParameterizedTest
    @MethodSource("trials")
    void noClaimMissesMoreOftenThanItsBoundAllows(Trials trials, int count) {
        World hardest = trials.worlds().get(trials.worlds().size() - 1);
        Rates.of(trials, List.of(hardest), count, 1, Workers.allCores())
                .totals()
                .forEach((row, seen) -> {
                    if (row.kind() == Outcome.Kind.POWER) {
                        assertThat(seen.happened()).as("%s", row).isPositive();
                    } else {
                        boolean verdict = row.kind() == Outcome.Kind.FALSE;
                        int allowed = new BinomialDistribution(
                                        count, (verdict ? row.kind().most : 100 - row.kind().least) / 100.0)
                                .inverseCumulativeProbability(0.99);
                        assertThat(verdict ? seen.happened() : count - seen.happened() - seen.excused())
                                .as("%s", row)
                                .isLessThanOrEqualTo(allowed);
                    }
                });
    }

    @Test
    void aFloorDoesNotPassForAnotherDecay() {
        Rates.of(new FlowFitTrials(), List.of(World.FLOOR), 10, 1, Workers.allCores())
                .totals()
                .forEach((row, seen) ->
                        assertThat(seen.happened()).as("%s", row).isEqualTo(row.kind() == Outcome.Kind.FALSE ? 0 : 10));
    }

    @Test
    void theTableMarksWhatMissesItsBound() {
        Trials made = (world, dice) -> List.of(
                Outcome.verdict("v", false, world == World.FLOOR),
                Outcome.interval("i", 0, world.ordinal(), 1).doubtedIf(true));
        assertThat(Rates.of(made, List.of(World.PLAIN, World.FLOOR), 3, 1, Workers.of(1))
                        .lines())
                .containsExactly(
                        "| v | said when false | 0 |  | **100** |  |  |  |",
                        "| i | 95 % interval holds | 100 |  | 100 (0) |  |  |  |");
    }
}
