package org.mobigraph.ingest.internal.flows;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.text.Spelling;

/**
 * How a publisher lays out its flows, where the usual names would miss or misread them.
 *
 * @param note what the user is told of the counts
 * @param onlyWhere a column and its value for the rows that are trips; empty if all are
 * @param noPlace the codes that stand for no place
 * @param idDigits the length of an id, if all have one; else 0
 */
record Publisher(String note, String columns, String onlyWhere, Predicate<String> noPlace, int idDigits) {
    private static final String UK_INDICATOR = "placeofworkindicator";
    private static final Pattern LODES_WORK = Pattern.compile("w(geocode|bg|tract|county|state)");

    private Publisher(String note, String columns) {
        this(note, columns, "", id -> false, 0);
    }

    /** By the header among a file's first rows. */
    static Optional<Publisher> of(TableFile file) {
        return file.readings().stream()
                .flatMap(reading -> {
                    List<Row> rows = reading.start();
                    return IntStream.range(0, reading.headerCandidates().size())
                            .boxed()
                            .flatMap(index ->
                                    of(rows.get(index), rows.get(Math.min(index + 1, rows.size() - 1))).stream());
                })
                .findFirst();
    }

    private static Optional<Publisher> of(Row header, Row first) {
        List<String> names = header.cells().stream().map(Spelling::fold).toList();
        Optional<String> level = names.stream()
                .map(LODES_WORK::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .findFirst();
        if (level.isPresent() && names.containsAll(List.of("h" + level.get(), "s000"))) {
            return Optional.of(new Publisher(
                    "LEHD LODES, read as jobs from home to work.",
                    "origin=h_" + level.get() + ",destination=w_" + level.get() + ",trips=S000,date=none",
                    "",
                    id -> false,
                    level.get().equals("geocode") ? 15 : 0));
        }
        if (names.contains("ncrisis")) {
            return meta(names, first);
        }
        if (names.containsAll(List.of("origen", "destino", "viajes"))) {
            return Optional.of(new Publisher(
                    "Spain's mobility study (MITMA), summed over the hours and kinds of trip.", "trips=viajes"));
        }
        return ukCensus(names);
    }

    /** Files between tiles also name the area around each tile. */
    private static Optional<Publisher> meta(List<String> names, Row first) {
        String counts = "trips=n_crisis" + (names.contains("datetime") ? ",date=date_time" : "");
        if (names.contains("startquadkey") && !Cells.namesNothing(first.cell(names.indexOf("startquadkey")))) {
            return Optional.of(new Publisher(
                    "Meta's movement between tiles, read as n_crisis summed over each day's windows.",
                    counts + ",origin=start_quadkey,destination=end_quadkey,origin_name=none,destination_name=none"
                            + (names.contains("startpolygonid")
                                    ? ",origin_lat=none,origin_lon=none,destination_lat=none,destination_lon=none"
                                    : "")));
        }
        return Optional.of(new Publisher(
                        "Meta's movement between areas, read as n_crisis summed over each day's windows.", counts))
                .filter(meta -> names.contains("startpolygonid"));
    }

    /** The 2011 census codes work at home, offshore, at no fixed place and abroad as OD0000001 to OD0000004. */
    private static Optional<Publisher> ukCensus(List<String> names) {
        Predicate<String> noPlace =
                id -> id.startsWith("OD000000") || id.equals("888888888") || id.equals("999999999") || id.equals("-8");
        String note = "the UK census, read as people from home to work.";
        int all = indexOf(names, "all(categories.*)?");
        int home = indexOf(names, "areaof(usual)?residence|geocode1");
        int work = indexOf(names, "areaofworkplace|geocode2");
        if (home >= 0 && work >= 0 && all >= 0) {
            return Optional.of(new Publisher(note, numbered(home, work, all), "", noPlace, 0));
        }
        home = indexOf(names, "(.*outputareas|.*localauthorities|regions?)code");
        work = indexOf(names, ".*ofworkplacecode");
        int indicator = indexOf(names, UK_INDICATOR + ".*code");
        if (home < 0 || work < 0 || !names.contains("count")) {
            return Optional.empty();
        }
        return Optional.of(new Publisher(
                note
                        + (indicator < 0
                                ? ""
                                : " Only those with a workplace in the UK count (indicator 3), as the 2021"
                                        + " census lists the others at their home."),
                numbered(home, work, names.indexOf("count")),
                indicator < 0 ? "" : (indicator + 1) + "=3",
                noPlace,
                0));
    }

    private static String numbered(int origin, int destination, int trips) {
        return "origin=" + (origin + 1) + ",destination=" + (destination + 1) + ",trips=" + (trips + 1);
    }

    private static int indexOf(List<String> names, String pattern) {
        return IntStream.range(0, names.size())
                .filter(column -> names.get(column).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** The user's own choices, completed by the publisher's. */
    Columns complete(Columns chosen) {
        Columns both = chosen.orElse(Columns.parse(columns));
        boolean picked = chosen.conditions().stream()
                .anyMatch(condition -> Spelling.fold(condition.column()).startsWith(UK_INDICATOR)
                        || onlyWhere.startsWith(condition.column() + "="));
        return onlyWhere.isEmpty() || picked ? both : both.where(onlyWhere);
    }

    /** With the zero that a spreadsheet took from the blocks of the first states. */
    String restored(String id) {
        return id.length() == idDigits - 1 ? "0" + id : id;
    }
}
