package org.mobigraph.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.mobigraph.catalog.Catalog;
import org.mobigraph.cli.analysis.AnalysisCommand;
import org.mobigraph.cli.command.Action;
import org.mobigraph.cli.command.Converters;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.cypher.QueryCommand;
import org.mobigraph.cli.cypher.ServeCommand;
import org.mobigraph.cli.cypher.ShellCommand;
import org.mobigraph.cli.data.BackupCommand;
import org.mobigraph.cli.data.CompactCommand;
import org.mobigraph.cli.data.DropCommand;
import org.mobigraph.cli.data.GenerateFlowsCommand;
import org.mobigraph.cli.data.GenerateVisitsCommand;
import org.mobigraph.cli.data.ImportCasesCommand;
import org.mobigraph.cli.data.ImportFlowsCommand;
import org.mobigraph.cli.data.ImportRegionsCommand;
import org.mobigraph.cli.data.ImportVisitsCommand;
import org.mobigraph.cli.data.ListCommand;
import org.mobigraph.cli.data.RestoreCommand;
import org.mobigraph.cli.data.SettingsCommand;
import org.mobigraph.cli.export.ExportCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The commands, in the order in which the help lists them: those for data, the catalog's analyses, and those for
 * Cypher.
 */
final class Commands {
    private static final List<Class<?>> BEFORE = List.of(
            DemoCommand.class,
            Import.class,
            Generate.class,
            ListCommand.class,
            SettingsCommand.class,
            DropCommand.class,
            CompactCommand.class,
            BackupCommand.class,
            RestoreCommand.class);
    private static final List<Class<?>> AFTER = List.of(
            ModelCommand.class,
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
            subcommands = {
                ImportFlowsCommand.class,
                ImportRegionsCommand.class,
                ImportVisitsCommand.class,
                ImportCasesCommand.class
            })
    static final class Import {}

    @Command(
            name = "generate",
            commandListHeading = "%nCommands:%n",
            description = "Write synthetic data.",
            subcommands = {GenerateFlowsCommand.class, GenerateVisitsCommand.class})
    static final class Generate {}

    /** {@code command} is an annotated class or object. */
    private record Listed(String name, String summary, Supplier<Object> command) {
        static Listed of(Catalog.Entry entry) {
            return new Listed(entry.name(), entry.summary(), () -> new AnalysisCommand(entry));
        }

        static Listed of(Class<?> type) {
            Command command = type.getAnnotation(Command.class);
            return new Listed(command.name(), command.description()[0], () -> type);
        }
    }

    private static List<Listed> listed() {
        List<Listed> all = new ArrayList<>();
        BEFORE.forEach(type -> all.add(Listed.of(type)));
        Catalog.ENTRIES.forEach(entry -> all.add(Listed.of(entry)));
        AFTER.forEach(type -> all.add(Listed.of(type)));
        return all;
    }

    /** With only the command that is asked for, if there is one: reading all their options would slow every start. */
    static CommandLine forArguments(String... args) {
        for (Catalog.Entry entry : Catalog.ENTRIES) {
            if (args.length > 0 && entry.name().equals(args[0])) {
                return with(List.of(Listed.of(entry)));
            }
        }
        List<Listed> all = listed();
        List<Listed> asked = all.stream()
                .filter(command -> args.length > 0 && command.name.equals(args[0]))
                .toList();
        CommandLine line = with(asked);
        for (Listed command : asked.isEmpty() ? all : List.<Listed>of()) {
            CommandSpec heading = CommandSpec.create();
            heading.usageMessage().description(command.summary);
            line.addSubcommand(command.name, heading);
        }
        return line;
    }

    static CommandLine all() {
        return with(listed());
    }

    private static CommandLine with(List<Listed> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(command -> line.addSubcommand(command.name, declared(new CommandLine(command.command.get()))));
        Converters.register(line);
        return line.setExpandAtFiles(false);
    }

    private static CommandLine declared(CommandLine command) {
        if (command.getCommand() instanceof Action action) {
            action.declare(command.getCommandSpec());
        }
        command.getSubcommands().values().forEach(Commands::declared);
        return command;
    }

    /** An analysis with its options filled in, for another command to run. */
    static StoreAction parsed(String... args) {
        return forArguments(args)
                .parseArgs(args)
                .subcommand()
                .commandSpec()
                .commandLine()
                .getCommand();
    }
}
