package org.mobigraph.model.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Matches what users type to known names. */
public final class Spelling {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private Spelling() {}

    /** Lower case, without accents, spaces or punctuation. */
    public static String fold(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        String folded = NOT_ALPHANUMERIC.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
        // Unicode does not take these letters apart.
        return folded.replace("ß", "ss")
                .replace("æ", "ae")
                .replace("œ", "oe")
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ı', 'i');
    }

    /**
     * The candidates most like a name, the nearest first. One that holds the name, or is part of it, counts as near.
     */
    public static List<String> nearest(String typed, Collection<String> candidates, int count) {
        String folded = fold(typed);
        Map<String, Double> unlikeness = new HashMap<>();
        for (String candidate : candidates) {
            String other = fold(candidate);
            boolean nested =
                    Math.min(folded.length(), other.length()) > 3 && (other.contains(folded) || folded.contains(other));
            unlikeness.put(
                    candidate,
                    editDistance(folded, other)
                            / (nested ? 4.0 : 1.0)
                            / Math.max(1, Math.max(folded.length(), other.length())));
        }
        return unlikeness.entrySet().stream()
                .filter(entry -> entry.getValue() <= 0.5)
                .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** " Did you mean 'x'?" for the nearest candidate, or nothing if there is none. */
    public static String suggestion(String typed, Collection<String> candidates) {
        String folded = fold(typed);
        return candidates.stream()
                .min(Comparator.comparingDouble(candidate -> unlikeness(folded, fold(candidate))))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
    }

    /**
     * As {@link #suggestion}, but only among the candidates that a slip of the hand could have made into what was
     * typed.
     */
    public static String nearSuggestion(String typed, Collection<String> candidates) {
        return suggestion(
                typed,
                candidates.stream()
                        .filter(candidate ->
                                unlikeness(fold(typed), fold(candidate)) <= Math.max(2, typed.length() / 3))
                        .toList());
    }

    private static double unlikeness(String typed, String candidate) {
        int edits = editDistance(typed, candidate);
        // The start of a long name is a better match than a short name that needs fewer edits.
        return typed.length() > 2 && candidate.startsWith(typed) ? edits / (edits + 1.0) : edits;
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int substitution = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
