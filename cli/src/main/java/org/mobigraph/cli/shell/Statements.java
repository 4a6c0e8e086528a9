package org.mobigraph.cli.shell;

import java.util.ArrayList;
import java.util.List;

/** Splits typed Cypher at the semicolons that are outside strings, names and comments. */
public final class Statements {
    private Statements() {}

    /** The finished statements; {@code rest} is what follows the last semicolon, and blank if that is only comments. */
    public record Split(List<String> finished, String rest) {}

    public static Split split(String text) {
        List<String> finished = new ArrayList<>();
        int start = 0;
        boolean hasCode = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                boolean line = text.startsWith("//", at);
                int end = text.indexOf(line ? "\n" : "*/", at + 2);
                hasCode |= end < 0 && !line;
                at = end < 0 ? text.length() : end + (line ? 0 : 1);
            } else if (c == ';') {
                if (hasCode) {
                    finished.add(text.substring(start, at).strip());
                }
                start = at + 1;
                hasCode = false;
            } else {
                hasCode |= !Character.isWhitespace(c);
                at = c == '\'' || c == '"' || c == '`' ? closingQuote(text, at) : at;
            }
        }
        return new Split(finished, hasCode ? text.substring(start) : "");
    }

    private static int closingQuote(String text, int opening) {
        char quote = text.charAt(opening);
        int at = opening + 1;
        while (at < text.length() && text.charAt(at) != quote) {
            at += text.charAt(at) == '\\' && quote != '`' ? 2 : 1;
        }
        return at;
    }
}
