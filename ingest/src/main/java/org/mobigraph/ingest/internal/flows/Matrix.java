package org.mobigraph.ingest.internal.flows;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** A table with a row for each origin and a column for each destination. Without ids around it, it must be square. */
public final class Matrix {
    private static final double ROUNDING = 1e-6;
    private static final Pattern ENDS =
            Pattern.compile("(destination|destino|exit|alighting|arrival)s?(id|zones?|stations?|stops?)?|to|ziel|nach"
                    + "|tofrom|destinationorigin");
    private final TableFile file;
    private final Reading reading;
    private final int rowsAbove;
    /** The ids above the columns; empty if there are none. */
    private final List<String> ids;

    private final int size;
    private boolean turned;
    private Set<String> margins = Set.of();

    /** Receives the cells, with their regions' numbers; the sheet stands on their row. */
    public interface Visitor {
        void cell(int from, int to, Sheet sheet, NumberColumn numbers, int column);
    }

    private Matrix(TableFile file, Reading reading, int rowsAbove, List<String> ids, int size) {
        this.file = file;
        this.reading = reading;
        this.rowsAbove = rowsAbove;
        this.ids = ids;
        this.size = size;
    }

    public static Optional<Matrix> find(TableFile file) {
        return file.readings().stream()
                .flatMap(reading -> find(file, reading).stream())
                .findFirst();
    }

    private static Optional<Matrix> find(TableFile file, Reading reading) {
        int titles =
                (int) reading.start().stream().takeWhile(row -> row.width() < 2).count();
        int candidates = Math.max(titles + 1, reading.headerCandidates().size());
        // Ids that are numbers make a header look like data, and a title above it like the header.
        return IntStream.rangeClosed(titles, candidates)
                .boxed()
                .flatMap(top ->
                        find(file, reading, top).filter(found -> top < candidates || found.repeatsItsIds()).stream())
                .findFirst();
    }

    private static Optional<Matrix> find(TableFile file, Reading reading, int top) {
        List<Row> rows = reading.start();
        if (rows.size() < top + 2
                || rows.get(top).width() < 2
                || rows.get(top).width() + 1 < rows.get(top + 1).width()) {
            return Optional.empty();
        }
        Row first = rows.get(top);
        Row second = rows.get(top + 1);
        List<String> names = first.cells().subList(0, first.width());
        boolean cornerless = second.width() == first.width() + 1;
        List<String> ids = cornerless ? names : names.subList(1, names.size());
        IdMatcher matcher = new IdMatcher(ids);
        List<Row> below = rows.subList(top + 1, rows.size());
        boolean labelled = (cornerless || !NumberText.hasShape(first.cell(0)))
                && (below.stream().anyMatch(row -> !matcher.candidates(row.cell(0))
                                .isEmpty())
                        || (first.cell(0).isEmpty()
                                && below.stream()
                                        .noneMatch(row ->
                                                NumberText.hasShape(row.cell(0)) || DateText.hasShape(row.cell(0)))
                                && ids.stream().noneMatch(DateText::hasShape)))
                && second.cells().stream()
                        .skip(1)
                        .allMatch(cell -> NumberText.hasShape(cell)
                                || Cells.isSuppressed(cell)
                                || !matcher.candidates(second.cell(0)).isEmpty())
                && (ids.stream().distinct().count() == ids.size()
                        || ids.stream().noneMatch(id -> id.isEmpty() || NumberText.hasShape(id))
                        || first.cell(0).isEmpty());
        if (labelled) {
            return Optional.of(new Matrix(file, reading, top + 1, ids, ids.size()));
        }
        boolean bare = names.stream().allMatch(NumberText::hasShape) && rows.size() - top <= names.size();
        return bare ? Optional.of(new Matrix(file, reading, top, List.of(), names.size())) : Optional.empty();
    }

    /**
     * Whether the first rows have the columns' ids in their order, which a list without a header would only by chance.
     */
    public boolean repeatsItsIds() {
        List<String> labels = reading.start().stream()
                .skip(rowsAbove)
                .filter(row -> row.width() > 1)
                .map(row -> row.cell(0))
                .toList();
        return labels.size() > 1 && labels.equals(ids.subList(0, Math.min(ids.size(), labels.size())));
    }

    /** Whether the word above the rows' ids says that they are where the trips end. */
    public boolean hasDestinationsInRows() {
        return !ids.isEmpty()
                && reading.start().subList(0, rowsAbove).stream()
                        .filter(row -> row.width() > 1 && !ids.contains(row.cell(0)))
                        .map(row -> Spelling.fold(row.cell(0)))
                        .anyMatch(ENDS.asMatchPredicate());
    }

    /** For a matrix without ids: those of the regions file in its order, else 1, 2, 3... */
    private List<String> idsFrom(List<String> listed) {
        if (listed.isEmpty()) {
            file.notes()
                    .add(
                            file.source(),
                            "a matrix without ids, so its regions are numbered from 1. Name them with ‹regions›.");
            return IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList();
        }
        if (listed.size() != size) {
            throw file.source()
                    .problem("this matrix has no ids and " + size + " columns, but the regions file has "
                            + Words.count(listed.size(), "region")
                            + ". Its rows must be those regions, in their order.");
        }
        file.notes()
                .add(file.source(), "a matrix without ids, so its rows were taken in the order of the regions file.");
        return listed;
    }

    /** Leaves out the rows and columns with these ids. */
    public void takeForSums(Set<String> labels) {
        margins = labels;
    }

    /** Takes the columns for the origins. */
    public void turn() {
        turned = true;
    }

