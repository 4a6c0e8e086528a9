package org.mobigraph.epi.compartments.internal.runs;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.Experiment;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.dynamics.Epidemic;
import org.mobigraph.epi.compartments.internal.spec.Quantity;

/** The runs of one scenario. A run's first draw settles its parameters, so all scenarios share them. */
public record ScenarioRuns(Epidemic epidemic, boolean deterministic, List<Quantity> uncertain, Recording recording)
        implements Experiment<Country, RunResult> {
    @Override
    public Function<UniformRandomProvider, RunResult> simulator(Country country) {
        return random -> {
            long seed = random.nextLong();
            Recorder recorder = new Recorder(recording);
            int[][] measureDays =
                    epidemic.run(country, quantity -> quantity.draw(seed), deterministic ? null : random, recorder);
            return recorder.finish(
                    measureDays,
                    uncertain.stream()
                            .mapToDouble(quantity -> quantity.draw(seed))
                            .toArray());
        };
    }

    @Override
    public int runsPerTask() {
        return 1;
    }
}
