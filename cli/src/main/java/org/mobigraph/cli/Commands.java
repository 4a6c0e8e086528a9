package org.mobigraph.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The commands, in the order in which the help lists them. */
final class Commands {
    private static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            Import.class,
            Generate.class,
            ListCommand.class,
            DropCommand.class,
            WeeksCommand.class,
            CompareCommand.class,
            ChangeCommand.class,
            PathsCommand.class,
            LockdownCommand.class,
            SirCommand.class,
            ContactsCommand.class,
            PercolateCommand.class,
            FitTripsCommand.class,
            TravelCommand.class,
            HotspotsCommand.class,
            QueryCommand.class,
            ShellCommand.class,
            ServeCommand.class,
            ExportCommand.class,
            CompletionCommand.class);

    private Commands() {}

    @Command(
            name = "import",
            commandListHeading = "%nCommands:%n",
            description = "Read files into the store.",
            subcommands = {ImportFlowsCommand.class, ImportVisitsCommand.class})
    static final class Import {}

    @Command(
            name = "generate",
            commandListHeading = "%nCommands:%n",
            description = "Write synthetic data.",
            subcommands = {GenerateFlowsCommand.class, GenerateVisitsCommand.class})
    static final class Generate {}

    /** Adds only the command that is asked for, if there is one: reading all their options would slow every start. */
    static void addTo(CommandLine line, String... args) {
        List<Class<?>> asked = ALL.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        if (asked.isEmpty()) {
            ALL.stream()
                    .map(command -> command.getAnnotation(Command.class))
                    .forEach(command -> line.addSubcommand(command.name(), heading(command)));
        }
        asked.forEach(line::addSubcommand);
    }

    static CommandLine all() {
        CommandLine line = new CommandLine(new Main());
        ALL.forEach(line::addSubcommand);
        return line;
    }

    /** As much of a command as the list in the help needs. */
    private static CommandSpec heading(Command command) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(command.description());
        return spec;
    }
}
