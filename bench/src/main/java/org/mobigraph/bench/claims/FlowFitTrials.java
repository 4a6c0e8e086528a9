package org.mobigraph.bench.claims;

import java.util.ArrayList;
import java.util.List;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowFitOptions;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Land;
import org.mobigraph.bench.worlds.TripSource;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.model.Table;

/**
 * Gravity among 60 towns. Where counts are overdispersed, each pair also departs from the law for good. A second week
 * has 30–100 % of the travel, and in the planted change a decay that is steeper by 0.3.
 */
final class FlowFitTrials implements Trials {
    private static final FlowFitOptions POWER = FlowFitOptions.DEFAULTS.withModels(List.of(FlowModel.GRAVITY_POWER));

    @Override
    public List<Outcome> run(World world, Dice dice) {
        Land land = new Land(60, dice);
        TripSource source = new TripSource(land, world, dice);
        double origin = dice.between(0.7, 1.1);
        double destination = dice.between(0.7, 1.1);
        double decay = dice.between(1.5, 2.5);
        double[][] normal = land.scattered(
                land.gravity(origin, destination, km -> Math.pow(km, -decay), 0.02),
                world.has(World.OVERDISPERSED) ? 0.5 : 0,
                dice);
        Table fits = FlowFits.of(source.counted(List.<double[][]>of(normal)), POWER, ONE_THREAD)
                .table("fit-flows");
        List<Outcome> outcomes = new ArrayList<>();
        for (int row = 0; row < fits.rowCount(); row++) {
            outcomes.addAll(interval(fits, row, "decay", decay));
            outcomes.addAll(interval(fits, row, "origin_exponent", origin));
            outcomes.addAll(interval(fits, row, "destination_exponent", destination));
        }
        double volume = dice.between(0.3, 1);
        for (boolean planted : List.of(false, true)) {
            double[][] after = land.matrix((from, to) ->
                    from == to ? 0 : volume * normal[from][to] * Math.pow(land.km(from, to) / 50, planted ? -0.3 : 0));
            outcomes.add(Outcome.verdict(
                    "`fit-flows`: the decay changed",
                    planted,
                    Outcome.says(
                            FlowFits.of(
                                    source.counted(List.of(normal, after)),
                                    POWER.withConstraints(List.of(Constraint.DOUBLY)),
                                    ONE_THREAD),
                            "The decay is ")));
        }
        return outcomes;
    }

    /** None for an exponent that the constraint replaces. */
    private static List<Outcome> interval(Table fits, int row, String column, double truth) {
        double estimate = fits.numbers(column)[row];
        double margin = 1.96 * fits.numbers(column + "_error")[row];
        return Double.isNaN(estimate)
                ? List.of()
                : List.of(Outcome.interval(
                        "`fit-flows`: `" + column + "`, " + fits.cell(row, "constraint"),
                        estimate - margin,
                        truth,
                        estimate + margin));
    }
}
