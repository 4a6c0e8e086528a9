package org.mobigraph.cli;

import java.util.regex.Pattern;

/** Text for a command that the user may paste into a shell. */
final class Shells {
    private static final Pattern SAFE = Pattern.compile("[\\w./:=,+-]+");

    private Shells() {}

    static String quote(Object argument) {
        String text = argument.toString();
        return SAFE.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
