package org.mobigraph.epi.compartments.internal.runs;

import java.io.Serializable;
import java.util.List;
import org.mobigraph.epi.compartments.internal.dynamics.Aftermath;

/**
 * What one run leaves.
 *
 * @param frames for each of {@link Recording#all}, its packed frames
 * @param reproduction each day's infections over the infectious periods that passed in it; NaN while nobody is
 * infectious
 * @param outcomes by state, and then for the infectious
 *
 * @param parameters the values that it drew
 */
public record RunResult(
        List<List<byte[]>> frames,
        double[] reproduction,
        List<Outcome> outcomes,
        Aftermath aftermath,
        double[] parameters)
        implements Serializable {
    /** In the whole country, but for {@code enteredByPlace}, which has the regions and then the ages. */
    public record Outcome(double entered, double peak, int peakDay, double last, int daysAbove, double[] enteredByPlace)
            implements Serializable {}

    RunResult withoutFrames() {
        return new RunResult(List.of(), reproduction, outcomes, aftermath, parameters);
    }
}
