package org.mobigraph.bench.claims;

import java.util.List;
import org.mobigraph.bench.worlds.CaseSource;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Land;
import org.mobigraph.bench.worlds.TripSource;
import org.mobigraph.bench.worlds.Waves;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.spread.SpreadOptions;

/**
 * Fourteen weeks of cases in 40 towns. Either nothing passes between them, or a tenth of all infections do. Flows are
 * no better than distance where they follow gravity exactly, and distance is no better than flows where infections
 * follow flows that depart far from gravity.
 */
final class SpreadTrials implements Trials {
    private static final double AWAY = 0.1;
    private static final String HELP = "Other regions' cases help";
    private static final String FLOWS_WIN = "explain the cases better than distance";
    private static final String DISTANCE_WINS = "and in fact worse";

    @Override
    public List<Outcome> run(World world, Dice dice) {
        Land land = new Land(40, dice);
        double[][] gravity = land.gravity(1, 1, km -> Math.pow(km, -2), 0.05);
        double[][] rough = land.scattered(gravity, 1.5, dice);
        Spread apart = spread(land, rough, rough, 0, world, dice);
        Spread byFlows = spread(land, rough, rough, AWAY, world, dice);
        Spread alike = spread(land, gravity, gravity, AWAY, world, dice);
        Spread byDistance = spread(land, rough, gravity, AWAY, world, dice);
        String help = "`spread`: other regions' cases help";
        String better = "`spread`: one network is better";
        boolean flowsAreRight = dice.below(2) == 0;
        return List.of(
                Outcome.verdict(help, false, Outcome.says(apart, HELP)),
                Outcome.verdict(help, true, Outcome.says(byFlows, HELP)),
                Outcome.verdict(
                        better,
                        false,
                        Outcome.says(alike, FLOWS_WIN)
                                || Outcome.says(alike, DISTANCE_WINS)
                                || Outcome.says(
                                        flowsAreRight ? byFlows : byDistance,
                                        flowsAreRight ? DISTANCE_WINS : FLOWS_WIN)),
                Outcome.verdict(
                        better,
                        true,
                        Outcome.says(flowsAreRight ? byFlows : byDistance, flowsAreRight ? FLOWS_WIN : DISTANCE_WINS)));
    }

    private static Spread spread(Land land, double[][] trips, double[][] links, double away, World world, Dice dice) {
        return Spread.of(
                new TripSource(land, World.PLAIN, dice).counted(List.<double[][]>of(trips)),
                CaseSource.reported(Waves.infections(land, links, away, world, dice), land, world, dice),
                SpreadOptions.DEFAULTS.withWeek(Land.week(0)),
                ONE_THREAD);
    }
}
