package org.mobigraph.bench.claims;

import java.util.List;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Town;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Scenario;
import org.mobigraph.epi.percolation.Threshold;

/**
 * Towns of 5,000 to 200,000 persons. In the plain ones, households have 1 to 4 members and workplaces 10. In the
 * overdispersed ones, they have 1 to 6, and 1 to 30.
 */
final class ThresholdTrials implements Trials {
    @Override
    public List<World> worlds() {
        return List.of(World.PLAIN, World.OVERDISPERSED);
    }

    @Override
    public List<Outcome> run(World world, Dice dice) {
        int persons = (int) (5000 * Math.pow(40, dice.between(0, 1)));
        Town town = world == World.PLAIN ? Town.of(persons, 4, 10, 10, dice) : Town.of(persons, 6, 1, 30, dice);
        Threshold found = Percolation.of(
                        town.visits(),
                        new PercolationOptions(
                                List.of(),
                                PercolationOptions.Contact.EVERYBODY,
                                PercolationOptions.Disease.FIXED,
                                Scenario.UNRESTRICTED,
                                null,
                                Runs.of(dice.seed(), 10)),
                        ONE_THREAD)
                .threshold()
                .orElseThrow();

        double margin = 1.96 * found.error();
        return List.of(Outcome.interval(
                "`percolate`: the threshold", found.theta() - margin, town.threshold(), found.theta() + margin));
    }
}
