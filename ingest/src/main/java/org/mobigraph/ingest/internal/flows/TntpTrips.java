package org.mobigraph.ingest.internal.flows;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Words;

/** A trip table of the Transportation Networks collection: tags, then "Origin 1" above "2 : 20.0;" for each zone. */
final class TntpTrips extends LineRows {
    private static final Pattern TAG = Pattern.compile("<([^>]*)>\\s*(.*)");
    private static final Pattern ORIGIN = Pattern.compile("(?i)Origin\\s++([^\\s:;]++)\\s*+(.*)");
    private static final Pattern ENTRY = Pattern.compile("\\G[\\s;]*+([^\\s:;]++)\\s*+:\\s*+([^\\s:;]++)[\\s;]*+");

    /** The stated total is often rounded, or was summed before the entries were. */
    private static final double ROUNDING = 0.001;

    private final Notes notes;
    private final Set<String> origins;
    private String origin = "";
    private double stated = Double.NaN;
    private double sum;

    /** It adds each zone to {@code origins}, also one without trips. */
    TntpTrips(Source source, ReadOptions options, Notes notes, Set<String> origins) throws IOException {
        super(source, options, notes, "origin", "destination", "trips");
        this.notes = notes;
        this.origins = origins;
    }

    static boolean startsAs(String start) {
        return Pattern.compile("(~[^\n]*\n\\s*)*<(NUMBER OF ZONES|TOTAL OD FLOW)>")
                        .matcher(start)
                        .lookingAt()
                && !start.contains("<NUMBER OF LINKS>");
    }

    @Override
    void take(String content) {
        Matcher form = TAG.matcher(content);
        if (form.matches()) {
            stated = form.group(1).equals("TOTAL OD FLOW")
                    ? NumberText.parse(form.group(2), ReadOptions.DecimalMark.POINT)
                    : stated;
            return;
        }
        String entries = content.contains("~")
                ? content.substring(0, content.indexOf('~')).strip()
                : content;
        if (form.usePattern(ORIGIN).reset(entries).matches()) {
            origin = form.group(1);
            origins.add(origin);
            entries = form.group(2);
        }
        int end = 0;
        for (form.usePattern(ENTRY).reset(entries); !origin.isEmpty() && form.find(); end = form.end()) {
            sum += number(form.group(2), "number of trips");
            add(origin, form.group(1), form.group(2));
        }
        if (end < entries.length()) {
            throw problem(Cells.quoted(entries.substring(end))
                    + " is not as TNTP has it, with 'Origin 1' above '2 : 20.0;'.");
        }
    }

    @Override
    void finish() {
        if (Math.abs(sum - stated) > Math.max(1, ROUNDING * stated)) {
            notes.add(
                    source,
                    "it states a total of " + Words.rounded(stated, 9) + " trips, but its entries add up to "
                            + Words.rounded(sum, 9) + ". Is it whole?");
        }
    }
}