    /** {@code numbering} gives an id its region's number. Sums in the margins are left out. */
    public void forEachCell(
            String what, List<String> listed, ToIntBiFunction<String, Sheet> numbering, Visitor visitor) {
        int firstColumn = ids.isEmpty() ? 0 : 1;
        List<String> columnIds = ids.isEmpty() ? idsFrom(listed) : ids;
        Set<String> sums = ids.stream()
                .filter(id -> margins.contains(id) || (!listed.contains(id) && Cells.isTotal(id)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        refuseRepeats(columnIds);
        IdMatcher matcher = new IdMatcher(columnIds);
        Set<String> rowIds = new HashSet<>();
        double[] columnSums = new double[ids.size()];
        try (Sheet sheet = Sheet.grid(file, reading, rowsAbove, firstColumn + size)) {
            if (lastColumnSumsOthers()) {
                sums.add(ids.get(size - 1));
            }
            int[] columns = IntStream.range(0, size)
                    .filter(column -> !sums.contains(columnIds.get(column)))
                    .toArray();
            int[] regions = Arrays.stream(columns)
                    .map(column -> numbering.applyAsInt(columnIds.get(column), sheet))
                    .toArray();
            NumberColumn numbers = sheet.numbers(
                    what, IntStream.range(firstColumn, firstColumn + size).toArray());
            while (sheet.next()) {
                if (ids.isEmpty() && rowIds.size() == size) {
                    throw sheet.problem(
                            "the file looks like a square matrix, but has more rows than its " + size + " columns.");
                }
                String label = ids.isEmpty() ? columnIds.get(rowIds.size()) : sheet.label(0, "row's id");
                boolean isSum = sums.contains(label)
                        || margins.contains(label)
                        || (!listed.contains(label) && Cells.isTotal(label));
                if (isSum || (rowIds.size() > 1 && matcher.candidates(label).isEmpty() && holds(sheet, columnSums))) {
                    sums.add(label);
                    sheet.leaveOut("of totals");
                    continue;
                }
                String id = matcher.candidates(label).size() == 1
                        ? matcher.candidates(label).get(0)
                        : label;
                if (!rowIds.add(id)) {
                    throw sheet.problem(twice(id, "rows"));
                }
                int from = numbering.applyAsInt(id, sheet);
                Arrays.setAll(columnSums, column -> columnSums[column] + valueOf(sheet.text(firstColumn + column)));
                for (int at = 0; at < columns.length; at++) {
                    visitor.cell(
                            turned ? regions[at] : from,
                            turned ? from : regions[at],
                            sheet,
                            numbers,
                            firstColumn + columns[at]);
                }
            }
            report(sums, rowIds, Arrays.stream(columns).mapToObj(columnIds::get).collect(Collectors.toSet()));
        }
    }

    private static boolean holds(Sheet sheet, double[] sums) {
        return IntStream.range(0, sums.length)
                .allMatch(column -> Math.abs(valueOf(sheet.text(1 + column)) - sums[column]) < ROUNDING);
    }

    /** Enough to tell a sum: NaN, which equals nothing, for what is no plain number. */
    private static double valueOf(String cell) {
        return cell.isEmpty()
                ? 0
                : NumberText.plainWhole(cell) >= 0
                        ? (double) NumberText.plainWhole(cell)
                        : NumberText.parse(cell, ReadOptions.DecimalMark.POINT);
    }

    private void refuseRepeats(List<String> columnIds) {
        Set<String> seen = new HashSet<>();
        for (String id : columnIds) {
            if (id.isEmpty()) {
                throw file.source().problem("the file looks like a matrix, but a column has no id.");
            }
            if (!seen.add(id)) {
                throw file.source().problem(reading.start().get(rowsAbove - 1).line(), twice(id, "columns"));
            }
        }
    }

    private static String twice(String id, String where) {
        return Cells.quoted(id) + " stands twice among the matrix's " + where + ". Give each region an id of its own.";
    }

    /** A margin of sums under any name, by the first rows. */
    private boolean lastColumnSumsOthers() {
        List<Row> rows = reading.start().subList(rowsAbove, reading.start().size());
        return ids.size() > 2
                && rows.stream()
                                .filter(row -> IntStream.range(1, size)
                                                .filter(column -> valueOf(row.cell(column)) > 0)
                                                .count()
                                        > 1)
                                .count()
                        > 2
                && rows.stream()
                        .allMatch(row -> Math.abs(IntStream.range(1, size)
                                                .mapToDouble(column -> valueOf(row.cell(column)))
                                                .sum()
                                        - valueOf(row.cell(size)))
                                < ROUNDING);
    }

    private void report(Set<String> sums, Set<String> rowIds, Set<String> columnIds) {
        String shape = Words.count(rowIds.size(), "row") + " and " + Words.count(columnIds.size(), "column");
        if (ids.isEmpty() && rowIds.size() < size) {
            throw file.source()
                    .problem("the file looks like a square matrix, but has " + shape
                            + ". If it is a list of flows, give ‹columns›.");
        }
        if (!sums.isEmpty()) {
            file.notes()
                    .add(
                            file.source(),
                            "the matrix's "
                                    + Words.all(sums.stream().map(Cells::quoted).toList())
                                    + " was taken for sums, and left out.");
        }
        List<String> oneSided = Stream.concat(rowIds.stream(), columnIds.stream())
                .filter(id -> rowIds.contains(id) != columnIds.contains(id))
                .sorted()
                .toList();
        if (!oneSided.isEmpty()) {
            file.notes()
                    .add(
                            file.source(),
                            "the matrix has " + shape + ". Only on one side: " + Words.some(oneSided) + ".");
        }
        file.notes()
                .explain(
                        "matrix",
                        () -> List.of(file.source().fileName() + ": a matrix of " + shape + ", from the "
                                + (turned ? "column's region to the row's." : "row's region to the column's.")));
    }
}
