package org.mobigraph.model.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the libraries' messages name an option: by its key in camel case, as Java has it, perhaps with a value, between
 * angle quotes, as in ‹minKm› or ‹selfFlows exclude›. Each front end spells those its own way.
 */
public final class OptionKeys {
    private OptionKeys() {}

    /** Spells a key, and its value if it has one. */
    public interface Speller {
        String spell(String key, @Nullable String value);
    }

    public static String respell(String message, Speller speller) {
        if (message.indexOf('‹') < 0) {
            return message;
        }
        return Pattern.compile("‹([a-z][A-Za-z0-9]*)(?: (\\w+))?›")
                .matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(speller.spell(found.group(1), found.group(2))));
    }

    public static String flag(String key, @Nullable String value) {
        return "--" + joined(key, '-') + (value == null ? "" : " " + value);
    }

    /** "minKm" as "min-km" or "min_km". */
    public static String joined(String key, char joint) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < key.length(); i++) {
            char letter = key.charAt(i);
            (Character.isUpperCase(letter) ? words.append(joint) : words).append(Character.toLowerCase(letter));
        }
        return words.toString();
    }

    /** "fit-trips" as "fitTrips". */
    public static String camelCase(String name) {
        StringBuilder key = new StringBuilder();
        for (String word : name.split("-", -1)) {
            key.append(key.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return key.toString();
    }
}
