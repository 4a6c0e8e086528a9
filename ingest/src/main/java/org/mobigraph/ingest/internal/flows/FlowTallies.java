package org.mobigraph.ingest.internal.flows;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Repeats;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.model.internal.text.Words;

/** Checks and adds each count, and keeps account of the rows that were left out or summed. */
final class FlowTallies {
    private static final double LARGEST_COUNT = 1e15;
    private static final int MOST_YEARS = 100;

    final Tally emptyEnds = new Tally();
    final Tally totals = new Tally();
    final Tally noPlaces = new Tally();
    final Repeats repeats = new Repeats("a pair and a date");
    long rows;
    private final Tally suppressed = new Tally();
    private final Tally unknown = new Tally();

    private final SortedSet<String> years = new TreeSet<>();

    /** Of a row without a date. */
    void sawYear(String year) {
        if (years.size() < MOST_YEARS) {
            years.add(year);
        }
    }

    double count(Sheet sheet, NumberColumn counts, int column) {
        if (Cells.isSuppressed(sheet.text(column))) {
            suppressed.add(sheet::place);
            return 0;
        }
        double count = counts.notNegativeAt(column);
        if (count > LARGEST_COUNT) {
            throw sheet.problem("the count " + Cells.quoted(sheet.text(column)) + " is beyond the limit of 1e15.");
        }
        return count;
    }

    /** Spreads a count over its days; false if an end was skipped. */
    boolean add(List<FlowSpool.Day> days, int origin, int destination, double count, Sheet sheet) {
        if (origin == RegionNumbering.SKIPPED || destination == RegionNumbering.SKIPPED) {
            unknown.add(sheet::place);
            sheet.leaveOut("for places outside the regions or zones");
            return false;
        }
        for (int day = 0; day < days.size(); day++) {
            days.get(day).add(origin, destination, count / days.size());
        }
        return true;
    }

    void report(Notes notes, boolean zoned) {
        if (years.size() > 1) {
            notes.add("The column 'year' has " + Words.some(years)
                    + ", which were added up. To keep one, give ‹where› year=VALUE.");
        }
        suppressed.report(notes, "Counts that are suppressed or empty, taken as 0");
        unknown.report(notes, "Rows left out for places outside the " + (zoned ? "zones" : "regions file"));
        emptyEnds.report(notes, "Rows left out for an empty origin or destination");
        totals.report(notes, "Rows that were taken for sums, and left out");
        noPlaces.report(notes, "Rows left out for a code that stands for no place");
    }
}
