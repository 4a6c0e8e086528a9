package org.mobigraph.cli.output;

import java.util.regex.Pattern;

/** Text for a command that the user may paste into a shell. */
public final class Shells {
    private static final Pattern SAFE = Pattern.compile("[\\w./:=,+-]+");

    private Shells() {}

    public static String quote(Object argument) {
        String text = argument.toString();
        return SAFE.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
