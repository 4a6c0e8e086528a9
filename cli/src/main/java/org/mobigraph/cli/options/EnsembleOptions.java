package org.mobigraph.cli.options;

import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.Runs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which runs of an ensemble to make. */
public final class EnsembleOptions {
    @Option(
            names = "--runs",
            paramLabel = "N",
            order = 20,
            description = "Default: 100 for sir, or 1 if deterministic; 5000 for each theta of percolate.")
    @Nullable
    Integer runs;

    @Option(
            names = "--run",
            paramLabel = "K",
            order = 21,
            description = "Replay only this run, numbered from 1 as in the table 'runs'.")
    @Nullable
    Integer run;

    @Mixin
    SeedOption seed;

    public Runs runs(int byDefault) {
        return run != null ? Runs.replay(seed.seed, run) : Runs.of(seed.seed, runs != null ? runs : byDefault);
    }
}
