package org.mobigraph.epi.compartments.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.country.Setup;
import org.mobigraph.epi.compartments.internal.dynamics.Epidemic;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.Frames;
import org.mobigraph.epi.compartments.internal.runs.Recording;
import org.mobigraph.epi.compartments.internal.runs.ScenarioRuns;
import org.mobigraph.epi.compartments.internal.spec.Course;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.text.Words;

/** Every scenario of a model, run with the same random numbers. */
public record Study(Setup setup, Runs runs, List<Quantity> uncertain, Recording recording, List<Ensemble> ensembles) {
    private static final int USUAL_RUNS = 100;
    private static final int MOST_DAILY_ROWS = 400_000;

    public static Study of(Setup setup, Workers workers, EnsembleRunner runner) {
        SimulationOptions options = setup.options();
        List<Quantity> uncertain = setup.scenarios().values().stream()
                .flatMap(measures -> setup.uncertain(measures).stream())
                .toList();
        Runs asked = Objects.requireNonNullElse(options.runs(), Runs.of(Runs.DEFAULT_SEED, USUAL_RUNS));
        Runs runs = options.deterministic() && uncertain.isEmpty() ? new Runs(asked.seed(), asked.first(), 1) : asked;
        Recording recording = recording(setup);
        requireMemory(setup, recording, runs.count(), Math.min(runs.count(), workers.threads()));
        List<Ensemble> ensembles = new ArrayList<>();
        setup.scenarios()
                .forEach((name, measures) -> ensembles.add(Ensemble.of(
                        name,
                        setup.country(),
                        new ScenarioRuns(
                                epidemic(setup, measures),
                                options.deterministic(),
                                setup.model().draws(),
                                setup.infected(),
                                setup.uncertain(measures),
                                recording),
                        runs,
                        options.hubRegions(),
                        workers,
                        runner)));
        return new Study(setup, runs, uncertain, recording, ensembles);
    }

    public static Epidemic epidemic(Setup setup, List<Intervention> measures) {
        SimulationOptions options = setup.options();
        return new Epidemic(
                setup.course(),
                setup.season(),
                measures,
                setup.r0(),
                setup.kappaExponent(),
                options.days(),
                options.dt());
    }

    private static Recording recording(Setup setup) {
        SimulationOptions options = setup.options();
        List<String> states = setup.course().names();
        options.capacities().keySet().stream()
                .filter(state -> !states.contains(state))
                .findFirst()
                .ifPresent(state -> {
                    throw new BadInputException(
                            "‹capacity› names '" + state + "', and the model's states are: " + Words.all(states) + ".");
                });
        int series = states.size() + 1;
        int regions = setup.regions().size();
        int every = Objects.requireNonNullElse(
                options.every(), (long) options.days() * regions * states.size() > MOST_DAILY_ROWS ? 7 : 1);
        if (options.hubRegions() && 7 % every != 0) {
            throw new BadInputException("‹hubRegions› sums whole weeks, so ‹every› must be 1 or 7.");
        }
        return new Recording(
                new Frames(options.days(), 1, series, 1),
                new Frames(
                        options.days(),
                        1,
                        series,
                        options.details() ? setup.country().ages().count() : 0),
                new Frames(options.days(), every, series, options.details() || options.hubRegions() ? regions : 0),
                states.stream()
                        .mapToDouble(state -> options.capacities().getOrDefault(state, Double.NaN))
                        .toArray());
    }

    private static void requireMemory(Setup setup, Recording recording, int runs, int threads) {
        double places = setup.regions().size() + setup.country().ages().count();
        double cells = (double) setup.course().states().stream()
                        .mapToInt(Course.State::stages)
                        .sum()
                * setup.regions().size()
                * setup.country().ages().count()
                * (1
                        + setup.scenarios().values().stream()
                                .mapToDouble(Study::uptakes)
                                .max()
                                .orElse(0));
        double values = recording.all().stream()
                .mapToDouble(frames -> (double) frames.count() * frames.width())
                .sum();
        double frames = recording.all().stream().mapToDouble(Frames::count).sum();
        double working = threads * (cells * (setup.options().deterministic() ? 11 : 2) + values * Math.min(runs, 4));
        double kept = setup.scenarios().size()
                * (values * Math.min(runs, 4)
                        + runs
                                * (places * recording.country().series()
                                        + setup.options().days()));
        Memory.require(
                Double.BYTES
                        * (working
                                + kept
                                + runs
                                        * (4 * frames
                                                + threads * recording.regions().width())),
                "This simulation");
    }

    /** Each parts the people by their willingness once more. */
    private static double uptakes(List<Intervention> measures) {
        return (double) measures.stream()
                .map(Intervention::vaccination)
                .filter(Objects::nonNull)
                .map(Intervention.Vaccination::uptake)
                .filter(uptake -> uptake < 1)
                .distinct()
                .count();
    }

    List<String> states() {
        return setup.course().names();
    }

    /** The row of the infectious and the infections. */
    int infections() {
        return states().size();
    }

    double population() {
        return setup.country().commuters().totalPopulation();
    }

    Ensemble first() {
        return ensembles.get(0);
    }
}
