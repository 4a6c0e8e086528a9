package org.mobigraph.epi.compartments.internal.runs;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Experiment;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.dynamics.Epidemic;
import org.mobigraph.epi.compartments.internal.spec.FitDraws;
import org.mobigraph.epi.compartments.internal.spec.Quantity;

/** The runs of one scenario. A run's first draw settles its parameters, so all scenarios share them. */
public record ScenarioRuns(
        Epidemic epidemic,
        boolean deterministic,
        FitDraws draws,
        Quantity infected,
        List<Quantity> uncertain,
        Recording recording)
        implements Experiment<Country, RunResult> {
    @Override
    public Function<UniformRandomProvider, RunResult> simulator(Country country) {
        return random -> {
            long seed = random.nextLong();
            Recorder recorder = new Recorder(recording);
            ToDoubleFunction<Quantity> value = quantity -> draws.value(quantity, seed);
            Country seeded = draws.covers(infected)
                    ? country.withSeeds(
                            Vectors.scaled(country.seeds(), value.applyAsDouble(infected) / infected.least()))
                    : country;
            return recorder.finish(
                    epidemic.run(seeded, value, deterministic ? null : random, recorder),
                    uncertain.stream().mapToDouble(value).toArray());
        };
    }

    @Override
    public int runsPerTask() {
        return 1;
    }
}
