package org.mobigraph.cli;

import picocli.CommandLine.Option;

/** The seed of everything random. */
final class SeedOption {
    static final long DEFAULT = 1;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 805,
            description = "The same seed gives the same bytes. Default: 1.")
    long seed = DEFAULT;
}
