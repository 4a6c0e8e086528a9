package org.mobigraph.ingest.internal.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.header.Repeats;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.text.Spelling;

/** Hands one table's counts to a series, and decides what it means that rows repeat a region and a day. */
final class CaseRows {
    /** Columns that divide a region, so that the totals of their values add up. */
    private static final Pattern PARTS = Pattern.compile(
            ".*(age|alter|eta$|sex|gender|geschlecht|county|admin|provinc|state|district|kreis|city|municipal"
                    + "|comune|borough|fips|subregion|zip|postcode).*|uid|combinedkey");

    private final Sheet sheet;
    private final CaseSeries series;
    private final Repeats repeats;
    private final boolean published;
    private final List<Integer> partColumns;
    private final String division;
    /** For each region and column, the first value that was met. */
    private final Map<List<Integer>, String> firstParts = new HashMap<>();

    /** {@code free} are the columns that hold neither the region, a date nor the count. */
    CaseRows(Sheet sheet, List<Integer> free, CaseSeries series, Repeats repeats, boolean published) {
        this.sheet = sheet;
        this.series = series;
        this.repeats = repeats;
        this.published = published;
        partColumns = !series.isCumulative()
                ? List.of()
                : free.stream()
                        .filter(column -> {
                            String name = Spelling.fold(sheet.name(column));
                            // Protezione Civile has changed the names beside its codes over time.
                            return PARTS.matcher(name).matches()
                                    && !name.matches(".*(average|percentage|coverage|denominazione|sigla).*");
                        })
                        .sorted(Comparator.comparing(column -> Spelling.fold(sheet.name(column))))
                        .toList();
        division = partColumns.stream().map(sheet::name).map(Spelling::fold).collect(Collectors.joining(" "));
    }

    /** The current row's part of its region; empty for new cases. */
    List<String> part(int region) {
        List<String> names = new ArrayList<>(partColumns.size());
        for (int column : partColumns) {
            String name = sheet.text(column);
            String first = firstParts.computeIfAbsent(List.of(region, column), key -> name);
            if (!published
                    && !first.equals(name)
                    && Stream.of(first, name).anyMatch(each -> each.isEmpty() || Repeats.isWhole(each))) {
                throw sheet.problem("in " + sheet.describe(column) + ", this region has rows for " + Cells.quoted(first)
                        + " and for " + Cells.quoted(name)
                        + ". One seems to be the total, so their sum would count twice. Pick rows with ‹where› "
                        + sheet.name(column) + "=VALUE.");
            }
            names.add(name.endsWith(".0") ? name.substring(0, name.length() - 2) : name);
        }
        return names;
    }

    /** Once for each row, with {@code when} the same for rows that may repeat each other. */
    void watch(int region, List<String> part, Object when, int countColumn) {
        if (!published) {
            repeats.watch(sheet, region, part, when, countColumn);
        }
    }

    /** {@code alias} is the one under which the region stands here, or empty. */
    void add(int region, String alias, List<String> part, DateText.Span day, double count) {
        if (!series.add(region, alias.isEmpty() ? division : division + ":" + alias, part, day, count, sheet)) {
            throw sheet.problem("this region already has another running total for " + day.last()
                    + ", and nothing says that the two are parts of it." + repeats.cause());
        }
    }
}
