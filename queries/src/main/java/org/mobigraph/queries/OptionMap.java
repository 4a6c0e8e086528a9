package org.mobigraph.queries;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.Spelling;
import org.mobigraph.model.internal.Words;

/** A procedure's options, typed. A key is the command's option, with underscores, hyphens or in camel case. */
final class OptionMap {
    private final Map<String, @Nullable Object> values = new HashMap<>();

    /** Refuses the keys that are not among {@code known}. */
    OptionMap(Map<?, ?> given, List<String> known) {
        given.forEach((key, value) -> values.put(
                known.stream()
                        .filter(name -> Spelling.fold(name).equals(Spelling.fold(key.toString())))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "There is no option '" + key + "'." + Spelling.suggestion(key.toString(), known)
                                        + (known.isEmpty() ? "" : " The options are: " + Words.all(known) + "."))),
                value));
    }

    Optional<Object> value(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Dates and whole numbers count as text too, for weeks and ids. */
    Optional<String> text(String key) {
        return value(key).map(value -> asText(key, value));
    }

    List<String> texts(String key) {
        return list(key).stream().map(value -> asText(key, value)).toList();
    }

    Optional<Double> number(String key) {
        return value(key).map(value -> as(Number.class, key, value, "a number").doubleValue());
    }

    Optional<List<Double>> numbers(String key) {
        return value(key).map(unused -> list(key).stream()
                .map(value -> as(Number.class, key, value, "numbers").doubleValue())
                .toList());
    }

    Optional<Long> whole(String key) {
        return value(key).map(value -> as(Long.class, key, value, "a whole number"));
    }

    Optional<Integer> integer(String key) {
        return whole(key).map(value -> {
            Checks.between(key, value.doubleValue(), Integer.MIN_VALUE, Integer.MAX_VALUE);
            return value.intValue();
        });
    }

    boolean flag(String key) {
        return value(key)
                .map(value -> as(Boolean.class, key, value, "true or false"))
                .orElse(false);
    }

    <T> Optional<T> constant(String key, Class<T> type) {
        return text(key).map(text -> Words.constant(type, text));
    }

    Optional<Map<?, ?>> map(String key) {
        return value(key).map(value -> as(Map.class, key, value, "a map"));
    }

    /** One value stands for a list of one. */
    private List<?> list(String key) {
        return value(key)
                .map(value -> value instanceof List<?> list ? list : List.of(value))
                .orElse(List.of());
    }

    private static String asText(String key, @Nullable Object value) {
        return value instanceof LocalDate || value instanceof Long
                ? value.toString()
                : as(String.class, key, value, "text");
    }

    private static <T> T as(Class<T> type, String key, @Nullable Object value, String expected) {
        if (!type.isInstance(value)) {
            throw new BadInputException("The option '" + key + "' takes " + expected + ", not '" + value + "'.");
        }
        return type.cast(requireNonNull(value));
    }
}
