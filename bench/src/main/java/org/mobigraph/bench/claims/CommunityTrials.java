package org.mobigraph.bench.claims;

import java.util.List;
import java.util.function.Predicate;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Land;
import org.mobigraph.bench.worlds.TripSource;
import org.mobigraph.bench.worlds.World;

/**
 * Two weeks among 40 towns, in four areas that keep from one to four times the usual trips inside. Travel falls to
 * 30–100 %. In the planted changes, trips between the areas fall by 30 % more, or new areas form across the old.
 */
final class CommunityTrials implements Trials {
    private static final CommunityOptions WEEKS =
            CommunityOptions.DEFAULTS.withWeek(Land.week(1)).withReference(Land.week(0));

    @Override
    public List<Outcome> run(World world, Dice dice) {
        Land land = new Land(40, dice);
        TripSource source = new TripSource(land, world, dice);
        double[][] gravity = land.scattered(land.gravity(1, 1, km -> Math.pow(km, -2), 0.01), 0.5, dice);
        double[][] normal = withAreas(land, gravity, false, dice.between(1, 4), 1);
        double volume = dice.between(0.3, 1);
        Predicate<double[][]> changed = after -> Outcome.says(
                Communities.of(
                        source.counted(List.of(normal, land.matrix((from, to) -> volume * after[from][to]))),
                        WEEKS,
                        ONE_THREAD),
                ", beyond the noise from day to day");
        String claim = "`communities`: they changed";
        return List.of(
                Outcome.verdict(claim, false, changed.test(normal)),
                Outcome.verdict(
                        claim,
                        true,
                        changed.test(
                                dice.below(2) == 0
                                        ? withAreas(land, normal, false, 1, 0.7)
                                        : withAreas(land, gravity, true, 4, 1))));
    }

    private static double[][] withAreas(Land land, double[][] trips, boolean turned, double inside, double between) {
        return land.matrix((from, to) ->
                trips[from][to] * (land.quarter(from, turned) == land.quarter(to, turned) ? inside : between));
    }
}
