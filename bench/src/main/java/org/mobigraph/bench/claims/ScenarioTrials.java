package org.mobigraph.bench.claims;

import java.util.List;
import java.util.stream.Stream;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Land;
import org.mobigraph.bench.worlds.Lockdown;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;

/**
 * An epidemic starts in a hub with two identical neighbours. Two scenarios put the same measure on one or the other, so
 * they differ by chance alone; in the planted effect, the second is 5 % stricter. Where outcomes are overdispersed, two
 * people start it and many runs die out. The scenarios have 5 to 40 runs.
 */
final class ScenarioTrials implements Trials {
    private static final String SCENARIOS = """
            {"r0": %s, "scenarios": [
              {"name": "west", "measures": [{"from": 0, "regions": ["west"], "transmission": 0.7}]},
              {"name": "east", "measures": [{"from": 0, "regions": ["east"], "transmission": %s}]}]}
            """;
    private static final List<String> IDS = List.of("east", "hub", "west");

    @Override
    public List<World> worlds() {
        return List.of(World.PLAIN, World.OVERDISPERSED);
    }

    @Override
    public List<Outcome> run(World world, Dice dice) {
        long people = (long) dice.between(3000, 30_000);
        WeekFlowsBuilder flows = new WeekFlowsBuilder(Week.of(List.of(Land.FIRST_MONDAY)));
        for (int pair = 0; pair < 9; pair++) {
            flows.add(pair / 3, pair % 3, 0, pair / 3 == pair % 3 ? 1000 : 50);
        }
        FlowSeries series = FlowSeries.of(
                Regions.of(IDS.stream()
                        .map(id -> new Region(id, id, null, people, null))
                        .toList()),
                List.of(flows.build()));
        double r0 = dice.between(1.8, 3);
        Runs runs = Runs.of(dice.seed(), 5 + dice.below(36));
        return Stream.of(false, true)
                .map(planted -> {
                    CompartmentModel model = Models.of(Lockdown.MODEL, SCENARIOS.formatted(r0, planted ? 0.665 : 0.7));
                    Simulation result = Simulation.of(
                            series,
                            model,
                            model.options()
                                    .withOrigin("hub")
                                    .withInfected(world.has(World.OVERDISPERSED) ? 2 : 100)
                                    .withRuns(runs),
                            ONE_THREAD);
                    return Outcome.verdict(
                            "`simulate`: a scenario averts infections",
                            planted,
                            claims(result, "averts") || (!planted && claims(result, "adds")));
                })
                .toList();
    }

    /** A doubt earlier in the sentence is about the runs that die out. */
    private static boolean claims(Result result, String verb) {
        return result.findings().stream()
                .anyMatch(finding -> finding.contains(" " + verb + " ") && !finding.endsWith("may be chance."));
    }
}
