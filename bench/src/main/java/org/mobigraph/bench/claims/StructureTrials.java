package org.mobigraph.bench.claims;

import java.util.ArrayList;
import java.util.List;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.ranks.RankOptions;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Land;
import org.mobigraph.bench.worlds.TripSource;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;

/**
 * Two weeks among 40 towns. Travel falls to 30–100 %, and in the planted change trips over 100 km fall by 30 % more.
 */
final class StructureTrials implements Trials {
    private static final List<Measure> MEASURES = List.of(
            Measure.EFFICIENCY,
            Measure.MEAN_PATH_LENGTH,
            Measure.CLUSTERING,
            Measure.EDGES,
            Measure.RELAXATION_TIME,
            Measure.MIXING_TIME);
    private static final CompareOptions WEEKS = new CompareOptions(Land.week(0), Land.week(1), NetworkOptions.DEFAULTS);

    @Override
    public List<Outcome> run(World world, Dice dice) {
        Land land = new Land(40, dice);
        TripSource source = new TripSource(land, world, dice);
        double[][] normal = land.scattered(land.gravity(1, 1, km -> Math.pow(km, -2.5), 0.02), 0.5, dice);
        double volume = dice.between(0.3, 1);
        List<Outcome> outcomes = new ArrayList<>();
        for (boolean planted : List.of(false, true)) {
            List<double[][]> weeks = List.of(
                    normal,
                    land.matrix(
                            (from, to) -> volume * normal[from][to] * (planted && land.km(from, to) > 100 ? 0.7 : 1)));
            FlowSeries counted = source.counted(weeks);
            Comparison seen = Comparison.of(counted, WEEKS, ONE_THREAD);
            outcomes.add(Outcome.verdict(
                    "`compare`: the structure changed", planted, Outcome.says(seen, "the structure changed")));
            outcomes.add(Outcome.verdict(
                    "`rank`: a region changed places",
                    planted,
                    Outcome.says(
                            Ranks.of(
                                    counted,
                                    RankOptions.DEFAULTS.withWeek(WEEKS.after()).withReference(WEEKS.before()),
                                    ONE_THREAD),
                            "changed places beyond")));
            if (planted) {
                Comparison truth = Comparison.of(source.expected(weeks), WEEKS, ONE_THREAD);
                MEASURES.forEach(measure -> outcomes.add(Outcome.interval(
                        "Structural ratio of `" + measure.column() + "`",
                        seen.ratio(measure).low(),
                        truth.ratio(measure).value(),
                        seen.ratio(measure).high())));
            }
        }
        return outcomes;
    }
}
