package org.mobigraph.model.internal.text;

/** Ways out that many messages share. */
public final class Advice {
    private Advice() {}

    public static String addToRegions(String what) {
        return "Add " + what + " with 'mobigraph import regions NAME FILE'.";
    }
}
