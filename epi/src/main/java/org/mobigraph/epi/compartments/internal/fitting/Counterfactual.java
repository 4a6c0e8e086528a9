package org.mobigraph.epi.compartments.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.internal.likelihood.RatioProfile;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.text.Words;

/**
 * The fitted model with other mobility.
 *
 * @param weekly its reported cases in the whole country
 * @param ratio their sum over that with the real mobility; {@code low} and {@code high} are the ends of its
 * profile interval
 */
record Counterfactual(
        String name, String words, String assumption, double[] weekly, double ratio, double low, double high) {
    private record World(String name, String words, String assumption, Country country, List<Intervention> measures) {}

    private static List<World> worlds(Problem problem) {
        Setup setup = problem.setup;
        List<World> worlds = new ArrayList<>();
        for (int days : problem.options.shifts().stream()
                .distinct()
                .filter(shift -> shift != 0)
                .toList()) {
            String when = Words.count(Math.abs(days), "day") + (days < 0 ? " earlier" : " later");
            worlds.add(new World(
                    when.replace(' ', '-'),
                    "the same change in mobility " + when,
                    "Every week's flows after the first come " + when
                            + ", and act on transmission as they did. The model's measures keep their dates.",
                    setup.country().shifted(days),
                    Problem.measures(setup)));
        }
        Setup normal = new Setup(problem.series, setup.model(), setup.options(), SirScenario.BASELINE);
        worlds.add(new World(
                "no-change",
                "no change in mobility",
                "The reference week's flows hold throughout, and nobody grows more careful as cases rise.",
                normal.country(),
                Problem.measures(normal)));
        Setup rescaled = new Setup(problem.series, setup.model(), setup.options(), SirScenario.NONE_RESCALED);
        worlds.add(new World(
                "volume-alone",
                "the change in volume alone",
                "Each week has its own total of trips, spread over the links as in the reference week.",
                rescaled.country(),
                Problem.measures(rescaled)));
        return worlds;
    }

    /** None without a reference, as then nothing ties transmission to mobility. */
    static List<Counterfactual> all(Problem problem, Estimates estimates, Workers workers) {
        if (problem.setup.options().reference() == null) {
            return List.of();
        }
        List<World> worlds = worlds(problem);
        List<Double> ends = workers.map("Counterfactuals", RowLists.indices(2 * worlds.size()), job -> new RatioProfile(
                        problem.fit(),
                        estimates.best(),
                        values -> total(problem, cases(problem, worlds.get(job / 2), values)))
                .end(estimates.plausible().toList(), job % 2 == 0 ? -1 : 1));
        return IntStream.range(0, worlds.size())
                .mapToObj(at -> {
                    World world = worlds.get(at);
                    double[][] cases = cases(problem, world, estimates.best().values());
                    return new Counterfactual(
                            world.name,
                            world.words,
                            world.assumption,
                            Arrays.stream(cases)
                                    .mapToDouble(week -> week[week.length - 1])
                                    .toArray(),
                            total(problem, cases) / Vectors.sum(estimates.best().means()),
                            ends.get(2 * at),
                            ends.get(2 * at + 1));
                })
                .toList();
    }

    private static double[][] cases(Problem problem, World world, double[] values) {
        return problem.cases(world.country, world.measures, values, problem.weeks.end());
    }

    /** Over the weeks and regions that were fitted. */
    private static double total(Problem problem, double[][] cases) {
        return problem.weeks.fitted().stream()
                .mapToDouble(week -> Math.max(Problem.LEAST_MEAN, problem.weeks.total(week, cases)))
                .sum();
    }
}
