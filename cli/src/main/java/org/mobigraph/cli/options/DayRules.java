package org.mobigraph.cli.options;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.output.Console;
import org.mobigraph.model.SelfFlows;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which days and trips count. */
public final class DayRules {
    @Option(
            names = "--self-flows",
            paramLabel = "include|exclude",
            order = 501,
            description = "Trips within a region. Default: include.")
    SelfFlows selfFlows = SelfFlows.INCLUDE;

    @Option(names = "--holidays", paramLabel = "FILE", order = 502, description = "Dates to leave out, one to a line.")
    @Nullable
    Path holidays;

    @Mixin
    public ReadingOptions reading;

    Set<LocalDate> holidays(Console console) {
        return holidays == null ? Set.of() : reading.events(holidays, console).days();
    }
}
