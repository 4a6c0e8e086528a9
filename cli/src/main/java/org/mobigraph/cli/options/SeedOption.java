package org.mobigraph.cli.options;

import org.mobigraph.epi.Runs;
import picocli.CommandLine.Option;

/** The seed of everything random. */
public final class SeedOption {

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 811,
            description = "The same seed gives the same bytes. Default: 1.")
    public long seed = Runs.DEFAULT_SEED;
}
