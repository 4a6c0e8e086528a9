package org.mobigraph.ingest.internal.header;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.dates.DateColumn;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/** A cursor over a table's rows of data, with its cells by role. Every problem names the file and the line. */
public final class Sheet implements AutoCloseable {
    /** The position of the first joined column. */
    private static final int JOINED = 2 * ColumnNames.PARTITIONS;

    private static final Pattern FOOTNOTE =
            Pattern.compile("(?is)(sources?|notes?|quelle|fonte|fuente)\\b.*|[*\u00a9#].*");

    private static final String FOOTNOTES = "of footnotes";

    private final TableFile file;
    private final Reading reading;
    private final Header header;
    private final Rows rows;
    private final List<Columns.Condition> conditions;
    private final List<String> partitionValues;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<JoinedColumn> joined = new ArrayList<>();
    private final RowFilter filter;
    private final BlockLabels blocks;
    private final LineCounter lines = new LineCounter();

    /** Whether this pass is the one that accounts for the lines, and has yet to end. */
    private boolean accounts = true;

    private Row row = new Row(0, List.of());

    private Sheet(TableFile file, Reading reading, Header header, List<Columns.Condition> conditions) {
        this.file = file;
        this.reading = reading;
        this.header = header;
        this.conditions = conditions;
        partitionValues = List.copyOf(file.source().partitions().values());
        for (Role role : header.roles().found()) {
            List<Integer> parts = header.roles().of(role);
            positions.put(role.name(), parts.size() == 1 ? parts.get(0) : JOINED + joined.size());
            if (parts.size() > 1) {
                joined.add(new JoinedColumn(this, role, parts));
            }
        }
        filter = new RowFilter(this, conditions);
        // Without a column of numbers, the rows are single records, and an empty cell is an unknown one.
        blocks = new BlockLabels(
                header.roles().found().stream().anyMatch(Role::mayCount) ? sample() : List.of(), header.width());
        if (blocks.columns() > 0) {
            file.notes()
                    .add(
                            file.source(),
                            "empty cells in column " + describe(0) + " were taken to repeat the label above them.");
        }
        try {
            rows = reading.opener().open();
            for (int skipped = 0; skipped < header.rowsAbove(); skipped++) {
                Optional.ofNullable(rows.next()).ifPresent(lines::meet);
                lines.heading();
            }
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }

    public static Sheet open(Path path, Layout layout, Columns chosen, ReadOptions options, Notes notes) {
        return open(TableFile.of(Sources.single(path), options, notes), layout, chosen);
    }

    public static Sheet open(TableFile file, Layout layout, Columns chosen) {
        return find(file, layout, chosen).orElseThrow(() -> new HeaderSearch(file, layout, chosen).failure());
    }

    /** The table, if the file has this layout. */
    public static Optional<Sheet> find(TableFile file, Layout layout, Columns chosen) {
        HeaderSearch search = new HeaderSearch(file, layout, chosen);
        for (Function<List<Row>, Optional<Header>> way :
                List.<Function<List<Row>, Optional<Header>>>of(search::named, search::unnamed, search::shaped)) {
            for (Reading reading : file.readings()) {
                Optional<Header> header = way.apply(reading.start())
                        .filter(found ->
                                !found.names().isEmpty() || found.width() == 1 || !file.splitsFarBetterThan(reading));
                if (header.isPresent()) {
                    if (header.get().names().isEmpty() && header.get().rowsAbove() > 0) {
                        file.notes()
                                .add(
                                        file.source(),
                                        Cells.quoted(reading.start().get(0).cell(0)) + " was taken for a title.");
                    }
                    return Optional.of(explained(file, reading, header.get(), layout, chosen));
                }
            }
        }
        return Optional.empty();
    }

    /** A table whose first row is known to be its header, as a layer's is. */
    public static Sheet headed(TableFile file, Layout layout, Columns chosen) {
        Reading reading = file.readings().get(0);
        return explained(file, reading, new HeaderSearch(file, layout, chosen).first(reading.start()), layout, chosen);
    }

    private static Sheet explained(TableFile file, Reading reading, Header header, Layout layout, Columns chosen) {
        Sheet sheet = new Sheet(file, reading, header, chosen.conditions());
        file.notes()
                .explain(
                        layout.roles().get(0).name() + layout.option(),
                        () -> Explanation.of(sheet.firstRows(), layout, header.roles()));
        return sheet;
    }

    /** All rows from the given one on, each of {@code width} cells, without roles. */
    public static Sheet grid(TableFile file, Reading reading, int rowsAbove, int width) {
        return new Sheet(file, reading, new Header(List.of(), rowsAbove, width, new Roles()), List.of());
    }

    /** The rows below one of the first, which is their header, without roles. */
    public static Sheet below(TableFile file, Reading reading, int headerIndex, Columns chosen) {
        Row names = reading.start().get(headerIndex);
        return new Sheet(
                file,
                reading,
                new Header(names.cells(), headerIndex + 1, names.width(), new Roles()),
                chosen.conditions());
    }

    /** The rows that are in memory already. */
    private Sheet firstRows() {
        return new Sheet(
                        file,
                        new Reading(reading.start(), () -> Rows.of(reading.start()), reading.marks()),
                        header,
                        conditions)
                .aside();
    }

    /** The same table from its top, to be read beside this one. */
    public Sheet again() {
        return new Sheet(file, reading, header, conditions).aside();
    }

    private Sheet aside() {
        accounts = false;
        return this;
    }

    /** Moves to the next row of data; false at the end. */
    public boolean next() {
        try {
            for (Row next = rows.next(); next != null; next = rows.next()) {
                lines.meet(next);
                // Files joined end to end repeat their header.
                if (next.cells().equals(header.names())) {
                    lines.heading();
                    continue;
                }
                boolean afterGap = next.line() > row.line() + 1 && row.line() > 0;
                row = next;
                if (mayBeFootnote() && isFootnote(afterGap)) {
                    break;
                }
                if (row.cells().size() != header.width()) {
                    checkWidth();
                }
                row = blocks.columns() == 0 ? row : blocks.filled(row);
                if (filter.keeps()) {
                    return true;
                }
                lines.leaveOut("not picked by ‹where›");
            }
            if (accounts) {
                accounts = false;
                file.notes().lines().put(file.source(), lines.finish(rows));
            }
            return false;
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }

    /** Accounts for the current row as not read. {@code why} follows a number, as in "3 with an empty end". */
    public void leaveOut(String why) {
        lines.leaveOut(why);
    }

    /** Accounts for the current row as read after all, as only a part of it was left out. */
    public void keep() {
        lines.leaveOut(LineCounter.READ);
    }

    /** Accounts for the current row as a further line of the header. */
    public void takeAsHeader() {
        lines.heading();
    }

    /** In a table of two columns, a row with one cell may as well lack its value. */
    private boolean mayBeFootnote() {
        return header.width() > 2
                ? row.cell(header.width() - 1).isEmpty()
                : header.width() == 2
                        && row.width() == 1
                        && FOOTNOTE.matcher(row.cell(0)).matches();
    }

    /** Whether the current row starts a text below the table. If so, the rest of the file is passed over. */
    private boolean isFootnote(boolean afterGap) throws IOException {
        if (row.width() > 1
                || !row.cell(0).contains(" ")
                || !(afterGap || FOOTNOTE.matcher(row.cell(0)).matches())) {
            return false;
        }
        leaveOut(FOOTNOTES);
        for (Row rest = rows.next(); rest != null; rest = rows.next()) {
            lines.meet(rest);
            leaveOut(FOOTNOTES);
            if (rest.width() > Math.min(2, header.width() - 1)) {
                throw problem("the text " + Cells.quoted(row.cell(0)) + " stands between rows of data. Take it out.");
            }
        }
        file.notes().add(file.source(), Cells.quoted(row.cell(0)) + " was taken for a footnote.");
        return true;
    }

    private void checkWidth() {
        boolean isShort = row.cells().size() < header.width() && reading.marks() != Reading.Marks.POINT;
        if (isShort || row.width() > Math.max(header.width(), header.names().size())) {
            throw problem("the row " + Cells.quoted(String.join(",", row.cells())) + " has "
                    + Words.count(row.cells().size(), "cell") + ", but " + header.width() + " are expected."
                    + (isShort ? "" : " A value that holds the separator needs quotes."));
        }
    }

    /** The position of a role's column, or −1 if the file has none. */
    public int column(Role role) {
        return positions.getOrDefault(role.name(), -1);
    }

    /** The position of a column by its name or its number from 1, or −1. */
    public int find(String column) {
        return new ColumnNames(new Row(0, header.names()), header.width(), file.source()).find(column);
    }

    /** As {@link #find}, for a column that the user has named. */
    public int require(String column) {
        if (find(column) < 0) {
            throw file.source()
                    .problem("there is no column " + Cells.quoted(column) + " among "
                            + Words.some(names().stream().map(Cells::quoted).toList()) + ".");
        }
        return find(column);
    }

    /** The file's columns and its partitions. */
    public List<Integer> columns() {
        return IntStream.concat(
                        IntStream.range(0, header.width()),
                        IntStream.range(ColumnNames.PARTITIONS, ColumnNames.PARTITIONS + partitionValues.size()))
                .boxed()
                .toList();
    }

    /** Whether a column has a role, or part of one. */
    public boolean uses(int column) {
        return header.roles().uses(column);
    }

    /** Whether the user's conditions pick rows by this column. */
    public boolean picksBy(int column) {
        return conditions.stream().anyMatch(condition -> find(condition.column()) == column);
    }

    /** A column's name; empty if it has none. */
    public String name(int column) {
        if (column >= ColumnNames.PARTITIONS && column < JOINED) {
            return List.copyOf(file.source().partitions().keySet()).get(column - ColumnNames.PARTITIONS);
        }
        return column >= 0 && column < header.names().size() ? header.names().get(column) : "";
    }

    /** A column's name in quotes, or else its number. */
    public String describe(int column) {
        return name(column).isEmpty() ? String.valueOf(column + 1) : Cells.quoted(name(column));
    }

    /** The first rows of data. */
    public List<Row> sample() {
        return reading.start()
                .subList(
                        Math.min(header.rowsAbove(), reading.start().size()),
                        reading.start().size());
    }

    /** The header's cells; empty if there is no header. */
    public List<String> names() {
        return header.names();
    }

    /** The current row's cell; empty for column −1. */
    public String text(int column) {
        if (column < ColumnNames.PARTITIONS) {
            return column < 0 ? "" : row.cell(column);
        }
        return column < JOINED
                ? partitionValues.get(column - ColumnNames.PARTITIONS)
                : joined.get(column - JOINED).text();
    }

    /** A cell that must hold an id or a name. */
    public String label(int column, String what) {
        String text = text(column);
        if (Cells.namesNothing(text)) {
            throw problem("the " + what
                    + (text.isEmpty()
                            ? " is empty."
                            : " is " + Cells.quoted(text) + ", which stands for a missing value."));
        }
        if (text.length() > Limits.NAME_CHARACTERS) {
            throw problem("the " + what + " " + Cells.quoted(text) + " is longer than " + Limits.NAME_CHARACTERS
                    + " characters, which is the limit.");
        }
        return text;
    }

    /** Whether the current row is a spreadsheet's total, by its id. If so, a note says that it is left out. */
    public boolean isTotal(int idColumn) {
        // In a list of regions or people, these two may well be names.
        boolean total = Cells.isTotal(text(idColumn)) && !Set.of("All", "Sum").contains(text(idColumn));
        if (total) {
            leaveOut("of totals");
            file.notes()
                    .add(
                            file.source(),
                            "the row " + Cells.quoted(text(idColumn)) + " was taken for a sum, and left out.");
        }
        return total;
    }

    /** A reader of the numbers in the given columns, which share one decimal mark. */
    public NumberColumn numbers(String what, int... columns) {
        return new NumberColumn(this, what, columns);
    }

    public DateColumn dates(int column) {
        return new DateColumn(this, column);
    }

    /** Reads the file once more from the top, for the first cell in these columns that settles a question. */
    public <T> Optional<T> firstEvidence(int[] columns, Function<String, Optional<T>> evidence) {
        try (Sheet again = again()) {
            while (again.next()) {
                for (int column : columns) {
                    Optional<T> found = evidence.apply(again.text(column));
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    public long line() {
        return row.line();
    }

    /** "file, line 12". */
    public String place() {
        return file.source().place(row.line());
    }

    public BadInputException problem(String what) {
        return file.source().problem(row.line(), what);
    }

    public TableFile file() {
        return file;
    }

    public Reading.Marks marks() {
        return reading.marks();
    }

    @Override
    public void close() {
        filter.report(file.notes());
        try {
            rows.close();
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }
}
