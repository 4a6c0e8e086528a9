package org.mobigraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.mobigraph.cli.options.SeedOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.Shells;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.model.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "flows",
        description = "Write a synthetic country with a lockdown from its third week.",
        footer = "Example:%n  mobigraph generate flows country --size 401 --days 180")
final class GenerateFlowsCommand extends Action {
    static final int REGIONS = 120;
    static final int DAYS = 70;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Option(names = "--size", paramLabel = "N", description = "The number of regions. Default: 120.")
    int size = REGIONS;

    @Option(names = "--days", paramLabel = "N", description = "Default: 70.")
    int days = DAYS;

    @Mixin
    SeedOption seed;

    @Override
    void run(Console console) throws IOException {
        new SyntheticCountry(size, days, seed.seed).writeTo(folder, console.progress());
        console.say("Wrote a synthetic country of " + size + " regions and " + Words.count(days, "day")
                + ". To import it:");
        console.out()
                .write("  mobigraph import flows synthetic " + Shells.quote(folder.resolve("flows")) + " --regions "
                        + Shells.quote(folder.resolve("regions.csv")) + "\n");
    }
}
