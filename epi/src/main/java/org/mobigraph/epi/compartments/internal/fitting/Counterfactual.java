package org.mobigraph.epi.compartments.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.internal.likelihood.Optimum;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.text.Words;

/**
 * The fitted model with other mobility.
 *
 * @param weekly its reported cases in the whole country
 * @param ratio their sum over that with the real mobility; {@code low} and {@code high} are its extremes over the
 * plausible values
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
        List<Optimum> points = estimates.plausible().toList();
        return workers.map("Counterfactuals", worlds(problem), world -> {
            List<double[]> curves = points.stream()
                    .map(point -> Arrays.stream(
                                    problem.cases(world.country, world.measures, point.values(), problem.weeks.end()))
                            .mapToDouble(week -> week[week.length - 1])
                            .toArray())
                    .toList();
            double[] ratios = IntStream.range(0, points.size())
                    .mapToDouble(at -> problem.weeks.fitted().stream()
                                    .mapToDouble(week -> curves.get(at)[week])
                                    .sum()
                            / Vectors.sum(points.get(at).means()))
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(ratios).summaryStatistics();
            return new Counterfactual(
                    world.name,
                    world.words,
                    world.assumption,
                    curves.get(0),
                    ratios[0],
                    range.getMin(),
                    range.getMax());
        });
    }
}
