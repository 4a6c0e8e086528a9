package org.mobigraph.ingest.internal.flows;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Words;

/**
 * The text matrices of Visum, which SUMO reads too. After "$O" come lines of origin, destination and trips. After "$V"
 * come the number of zones, their ids, and the values row by row. Before those stand a mode if the letters have M, and
 * a time window and a factor unless they have N. "*" starts a comment, and "$NAMES" the zones' names.
 */
final class VisumMatrix extends LineRows {
    private static final Pattern FORMAT = Pattern.compile("(?i)\\$([OV][MNRY]{0,4})\\s*(;.*)?");
    private static final Pattern NAME = Pattern.compile("(\\S+)\\s+\"?(.*?)\"?");

    private final Notes notes;
    private final Map<String, String> names;
    private final Deque<Part> expected = new ArrayDeque<>(List.of(Part.FORMAT));
    private final List<String> ids = new ArrayList<>();
    private BigDecimal factor = BigDecimal.ONE;
    private int zones;
    private long values;

    private enum Part {
        FORMAT,
        MODE,
        TIME,
        FACTOR,
        PAIRS,
        SIZE,
        IDS,
        VALUES,
        NAMES
    }

    private VisumMatrix(Source source, ReadOptions options, Notes notes, Map<String, String> names) throws IOException {
        super(source, options, notes, "origin", "destination", "trips", "origin_name", "destination_name");
        this.notes = notes;
        this.names = names;
    }

    /** The names stand at the file's end, so a first pass fetches them. */
    static TableFile table(Source source, ReadOptions options, Notes notes) throws IOException {
        Map<String, String> names = new HashMap<>();
        Reading.Opener opener = () -> new VisumMatrix(source, options, notes, names);
        try (Rows rows = opener.open()) {
            Row row = rows.next();
            while (row != null) {
                row = rows.next();
            }
        }
        return TableFile.typed(source, opener, options, notes);
    }

    static boolean startsAs(String start) {
        return start.lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("*"))
                .limit(1)
                .anyMatch(FORMAT.asMatchPredicate());
    }

    @Override
    void take(String content) {
        if (content.startsWith("*") || content.equals("-")) {
            return;
        }
        if (content.equalsIgnoreCase("$NAMES")) {
            finish();
            expected.push(Part.NAMES);
            return;
        }
        List<String> words = List.of(BLANKS.split(content, -1));
        switch (expected.element()) {
            case FORMAT -> start(content);
            case MODE -> expected.pop();
            case TIME -> window(words);
            case FACTOR -> factor(content);
            case PAIRS -> pair(words);
            case NAMES -> {
                Matcher name = NAME.matcher(content);
                if (name.matches()) {
                    names.put(name.group(1), name.group(2));
                }
            }
            default -> words.forEach(this::word);
        }
    }

    private void start(String content) {
        Matcher format = FORMAT.matcher(content);
        if (!format.matches()) {
            throw problem(Cells.quoted(content) + " is neither $O nor $V.");
        }
        String letters = format.group(1).toUpperCase(Locale.ROOT);
        expected.pop();
        expected.addAll(letters.contains("M") ? List.of(Part.MODE) : List.of());
        expected.addAll(letters.contains("N") ? List.of() : List.of(Part.TIME, Part.FACTOR));
        expected.addAll(letters.startsWith("O") ? List.of(Part.PAIRS) : List.of(Part.SIZE, Part.IDS, Part.VALUES));
    }

    private void window(List<String> words) {
        if (words.size() != 2) {
            throw problem("here the form has its two times, as in 0.00 24.00.");
        }
        if (!String.join(" ", words).matches("0+(\\.0*)? (0+|24)(\\.0*)?|- -")) {
            notes.add(source, "only some hours of a day are in it, and nothing was scaled up to a whole day.");
        }
        expected.pop();
    }

    private void factor(String content) {
        factor = BigDecimal.valueOf(number(content, "factor"));
        if (factor.compareTo(BigDecimal.ONE) != 0) {
            notes.add(source, "its values were multiplied by its factor, " + content + ".");
        }
        expected.pop();
    }

    private void pair(List<String> words) {
        if (words.size() != 3) {
            throw problem(
                    Cells.quoted(String.join(" ", words)) + " is not an origin, a destination and a number of trips.");
        }
        flow(words.get(0), words.get(1), words.get(2));
    }

    private void word(String word) {
        if (expected.element() == Part.SIZE) {
            long size = NumberText.plainWhole(word);
            if (size < 1 || size > Limits.REGIONS) {
                throw problem(Cells.quoted(word) + " is not a possible number of zones.");
            }
            zones = (int) size;
            expected.pop();
        } else if (expected.element() == Part.IDS) {
            ids.add(word);
            if (ids.size() == zones) {
                if (new HashSet<>(ids).size() < zones) {
                    throw problem("a zone stands twice among the " + zones + " ids. Are there that many?");
                }
                expected.pop();
            }
        } else if (values == (long) zones * zones) {
            throw problem("there are more values than " + Words.count(zones, "zone") + " have.");
        } else {
            flow(ids.get((int) (values / zones)), ids.get((int) (values % zones)), word);
            values++;
        }
    }

    private void flow(String origin, String destination, String trips) {
        add(
                origin,
                destination,
                BigDecimal.valueOf(number(trips, "number of trips"))
                        .multiply(factor)
                        .stripTrailingZeros()
                        .toPlainString(),
                names.getOrDefault(origin, ""),
                names.getOrDefault(destination, ""));
    }

    @Override
    void finish() {
        Part part = expected.element();
        if (part != Part.PAIRS && part != Part.NAMES && (part != Part.VALUES || values < (long) zones * zones)) {
            throw problem("the matrix ends early"
                    + (part == Part.VALUES ? ", after " + values + " of " + (long) zones * zones + " values." : "."));
        }
    }
}
