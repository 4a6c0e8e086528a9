package org.mobigraph.ingest.internal.cases;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.model.internal.text.Spelling;

/** The layouts of cases that say by themselves which columns count, and whether those are running totals. */
enum CasePublisher {
    JOHNS_HOPKINS_SERIES("Johns Hopkins' time series", "provincestate countryregion lat", "", true),
    /** The day is in the file's name. The column of times says when a row last changed. */
    JOHNS_HOPKINS_DAILY(
            "Johns Hopkins' daily report", "provincestate lastupdate confirmed", "cases=Confirmed,date=none", true),
    NEW_YORK_TIMES("the New York Times' counts", "date state fips cases deaths", "cases=cases", true),
    PROTEZIONE_CIVILE(
            "Protezione Civile's counts", "data codiceregione totalecasi", "cases=totale_casi,date=data", true),
    RKI(
            "the RKI's cases by the day of their report",
            "idlandkreis meldedatum anzahlfall",
            "region=IdLandkreis,date=Meldedatum,cases=AnzahlFall",
            false);

    /** The RKI reports Berlin by its twelve districts. */
    private static final Pattern BERLIN = Pattern.compile("110(0[1-9]|1[0-2])");

    final String title;
    final boolean cumulative;
    private final String marks;
    private final String columns;

    CasePublisher(String title, String marks, String columns, boolean cumulative) {
        this.title = title;
        this.marks = marks;
        this.columns = columns;
        this.cumulative = cumulative;
    }

    static Optional<CasePublisher> of(TableFile file) {
        return file.readings().stream()
                .flatMap(reading -> reading.headerCandidates().stream())
                .map(row -> row.cells().stream().map(Spelling::fold).toList())
                .flatMap(names -> Stream.of(
                                JOHNS_HOPKINS_DAILY, JOHNS_HOPKINS_SERIES, NEW_YORK_TIMES, PROTEZIONE_CIVILE, RKI)
                        .filter(publisher -> publisher.fits(names)))
                .findFirst();
    }

    private boolean fits(List<String> names) {
        // Others use the Times' usual names for new cases too, beside further columns.
        return names.containsAll(List.of(marks.split(" ")))
                && (this != NEW_YORK_TIMES
                        || names.stream()
                                .allMatch(name ->
                                        name.matches("|date|county|state|fips|((confirmed|probable)?(cases|deaths))")));
    }

    Columns complete(Columns chosen) {
        return columns.isEmpty() ? chosen : chosen.orElse(Columns.parse(columns));
    }

    /** The id of a larger region that a place is part of; else its own. */
    String wholeOf(String id) {
        return this == RKI && BERLIN.matcher(id).matches() ? "11000" : id;
    }

    /** The column in which −1 marks a case that was withdrawn since the day before; −1 if there is none. */
    int withdrawnColumn(Sheet sheet) {
        return this == RKI ? sheet.find("NeuerFall") : -1;
    }
}
