package org.mobigraph.epi.travel;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Table;

/** One setting's equilibrium and, if agents were asked for, their mean state from there. */
public record TravelOutcome(
        TravelOptions.Setting setting,
        TravelModel model,
        Occupancy equations,
        @Nullable Occupancy agents) {
    static TravelOutcome of(
            TravelOptions.Setting setting, TravelModel model, TravelOptions options, Progress progress) {
        Occupancy equilibrium = Equilibrium.of(model);
        return new TravelOutcome(
                setting,
                model,
                equilibrium,
                options.agents() == 0
                        ? null
                        : StochasticTravel.mean(
                                model, equilibrium, options.agents(), options.years(), options.seed(), progress));
    }

    /** Adds columns for the equations' state and, with the prefix "agents_", for the agents'. */
    static <R> Table.Builder<R> addColumns(
            Table.Builder<R> table,
            TravelOptions options,
            Function<R, TravelOutcome> outcome,
            BiConsumer<String, Function<R, Occupancy>> columns) {
        columns.accept("", outcome.andThen(TravelOutcome::equations));
        if (options.agents() > 0) {
            columns.accept("agents_", row -> requireNonNull(outcome.apply(row).agents));
        }
        return table;
    }
}
