package org.mobigraph.cli;

import java.io.IOException;
import org.mobigraph.cli.output.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that does something, as opposed to one that only groups others. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        parameterListHeading = "%n",
        footerHeading = "%n")
abstract class Action {
    @Option(names = "--debug", order = 999, description = "Show a stack trace on an error.")
    boolean debug;

    abstract void run(Console console) throws IOException;
}
