package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.mobigraph.catalog.Common;
import org.mobigraph.cli.command.Action;
import org.mobigraph.cli.command.DeclaredOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.Shells;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code generate flows}. */
@Command(
        name = "flows",
        description = "Write a synthetic country with a lockdown, or modelled flows for real regions.",
        footer = "Examples:%n  mobigraph generate flows country --size 401 --days 180%n  mobigraph generate flows"
                + " modelled --regions regions.csv --model gravity-power --decay 2")
public final class GenerateFlowsCommand extends Action {
    public static final int REGIONS = 120;
    public static final int DAYS = 70;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Option(names = "--size", paramLabel = "N", description = "The number of regions. Default: 120.")
    int size = REGIONS;

    @Option(names = "--days", paramLabel = "N", description = "Default: 70.")
    int days = DAYS;

    @Mixin
    ModelledFlowOptions modelled;

    @Override
    public void declare(CommandSpec command) {
        DeclaredOptions.addOptions(command, List.of(Common.SEED));
    }

    @Override
    public void run(Console console) throws IOException {
        boolean real = !modelled.regions.isEmpty();
        Set<String> ofModels = CommandSpec.forAnnotatedObject(new ModelledFlowOptions())
                .optionsMap()
                .keySet();
        for (OptionSpec given : spec.commandLine().getParseResult().matchedOptions()) {
            if (real
                    ? Set.of("--size", "--days").contains(given.longestName())
                    : ofModels.contains(given.longestName())) {
                throw new BadInputException(given.longestName()
                        + (real
                                ? " is for a synthetic country, and --regions gives real ones."
                                : " is for modelled flows. Give their --regions."));
            }
        }
        if (real) {
            modelled.writeTo(folder, console);
        } else {
            long seed = DeclaredOptions.values(spec, List.of(), List.of(Common.SEED))
                    .get(Common.SEED);
            new SyntheticCountry(size, days, seed).writeTo(folder, console.progress());
            console.say("Wrote a synthetic country of " + size + " regions and " + Words.count(days, "day")
                    + ". To import it:");
        }
        console.out()
                .write("  mobigraph import flows " + (real ? "modelled " : "synthetic ")
                        + Shells.quote(folder.resolve("flows")) + " --regions "
                        + Shells.quote(folder.resolve("regions.csv")) + "\n");
    }
}
