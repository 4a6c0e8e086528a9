package org.mobigraph.catalog.options;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.internal.text.OptionKeys;
import org.mobigraph.model.internal.text.Words;

/**
 * An analysis's option or argument: its name, type, default, range and one line of help. It is immutable, and two with
 * one name are the same option, so that a command can describe a shared one in its own words.
 *
 * @param <T> its value
 */
public final class Option<T> {
    private final String name;
    private final String label;
    private final Class<?> type;
    private String help;
    private Arity arity = Arity.ONE;
    private Group group = Group.MAIN;
    private @Nullable T byDefault;
    private String defaultInWords = "";
    private @Nullable Range range;
    private boolean required;
    private boolean commandOnly;
    private String inCypher = "";

    /** How many values it takes. In Cypher, several are a list. */
    public enum Arity {
        ONE,
        /** With commas between them, or by repeating the option. */
        COMMAS,
        /** Only by repeating it, as a value may hold a comma. */
        REPEATED
    }

    private Option(String name, String label, Class<?> type, String help) {
        this.name = name;
        this.label = label;
        this.type = type;
        this.help = help;
    }

    /**
     * Of text, a number, a {@link LocalDate} or a {@link DateRange}. {@code label} stands for the value in the help.
     */
    public static <T> Option<T> of(String name, String label, Class<T> type, String help) {
        return new Option<>(name, label, type, help);
    }

    public static Option<Boolean> flag(String name, String help) {
        return of(name, "", Boolean.class, help).orElse(false);
    }

    public static <T extends Enum<T>> Option<T> choice(String name, Class<T> type, String help) {
        List<String> keywords = keywords(type);
        return of(name, keywords.size() > 3 ? "NAME" : String.join("|", keywords), type, help);
    }

    /**
     * What a command reads from a file, and a procedure takes as the value that {@code inCypher} describes. Only a
     * {@code Host} looks inside.
     */
    public static Option<Object> file(String name, String label, String help, String inCypher) {
        return new Option<>(name, label, Path.class, help).with(copy -> copy.inCypher = inCypher);
    }

    /** The same for what may be a file or a name. */
    public static Option<Object> fileOrName(String name, String label, String help, String inCypher) {
        return new Option<>(name, label, Object.class, help).with(copy -> copy.inCypher = inCypher);
    }

    private <U> Option<U> copy() {
        Option<U> copy = new Option<>(name, label, type, help);
        copy.arity = arity;
        copy.group = group;
        copy.defaultInWords = defaultInWords;
        copy.range = range;
        copy.required = required;
        copy.commandOnly = commandOnly;
        copy.inCypher = inCypher;
        return copy;
    }

    private Option<T> with(Consumer<Option<T>> change) {
        Option<T> copy = copy();
        copy.byDefault = byDefault;
        change.accept(copy);
        return copy;
    }

    /** Takes several values; by default none. */
    public Option<List<T>> several(Arity how) {
        Option<List<T>> copy = copy();
        copy.arity = how;
        copy.byDefault = List.of();
        return copy;
    }

    public Option<T> orElse(T value) {
        return with(copy -> copy.byDefault = value);
    }

    /** Says what happens without it, where that is no plain value. */
    public Option<T> without(String inWords) {
        return with(copy -> copy.defaultInWords = inWords);
    }

    /** The same, for one whose default comes from elsewhere, so that it must show whether it was given. */
    public Option<T> unset(String inWords) {
        return without(inWords).with(copy -> copy.byDefault = null);
    }

    public Option<T> within(Range values) {
        return with(copy -> copy.range = values);
    }

    public Option<T> in(Group place) {
        return with(copy -> copy.group = place);
    }

    public Option<T> required() {
        return with(copy -> copy.required = true);
    }

    /** Not for procedures, which read no files and write nothing. */
    public Option<T> commandOnly() {
        return with(copy -> copy.commandOnly = true);
    }

    public Option<T> describedAs(String text) {
        return with(copy -> copy.help = text);
    }

    /** As the command line has it, without the hyphens in front. */
    public String name() {
        return name;
    }

    /** As Java and the libraries' messages have it. */
    public String key() {
        return OptionKeys.camelCase(name);
    }

    public String label() {
        return label;
    }

    /** Of one value: {@link Path} for a file, and {@link Object} for a file or a name. */
    public Class<?> type() {
        return type;
    }

    /** The words that it takes, if it is a choice. */
    public List<String> keywords() {
        return type.isEnum() ? keywords(type) : List.of();
    }

    private static List<String> keywords(Class<?> type) {
        List<String> keywords = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            keywords.add(Words.keyword((Enum<?>) constant));
        }
        return keywords;
    }

    public String help() {
        return help;
    }

    public Arity arity() {
        return arity;
    }

    public Group group() {
        return group;
    }

    public @Nullable T byDefault() {
        return byDefault;
    }

    /** Empty if there is nothing to say. */
    public String defaultInWords() {
        return defaultInWords.isEmpty() && type != Boolean.class ? typed(byDefault) : defaultInWords;
    }

    private static String typed(@Nullable Object value) {
        if (value instanceof List<?> values) {
            return values.stream().map(Option::typed).collect(Collectors.joining(","));
        }
        if (value instanceof Enum<?> constant) {
            return Words.keyword(constant);
        }
        return value instanceof Double number ? Words.exact(number) : Objects.toString(value, "");
    }

    public Optional<Range> range() {
        return Optional.ofNullable(range);
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isCommandOnly() {
        return commandOnly;
    }

    /** What a procedure takes in place of a file; empty for other options. */
    public String inCypher() {
        return inCypher;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option<?> option && name.equals(option.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
