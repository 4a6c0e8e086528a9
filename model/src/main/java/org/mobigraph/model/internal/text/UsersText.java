package org.mobigraph.model.internal.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.Region;

/**
 * The names in a run that look as if they held an option's key, such as a region called "Hill ‹db›". They are shown as
 * they are, and so is anything in single quotes, by which messages cite what they were given.
 */
public final class UsersText {
    private static final Pattern CITED = Pattern.compile("(?<![\\p{L}\\p{N}])'[^'\\n]*+'(?![\\p{L}\\p{N}])");

    private final Set<String> texts = ConcurrentHashMap.newKeySet();

    /** A text, or those within lists and maps. Anything else is passed over. */
    public void add(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            add(map.keySet());
            add(map.values());
        } else if (value instanceof Collection<?> items) {
            items.forEach(this::add);
        } else if (value instanceof Region region) {
            add(Arrays.asList(region.id(), region.name(), region.group()));
        } else if ((value instanceof String || value instanceof Path)
                && value.toString().indexOf('‹') >= 0) {
            texts.add(value.toString());
        }
    }

    /** As {@link OptionKeys#respell}, outside the users' own text. */
    public String respell(String message, OptionKeys.Speller speller) {
        if (message.indexOf('‹') < 0) {
            return message;
        }
        BitSet own = new BitSet();
        CITED.matcher(message).results().forEach(cited -> own.set(cited.start(), cited.end()));
        for (String text : texts) {
            for (int at = message.indexOf(text); at >= 0; at = message.indexOf(text, at + 1)) {
                own.set(at, at + text.length());
            }
        }
        StringBuilder spelled = new StringBuilder();
        for (int at = 0; at < message.length(); ) {
            int start = own.nextSetBit(at) < 0 ? message.length() : own.nextSetBit(at);
            int end = own.nextClearBit(start);
            spelled.append(OptionKeys.respell(message.substring(at, start), speller))
                    .append(message, start, end);
            at = end;
        }
        return spelled.toString();
    }

    /** With every key as the command line's flag. */
    public String asFlags(String message) {
        return respell(message, OptionKeys::flag);
    }
}
