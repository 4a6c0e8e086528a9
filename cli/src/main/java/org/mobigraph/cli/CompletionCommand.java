package org.mobigraph.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = "Example:%n  source <(mobigraph completion)")
final class CompletionCommand extends Action {
    @Override
    void run(Console console) throws IOException {
        CommandLine line = new CommandLine(new Main());
        Commands.addTo(line);
        console.out().write(AutoComplete.bash("mobigraph", line));
    }
}
