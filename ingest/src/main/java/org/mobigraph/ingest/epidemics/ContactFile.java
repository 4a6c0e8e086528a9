package org.mobigraph.ingest.epidemics;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.internal.text.Words;

/** A square matrix of contacts by age, with or without labels above it and beside it. */
public final class ContactFile {
    private static final int MOST_GROUPS = 120;

    private ContactFile() {}

    public static ContactMatrix read(Path path, String setting, ReadOptions options, Consumer<String> warnings) {
        Notes notes = new Notes();
        TableFile file = TableFile.of(Sources.single(path), options, notes);
        Reading reading = file.readings().get(0);
        List<Row> rows = all(file, reading);
        int titles = rows.size() == 1
                ? 0
                : (int) rows.stream().takeWhile(row -> row.width() < 2).count();
        List<Row> table = rows.subList(titles, rows.size());
        if (table.isEmpty()) {
            throw file.source().problem("there is no matrix in it.");
        }
        int width = table.get(table.size() - 1).width();
        boolean beside = width > 1
                && (table.stream().skip(1).anyMatch(row -> !NumberText.hasShape(row.cell(0)))
                        || table.get(0).cell(0).isEmpty()
                        || table.get(0).width() < width
                        || counts(table, 0)
                        || counts(table, 1)
                        || (table.size() == width
                                && !NumberText.hasShape(table.get(0).cell(0))));
        int size = width - (beside ? 1 : 0);
        int above = table.size() - size;
        if (above < 0 || above > 1) {
            throw file.source()
                    .problem("contacts come as a square matrix, but this has " + Words.count(table.size(), "row")
                            + " and " + Words.count(width, "column") + ".");
        }
        List<List<Double>> contacts = new ArrayList<>();
        try (Sheet sheet = Sheet.grid(file, reading, titles + above, width)) {
            NumberColumn numbers = sheet.numbers(
                    "number of contacts", IntStream.range(width - size, width).toArray());
            while (sheet.next()) {
                contacts.add(IntStream.range(width - size, width)
                        .mapToObj(numbers::notNegativeAt)
                        .toList());
            }
        }
        List<AgeBand> columns = bands(
                file,
                above == 0
                        ? List.of()
                        : table.get(0)
                                .cells()
                                .subList(
                                        Math.max(0, table.get(0).width() - size),
                                        table.get(0).width()));
        List<AgeBand> own = bands(
                file,
                beside ? table.stream().skip(above).map(row -> row.cell(0)).toList() : List.of());
        if (!own.isEmpty() && !columns.isEmpty() && !own.equals(columns)) {
            throw file.source().problem("its rows and its columns are not the same age groups in the same order.");
        }
        notes.list().forEach(warnings);
        return new ContactMatrix(setting, own.isEmpty() ? columns : own, contacts);
    }

    private static List<Row> all(TableFile file, Reading reading) {
        List<Row> all = new ArrayList<>();
        try (Rows rows = reading.opener().open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
                if (all.size() > MOST_GROUPS) {
                    throw file.source().problem("a matrix of contacts has at most 100 age groups.");
                }
            }
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
        return all;
    }

    /** Whether the first column numbers the rows, as pandas and R do. */
    private static boolean counts(List<Row> table, int first) {
        return table.size() > 2
                && IntStream.range(0, table.size())
                        .allMatch(row -> table.get(row).cell(0).equals(String.valueOf(first + row)));
    }

    /** Bare numbers are the groups' first ages, unless they only count the groups. Labels such as V1 say nothing. */
    private static List<AgeBand> bands(TableFile file, List<String> labels) {
        List<AgeBand> bands =
                labels.stream().flatMap(label -> AgeBand.parse(label).stream()).toList();
        // Without them, the rows would be taken for whatever bands the table of ages has.
        Optional<String> unknown =
                labels.stream().filter(label -> AgeBand.parse(label).isEmpty()).findFirst();
        if (unknown.isPresent()
                && (!bands.isEmpty() || labels.stream().anyMatch(label -> label.matches(".*\\d\\D+\\d.*")))) {
            throw file.source()
                    .problem("the label " + Cells.quoted(unknown.get())
                            + " is no band of ages. Write it as 0-19, [0,20) or 65+.");
        }
        if (bands.size() < labels.size() || bands.stream().anyMatch(band -> band.first() != band.last())) {
            return bands.size() < labels.size() ? List.of() : bands;
        }
        boolean starts = bands.size() > 1
                && bands.get(0).first() == 0
                && bands.get(bands.size() - 1).first() >= bands.size()
                && IntStream.range(1, bands.size())
                        .allMatch(
                                at -> bands.get(at).first() > bands.get(at - 1).first());
        return IntStream.range(0, starts ? bands.size() : 0)
                .mapToObj(at -> new AgeBand(
                        bands.get(at).first(),
                        at + 1 < bands.size() ? bands.get(at + 1).first() - 1 : AgeBand.OPEN))
                .toList();
    }
}
