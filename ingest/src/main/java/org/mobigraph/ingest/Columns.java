package org.mobigraph.ingest;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mobigraph.model.BadInputException;

/** The user's word on which column plays which role, as in {@code origin=from,trips=3}. */
public final class Columns {
    /** No word: columns are found by their usual names. */
    public static final Columns USUAL = new Columns(Map.of());

    private static final Pattern NEXT_CHOICE = Pattern.compile(",(?=\\s*[A-Za-z_-]+\\s*=)");

    private final Map<String, String> columnByRole;

    private Columns(Map<String, String> columnByRole) {
        this.columnByRole = columnByRole;
    }

    /** Reads {@code role=column} pairs; a column is a name in the header, or a number from 1. */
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
        return new Columns(choices);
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
