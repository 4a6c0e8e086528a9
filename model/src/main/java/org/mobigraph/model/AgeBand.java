package org.mobigraph.model;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole years of age from a first to a last, both included. An open band, such as 65+, ends at {@link #OPEN}. */
public record AgeBand(int first, int last) implements Serializable {
    public static final int OPEN = 999;
    public static final AgeBand ALL = new AgeBand(0, OPEN);

    /** The words for years and ages in several languages, which say nothing of the band. */
    private static final Pattern WORDS = Pattern.compile(
            "years?(old|ofage)?|yrs?|jahren?|jährige|años|anos|anni|anno|año|ans?$|ans(?=[eo])|jaar|år|lat$"
                    + "|歳|세|^age[ds]?_?|^(de|von|da)(?=\\d)|^y(?=[\\d_])");

    private static final Pattern CLOSED =
            Pattern.compile("\\[?(\\d{1,3})(?:(?:-|–|—|to|_|bis|a|à|~|～|\\.\\.|,(?=\\d+]))(\\d{1,3}))?]?");
    private static final Pattern HALF_OPEN = Pattern.compile(
            "\\[?(\\d{1,3})(?:,(?=\\d+\\))|bisunter|-<|tounder|tot)(\\d{1,3})\\)?|(?:<|under|unter|lessthan"
                    + "|_?lt)(\\d{1,3})");
    private static final Pattern UPWARDS =
            Pattern.compile("\\[?(\\d{1,3})_?(?:\\+|plus|-|[-,]inf[)\\]]?|以上|(?:and|or|&|und|y|e|et|ou|o|og|och|en"
                    + "|of)(?:over|more|older|above|up|mehr|älter|más|mas|mais|più|oltre|plus|derover|äldre"
                    + "|ouder))|(?:>=|≥|_?ge)(\\d{1,3})");

    public AgeBand {
        if (first < 0 || last < first || last > OPEN) {
            throw new IllegalArgumentException("Not a band of ages: " + first + " to " + last);
        }
    }

    /**
     * Reads 7, 0-19, 0 to 4 years, under 5, [0,5), 65+, [65,Inf), their like in other languages, and Eurostat's Y5-9
     * and Y_GE85.
     */
    public static Optional<AgeBand> parse(String text) {
        String bare = WORDS.matcher(text.toLowerCase(Locale.ROOT).replaceAll("\\s", ""))
                .replaceAll("");
        // As numpy.savetxt writes a whole number.
        if (bare.matches("\\d{1,3}\\.\\d{0,30}(e\\+0[012])?") && Double.parseDouble(bare) % 1 == 0) {
            bare = String.valueOf((long) Double.parseDouble(bare));
        }
        Matcher closed = CLOSED.matcher(bare);
        if (closed.matches()) {
            return between(number(closed, 1, 1), number(closed, 2, 1));
        }
        Matcher halfOpen = HALF_OPEN.matcher(bare);
        if (halfOpen.matches()) {
            return between(halfOpen.group(1) == null ? 0 : number(halfOpen, 1, 1), number(halfOpen, 2, 3) - 1);
        }
        Matcher upwards = UPWARDS.matcher(bare);
        return upwards.matches() ? between(number(upwards, 1, 2), OPEN) : Optional.empty();
    }

    private static int number(Matcher match, int group, int otherwise) {
        return Integer.parseInt(match.group(match.group(group) != null ? group : otherwise));
    }

    private static Optional<AgeBand> between(int first, int last) {
        return first <= last ? Optional.of(new AgeBand(first, last)) : Optional.empty();
    }

    public boolean holds(AgeBand other) {
        return first <= other.first && other.last <= last;
    }

    @Override
    public String toString() {
        return last == OPEN ? first + "+" : first == last ? Integer.toString(first) : first + "-" + last;
    }
}
