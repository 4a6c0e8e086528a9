package org.mobigraph.ingest.internal.cases;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Words;

/** The rows for places outside the data set. The largest are named: New York City, for one, has no county's code. */
final class UnplacedCases {
    private static final int NAMED = 5;

    private final Tally rows = new Tally();
    private final Map<String, Double> casesByPlace = new HashMap<>();

    void add(Sheet sheet, int regionColumn, int[] countColumns, boolean cumulative) {
        String place = sheet.text(regionColumn).isEmpty() ? byOtherCells(sheet) : sheet.text(regionColumn);
        sheet.leaveOut("for places outside the data set");
        rows.add(() -> Cells.quoted(place) + " in " + sheet.place());
        double cases = Arrays.stream(countColumns)
                .mapToDouble(column -> Math.max(0, NumberText.plainWhole(sheet.text(column))))
                .sum();
        if (cases > 0 && casesByPlace.size() < Limits.REGIONS) {
            casesByPlace.merge(place, cases, cumulative ? Math::max : Double::sum);
        }
    }

    private static String byOtherCells(Sheet sheet) {
        return sheet.columns().stream()
                .limit(10)
                .map(sheet::text)
                .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
                .limit(2)
                .collect(Collectors.joining(", "));
    }

    /** The labels of the places with cases. */
    Set<String> labels() {
        return casesByPlace.keySet();
    }

    void report(Notes notes) {
        rows.report(notes, "Rows left out for places outside the data set");
        if (!casesByPlace.isEmpty()) {
            notes.add("Of the places left out, these have most cases: "
                    + casesByPlace.entrySet().stream()
                            .sorted(Map.Entry.<String, Double>comparingByValue()
                                    .reversed()
                                    .thenComparing(Map.Entry::getKey))
                            .limit(NAMED)
                            .map(place ->
                                    Cells.quoted(place.getKey()) + " (" + Words.rounded(place.getValue(), 15) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }
}
