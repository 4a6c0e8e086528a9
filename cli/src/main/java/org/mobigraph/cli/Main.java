package org.mobigraph.cli;

import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.mobigraph.cli.command.Action;
import org.mobigraph.cli.command.GroupedHelp;
import org.mobigraph.cli.command.Version;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code mobigraph} command. */
@Command(
        name = "mobigraph",
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        description = "Stores mobility networks in Neo4j, compares them week by week, and runs epidemics on them.",
        footer = "%nStart with 'mobigraph demo'. For a command's options: mobigraph COMMAND --help")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = GroupedHelp.GENERAL + 91,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            order = GroupedHelp.GENERAL + 92,
            description = "Show the version.")
    boolean version;

    Main() {}

    public static void main(String[] args) {
        // Else picocli searches every jar for Groovy, and loads converters for types that no option has: 0.1 s.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", ".*");

        // Else the driver's Netty sets up Log4j, which has nothing to log: 0.2 s.
        InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
        String scratch = System.getProperty("mobigraph.warmUp");
        if (scratch != null) {
            WarmUp.run(Path.of(scratch));
            System.exit(0);
        }
        // Libraries print stack traces of their own, as Neo4j does on a full disk. Our messages do not pass through
        // here.
        if (!List.of(args).contains("--debug")) {
            System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, failure) -> Failures.report(failure, false, Console.system()));
        }
        System.exit(run(Console.system(), args));
    }

    /** Runs one command, and gives its exit status. */
    static int run(Console console, String... args) {
        console.usersText().add(List.of(args));
        CommandLine line = Commands.forArguments(args);
        line.setOut(new PrintWriter(console.helpOut()))
                .setErr(console.err())
                .setHelpFactory(GroupedHelp::new)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setParameterExceptionHandler((failure, arguments) -> Failures.usage(failure, console))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, false, console))
                .setExecutionStrategy(parsed -> execute(parsed, console));

        return line.execute(args);
    }

    private static int execute(CommandLine.ParseResult parsed, Console console) {
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        if (!(last.getCommand() instanceof Action action)) {
            last.usage(console.err(), CommandLine.Help.Ansi.OFF);
            return Failures.BAD_INPUT;
        }
        try (console) {
            action.run(console);
            return 0;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return Failures.report(e, action.debug, console);
        }
    }
}
