package org.mobigraph.epi.percolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.mobigraph.model.ActivityClass;
import org.mobigraph.model.Infection;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.Words;

/** The tables of {@link Percolation}. */
record PercolationTables(Percolation percolation, VisitGraph graph, Scenario scenario) {
    /** A numbered item at one Θ. */
    private record Row(ClusterSizes sizes, int index) {}

    private record Context(ClusterSizes sizes, int bin, ActivityClass activity) {}

    List<Table> all() {
        List<Table> tables = new ArrayList<>(List.of(
                summary(),
                sizes(),
                secondaryCases(),
                contexts(),
                percolation.outbreak().states(),
                Infection.table("cluster", percolation.outbreak().infections()),
                activities(),
                runs()));
        percolation
                .threshold()
                .ifPresent(threshold -> tables.add(Table.of("threshold", List.of(threshold))
                        .number("theta", Threshold::theta)
                        .number("error", Threshold::error)
                        .count("probe_size", Threshold::probeSize)
                        .build()));
        return tables;
    }

    private Table.Builder<Row> table(String name, ToIntFunction<ClusterSizes> rows) {
        return Table.ofGroups(name, percolation.sweep(), rows, Row::new).number("theta", row -> row.sizes.theta());
    }

    private Table summary() {
        return table("percolate", sizes -> 1)
                .count("runs", row -> row.sizes.runs())
                .number("mean_size", row -> row.sizes.meanSize())
                .number("single_share", row -> row.sizes.shareIn(0))
                .number("giant_share", row -> row.sizes.giantShare())
                .number("seed_offspring", row -> row.sizes.seedOffspring())
                .number("tau", row -> row.sizes.tau())
                .number("tau_error", row -> row.sizes.slope().slopeError())
                .number("mean_offspring", row -> row.sizes.offspringMoment(1))
                .number("dispersion_k", row -> row.sizes.dispersion())
                .buildBrief(
                        "theta",
                        "runs",
                        "mean_size",
                        "single_share",
                        "giant_share",
                        "seed_offspring",
                        "tau",
                        "dispersion_k");
    }

    private Table sizes() {
        return table("sizes", ClusterSizes::bins)
                .count("smallest", row -> 1L << row.index)
                .count("largest", row -> (double) row.sizes.largestIn(row.index))
                .count("runs", row -> (double) row.sizes.runsIn(row.index))
                .number("share", row -> row.sizes.shareIn(row.index))
                .number("error", row -> row.sizes.errorIn(row.index))
                .build();
    }

    private Table secondaryCases() {
        return table("secondary-cases", sizes -> sizes.offspringShares().length)
                .count("secondary_cases", Row::index)
                .number("share", row -> row.sizes.offspringShares()[row.index])
                .build();
    }

    private Table contexts() {
        List<Context> rows = new ArrayList<>();
        for (ClusterSizes sizes : percolation.sweep()) {
            IntStream.concat(IntStream.range(1, sizes.bins()), IntStream.of(-1))
                    .forEach(bin -> Arrays.stream(ActivityClass.values())
                            .filter(activity -> sizes.infections(bin, activity) > 0)
                            .forEach(activity -> rows.add(new Context(sizes, bin, activity))));
        }
        return Table.of("contexts", rows)
                .number("theta", row -> row.sizes.theta())
                .count("smallest", row -> row.bin < 0 ? Double.NaN : 1L << row.bin)
                .count("largest", row -> row.bin < 0 ? Double.NaN : (double) row.sizes.largestIn(row.bin))
                .flag("giant", row -> row.bin < 0)
                .text("context", Context::activity)
                .count("infections", row -> (double) row.sizes.infections(row.bin, row.activity))
                .number(
                        "share",
                        row -> (double) row.sizes.infections(row.bin, row.activity)
                                / (double) row.sizes.infections(row.bin))
                .build();
    }

    private Table activities() {
        Function<String, ActivityClass> activity =
                type -> scenario.classOf(type).orElse(ActivityClass.OTHER);
        Function<String, ActivityRules> rules = activity.andThen(scenario::rulesOf);
        return Table.of("activities", graph.activityTypes())
                .text("type", type -> type)
                .text("class", activity)
                .number("intensity", type -> rules.apply(type).intensity())
                .number("spaces", type -> rules.apply(type).spaces())
                .number("participation", type -> rules.apply(type).participation())
                .text(
                        "masks",
                        type -> Words.all(rules.apply(type).masks().entrySet().stream()
                                .map(worn -> Words.keyword(worn.getKey()) + " " + Words.exact(worn.getValue()))
                                .toList()))
                .build();
    }

    private Table runs() {
        return table("runs", ClusterSizes::runs)
                .count("run", row -> row.sizes.runNumber(row.index))
                .count("size", row -> row.sizes.size(row.index))
                .flag("giant", row -> row.sizes.isGiant(row.index))
                .build();
    }
}
