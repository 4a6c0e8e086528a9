package org.mobigraph.epi.percolation.internal.spread;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.Experiment;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.internal.spread.Cluster.Case;
import org.mobigraph.model.ActivityClass;

/**
 * One Θ.
 *
 * @param foresee whether a run that is on its way to {@code maxSize} beyond doubt stops early, and counts as having
 * reached it
 */
public record PercolationExperiment(double theta, PercolationOptions.Disease disease, int maxSize, boolean foresee)
        implements Experiment<City, PercolationExperiment.Run> {
    public PercolationExperiment(double theta, PercolationOptions.Disease disease, int maxSize) {
        this(theta, disease, maxSize, false);
    }

    /**
     * What one run leaves.
     *
     * @param offspring how many cases infected 0, 1, 2... others, of those whose infectious days were over at the end
     * @param contexts the infections in each class of activity, in the order of {@link ActivityClass#values}
     */
    public record Run(
            int size,
            boolean giant,
            boolean foreseen,
            boolean fellShort,
            int seedOffspring,
            int[] offspring,
            int[] contexts)
            implements Serializable {}

    @Override
    @SuppressWarnings("EnumOrdinal")
    public Function<UniformRandomProvider, Run> simulator(City city) {
        int classes = ActivityClass.values().length;
        return random -> {
            Outbreak outbreak = new Outbreak(city, this, random);
            List<Case> cases = outbreak.run();
            int[] contexts = new int[classes];
            int most = 0;
            for (Case each : cases) {
                if (each.infector != null) {
                    most = Math.max(most, ++each.infector.offspring);
                    contexts[city.classes[each.activity].ordinal()]++;
                }
            }
            int[] offspring = new int[most + 1];
            for (Case each : cases) {
                offspring[each.offspring] +=
                        !outbreak.isGiant() || each.endOfInfectiousDays() <= outbreak.day() ? 1 : 0;
            }
            return new Run(
                    outbreak.isGiant() ? maxSize : cases.size(),
                    outbreak.isGiant(),
                    outbreak.isGiant() && cases.size() < maxSize,
                    outbreak.fellShort(),
                    cases.get(0).offspring,
                    offspring,
                    contexts);
        };
    }

    @Override
    public int runsPerTask() {
        return 200;
    }
}
