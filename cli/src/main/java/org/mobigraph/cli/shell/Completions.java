package org.mobigraph.cli.shell;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Tab offers for a word of Cypher. After a variable and a dot, that is the properties of its label or type. */
final class Completions {
    private static final List<String> KEYWORDS =
            words("MATCH OPTIONAL WHERE RETURN WITH UNWIND ORDER LIMIT SKIP DISTINCT CALL YIELD SHOW PROCEDURES"
                    + " EXPLAIN PROFILE DESC AND NOT param list exit help");
    private static final List<String> OF_PLACES = words("dataset id visits visitors roomSize airExchange");

    /** The schema of docs/cypher.md. */
    static final Map<String, List<String>> PROPERTIES = Map.ofEntries(
            Map.entry("Dataset", words("name kind selfFlows threshold holidays source")),
            Map.entry("Week", words("dataset id days")),
            Map.entry("Region", words("dataset id name location population group")),
            Map.entry("FLOW", words("week trips daily")),
            Map.entry("Cases", words("dataset week cases daily")),
            Map.entry("REPORTED", List.of()),
            Map.entry("Community", words("dataset id")),
            Map.entry("IN_COMMUNITY", words("week")),
            Map.entry("Person", words("dataset id age household")),
            Map.entry("Place", OF_PLACES),
            Map.entry("Facility", OF_PLACES),
            Map.entry("Vehicle", OF_PLACES),
            Map.entry("VISITS", words("day start end activity")),
            Map.entry("INFECTED", words("outbreak day activity place")));

    private Completions() {}

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /**
     * Whole words, of which the terminal keeps those that start as {@code word} does. {@code names} are the store's
     * own.
     */
    static SortedSet<String> of(String statement, String word, Collection<String> names) {
        SortedSet<String> properties = new TreeSet<>();
        PROPERTIES.values().forEach(properties::addAll);
        int dot = word.lastIndexOf('.');
        if (dot < 0 || word.startsWith("mobigraph.")) {
            SortedSet<String> all = new TreeSet<>(properties);
            Stream.of(KEYWORDS, PROPERTIES.keySet(), names).forEach(all::addAll);
            return all;
        }
        // A hyphen belongs to a word, for the saved queries' names, and so may stand before the variable.
        String variable = word.substring(word.lastIndexOf('-', dot) + 1, dot);
        Matcher declared = Pattern.compile("[(\\[]\\s*" + Pattern.quote(variable) + "\\s*:\\s*(\\w+)")
                .matcher(statement);
        Collection<String> offered = variable.endsWith(".location")
                ? words("latitude longitude")
                : declared.find() ? PROPERTIES.getOrDefault(declared.group(1), List.copyOf(properties)) : properties;
        return offered.stream()
                .map(property -> word.substring(0, dot + 1) + property)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
