package org.mobigraph.ingest;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.model.BadInputException;

/**
 * The user's word on a table: which column plays which role, as in {@code origin=from,trips=3}, and which rows count.
 */
public final class Columns {
    /** No word: columns are found by their usual names. */
    public static final Columns USUAL = new Columns(Map.of(), List.of());

    private static final Pattern NEXT_CHOICE = Pattern.compile(",(?=\\s*[A-Za-z_-]+\\s*=)");

    private final Map<String, String> columnByRole;

    private final List<Condition> conditions;

    /** Keeps the rows that have a value in a column. */
    public record Condition(String column, String value) {
        @Override
        public String toString() {
            return column + "=" + value;
        }
    }

    private Columns(Map<String, String> columnByRole, List<Condition> conditions) {
        this.columnByRole = columnByRole;
        this.conditions = conditions;
    }

    /**
     * Reads {@code role=column} pairs. A column is a name in the header, or a number from 1. {@code 1+2} joins two
     * columns, and {@code none} says that the table has none for that role.
     */
    public static Columns parse(String text) {
        Map<String, String> choices = new TreeMap<>();
        for (String choice : NEXT_CHOICE.split(text, -1)) {
            String[] sides = choice.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw new BadInputException("'" + choice + "' does not name a column. Write it as trips=NAME.");
            }
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            if (choices.put(role, sides[1].strip()) != null) {
                throw new BadInputException("The column for '" + role + "' is given twice.");
            }
        }
        return new Columns(choices, List.of());
    }

    /** With one more {@code COLUMN=VALUE}. A row must have, in each column that is named, one of its values. */
    public Columns where(String condition) {
        String[] sides = condition.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank()) {
            throw new BadInputException("'" + condition + "' is no condition for ‹where›. Write it as year=2019.");
        }
        return new Columns(
                columnByRole,
                Stream.concat(conditions.stream(), Stream.of(new Condition(sides[0].strip(), sides[1].strip())))
                        .toList());
    }

    /** With several more conditions. */
    public Columns where(List<String> more) {
        Columns picked = this;
        for (String condition : more) {
            picked = picked.where(condition);
        }
        return picked;
    }

    /** These choices, and the other's for the roles that these leave open. */
    public Columns orElse(Columns other) {
        Map<String, String> both = new TreeMap<>(other.columnByRole);
        both.putAll(columnByRole);
        return new Columns(both, conditions);
    }

    public List<Condition> conditions() {
        return conditions;
    }

    public Set<String> roles() {
        return Collections.unmodifiableSet(columnByRole.keySet());
    }

    public Optional<String> columnFor(String role) {
        return Optional.ofNullable(columnByRole.get(role));
    }

    @Override
    public String toString() {
        return columnByRole.isEmpty()
                ? "usual"
                : columnByRole.entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
    }
}
