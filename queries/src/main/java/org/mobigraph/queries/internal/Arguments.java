package org.mobigraph.queries.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Catalog;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Values;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.OptionKeys;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.UsersText;
import org.mobigraph.model.internal.text.Words;

/**
 * What a procedure was called with. A key is the command's option with underscores or hyphens, or in camel case, and
 * the map of options may stand in the place of any argument.
 */
final class Arguments {
    private static final String PARAMETERS = "parameters";

    private final List<Option<?>> options;
    private final List<String> keys;
    private final UsersText usersText = new UsersText();

    /** By folded key: the key as it was typed, and its value. */
    private final Map<String, Given> given = new HashMap<>();

    private record Given(String typed, @Nullable Object value) {}

    Arguments(Catalog.Entry entry, List<@Nullable Object> inputs) {
        List<Option<?>> arguments = entry.declaration().get().arguments();
        options = Stream.concat(arguments.stream(), entry.options().stream()).toList();
        keys = keys(entry);
        for (int index = 0; index < inputs.size(); index++) {
            Object input = inputs.get(index);
            if (input instanceof Map<?, ?> map) {
                map.forEach((key, value) -> add(key.toString(), value));
            } else if (input != null && index == arguments.size()) {
                throw new BadInputException("The options must be a map, as in {threshold: 10}, not '" + input + "'.");
            } else if (input != null) {
                given.put(
                        Spelling.fold(arguments.get(index).name()),
                        new Given(arguments.get(index).name(), input));
            }
        }
    }

    static boolean startsWithDataset(Analysis analysis) {
        return analysis.arguments().get(0).equals(Common.DATASET)
                && analysis.arguments().get(0).isRequired();
    }

    /** What the map of options may hold. */
    static List<String> keys(Catalog.Entry entry) {
        Analysis analysis = entry.declaration().get();
        return Stream.of(
                        Stream.concat(
                                        analysis.arguments().stream().skip(startsWithDataset(analysis) ? 1 : 0),
                                        entry.options().stream())
                                .filter(option -> !option.isCommandOnly())
                                .map(option -> option.name().replace('-', '_')),
                        Stream.of(PARAMETERS).filter(key -> analysis.options().contains(NetworkRules.FLOWS)))
                .flatMap(part -> part)
                .toList();
    }

    private void add(String key, @Nullable Object value) {
        if (keys.stream().map(Spelling::fold).noneMatch(Spelling.fold(key)::equals)) {
            throw new BadInputException("There is no option '" + key + "'." + Spelling.suggestion(key, keys)
                    + " The options are: " + Words.all(keys) + ".");
        }
        given.put(Spelling.fold(key), new Given(key, value));
    }

    private @Nullable Object valueOf(String key) {
        Given found = given.get(Spelling.fold(key));
        return found == null ? null : found.value;
    }

    UsersText usersText() {
        return usersText;
    }

    Values values() {
        return new Values(options, option -> {
            Object value = valueOf(option.name());
            if (value == null || !option.inCypher().isEmpty()) {
                return value == null || option.arity() == Option.Arity.ONE ? value : List.of(value);
            }
            String name = "‹" + option.key() + "›";
            return option.arity() == Option.Arity.ONE
                    ? CypherValues.as(option.type(), name, value)
                    : CypherValues.list(value).stream()
                            .map(each -> CypherValues.as(option.type(), name, each))
                            .toList();
        });
    }

    /** Those of the query in the option {@code flows}. */
    Map<String, @Nullable Object> parameters() {
        Map<String, @Nullable Object> parameters = new HashMap<>();
        Optional.ofNullable(valueOf(PARAMETERS)).ifPresent(map -> CypherValues.map("‹parameters›", map)
                .forEach((key, value) -> parameters.put(key.toString(), value)));
        return parameters;
    }

    /**
     * With each option as it was typed, or else with underscores. What only a command takes stays that command's flag.
     */
    String spelled(String message) {
        return usersText.respell(message.replace("‹param› NAME=VALUE", "‹parameters›"), (key, value) -> {
            Given found = given.get(Spelling.fold(key));
            String name = found != null ? found.typed : OptionKeys.joined(key, '_');
            if (found == null && !keys.contains(name)) {
                return OptionKeys.flag(key, value);
            }
            return value == null
                    ? "'" + name + "'"
                    : "{" + name + ": " + (Character.isDigit(value.charAt(0)) ? value : "'" + value + "'") + "}";
        });
    }
}
