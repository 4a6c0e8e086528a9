package org.mobigraph.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.mobigraph.ingest.internal.projections.CoordinateSystem;
import org.mobigraph.model.BadInputException;

/** Reads the input as a code, PROJ parameters or well-known text, and converts points near and far. */
public final class ProjectionFuzzer {
    private static final double[] COORDINATES = {0, 45, -700_000, 5_500_000, 1e300};

    private ProjectionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            CoordinateSystem system = CoordinateSystem.named(new String(input, UTF_8));
            system.lacksShift();
            for (double x : COORDINATES) {
                for (double y : COORDINATES) {
                    system.toDegrees(x, y);
                }
            }
        } catch (BadInputException refusal) {
            // The one failure that is allowed.
        }
    }
}
