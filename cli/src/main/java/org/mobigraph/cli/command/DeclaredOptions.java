package org.mobigraph.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The catalog's options on a command: adds them, and reads their values back. */
public final class DeclaredOptions {
    private DeclaredOptions() {}

    public static void addArguments(CommandSpec command, List<Option<?>> arguments) {
        for (int index = 0; index < arguments.size(); index++) {
            Option<?> argument = arguments.get(index);
            command.addPositional(PositionalParamSpec.builder()
                    .index(Integer.toString(index))
                    .arity(argument.isRequired() ? "1" : "0..1")
                    .required(argument.isRequired())
                    .paramLabel(argument.label())
                    .type(argument.type())
                    .initialValue(null)
                    .description(help(argument, ""))
                    .build());
        }
    }

    public static void addOptions(CommandSpec command, List<Option<?>> options) {
        for (Option<?> option : options) {
            String more = (option.isRequired() ? " Required." : "")
                    + (option.arity() == Option.Arity.REPEATED ? " May be repeated." : "");
            OptionSpec.Builder spec = OptionSpec.builder("--" + option.name())
                    .order(GroupedHelp.PER_GROUP * List.of(Group.values()).indexOf(option.group())
                            + options.indexOf(option))
                    .required(option.isRequired())
                    .description(help(option, more));
            if (option.type() != Boolean.class) {
                spec.paramLabel(option.label());
            }
            if (option.arity() == Option.Arity.ONE) {
                spec.type(option.type() == Boolean.class ? boolean.class : option.type())
                        .initialValue(option.byDefault());
            } else {
                spec.type(List.class)
                        .auxiliaryTypes(option.type())
                        .initialValue(new ArrayList<>((List<?>) requireNonNull(option.byDefault())))
                        .splitRegex(option.arity() == Option.Arity.COMMAS ? "," : "");
            }
            command.addOption(
                    option.keywords().isEmpty()
                            ? spec.build()
                            : spec.completionCandidates(option.keywords()).build());
        }
    }

    private static String help(Option<?> option, String more) {
        String byDefault = option.defaultInWords();
        return (option.help() + more + (byDefault.isEmpty() ? "" : " Default: " + byDefault + ".")).replace("%", "%%");
    }

    /** Of a command that has been parsed. */
    public static Values values(CommandSpec command, List<Option<?>> arguments, List<Option<?>> options) {
        List<Option<?>> all = new ArrayList<>(arguments);
        all.addAll(options);
        return new Values(
                all,
                option -> arguments.contains(option)
                        ? command.positionalParameters()
                                .get(arguments.indexOf(option))
                                .getValue()
                        : command.commandLine().getParseResult().matchedOptionValue("--" + option.name(), null));
    }
}
