package org.mobigraph.ingest.internal.header;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.rows.TableShape;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Spelling;

/** Finds a layout's columns in the first rows of a file: by the user's word, by usual names, or by position. */
final class HeaderSearch {
    private static final Pattern ROW_NUMBERS = Pattern.compile("(unnamed\\d*|index|row)?");

    private final TableFile file;
    private final Layout layout;
    private final Columns chosen;
    private final HeaderFaults faults;

    HeaderSearch(TableFile file, Layout layout, Columns chosen) {
        layout.check(chosen);
        this.file = file;
        this.layout = layout;
        this.chosen = chosen;
        faults = new HeaderFaults(file, layout, chosen);
    }

    Optional<Header> named(List<Row> rows) {
        int candidates = new TableShape(rows).headerCandidates();
        for (int index = 0; index < candidates; index++) {
            Row row = rows.get(index);
            List<Row> below = rows.subList(index + 1, rows.size());
            Roles roles = rolesIn(row, below);
            if (roles.found().isEmpty()
                    || faults.lacking(roles).stream().anyMatch(role -> !role.has(Trait.BY_VALUES))
                    || isDataWithUsualNames(row, roles)
                    || isTitle(row, below, roles)) {
                continue;
            }
            Roles numbered = numbered(roles, widthOf(row, below));
            if (!numbered.found().isEmpty()
                    && faults.lacking(numbered).stream()
                            .allMatch(role -> role.has(Trait.BY_VALUES) && !ColumnNames.isWanted(role, chosen))) {
                boolean isData = FirstRow.isData(row, below, numbered);
                if ((!FirstRow.isSettled(numbered) || FirstRow.mayNameYears(row, below))
                        && roles.found().equals(numbered.found())) {
                    file.notes()
                            .add(
                                    file.source(),
                                    "its first row was taken for "
                                            + (isData ? "data, and not for a header." : "a header."));
                }
                if (isData) {
                    addByValues(row, rows.subList(index, rows.size()), numbered, false);
                    return Optional.of(new Header(List.of(), index, widthOf(row, below), numbered));
                }
            } else if (namesValues(row, below, roles)) {
                continue;
            }
            return Optional.of(header(row, index, below));
        }
        return Optional.empty();
    }

    /** A header that shows by its shape alone, for a layout whose columns can all be told by their values. */
    Optional<Header> shaped(List<Row> rows) {
        List<Role> lacking = faults.lacking(new Roles());
        if (lacking.isEmpty()
                || !chosen.roles().isEmpty()
                || !lacking.stream().allMatch(role -> role.has(Trait.BY_VALUES))) {
            return Optional.empty();
        }
        TableShape shape = new TableShape(rows);
        return IntStream.range(0, shape.headerCandidates())
                .filter(index -> shape.namesValues(rows.get(index)))
                .boxed()
                .max(Comparator.comparingLong(index -> TableShape.filled(rows.get(index))))
                .map(top -> header(rows.get(top), top, rows.subList(top + 1, rows.size())));
    }

    /** Of a table whose first row is known to be its header. */
    Header first(List<Row> rows) {
        return header(rows.get(0), 0, rows.subList(1, rows.size()));
    }

    private Header header(Row written, int index, List<Row> rest) {
        int further =
                !rest.isEmpty() && FirstRow.continuesHeader(written, rest.get(0), rest.subList(1, rest.size())) ? 1 : 0;
        List<Row> below = rest.subList(further, rest.size());
        Row row = hasUnnamedRowNumbers(written, below)
                ? new Row(
                        written.line(),
                        Stream.concat(Stream.of(""), written.cells().stream()).toList())
                : written;
        Roles roles = rolesIn(row, below);
        // A "day" that holds whole dates needs no year and month.
        for (Role role : List.copyOf(roles.found())) {
            List<Integer> parts = roles.of(role);
            if (parts.size() > 1
                    && !ColumnNames.isWanted(role, chosen)
                    && below.stream().anyMatch(each -> DateText.hasShape(each.cell(parts.get(2))))) {
                roles.put(role, parts.subList(2, 3));
            }
        }
        refuseRivals(row, below, roles);
        addByValues(row, below, roles, true);
        return new Header(row.cells(), index + 1 + further, row.width(), roles);
    }

    Optional<Header> unnamed(List<Row> rows) {
        int first = firstWideRow(rows);
        if (rows.isEmpty() || !chosen.roles().isEmpty()) {
            return Optional.empty();
        }
        return byOrder(rows.get(first))
                .map(roles -> new Header(List.of(), first, roles.found().size(), roles));
    }

    private Roles rolesIn(Row row, List<Row> below) {
        return new ColumnNames(row, widthOf(row, below), file.source()).roles(layout, chosen);
    }

    /** A row's last cells may be empty, and yet stand in columns. */
    private static int widthOf(Row row, List<Row> below) {
        return Math.max(
                row.width(),
                Math.min(
                        row.cells().size(),
                        below.stream().mapToInt(Row::width).max().orElse(0)));
    }

    private Roles numbered(Roles roles, int width) {
        Roles numbered = new Roles();
        roles.found().stream()
                .filter(role -> ColumnNames.isNumbered(role, chosen, width))
                .forEach(role -> numbered.put(role, roles.of(role)));
        return numbered;
    }

    /** A row of one cell above wider ones, or the upper row of a header whose cells span columns. */
    private boolean isTitle(Row row, List<Row> below, Roles roles) {
        if (row.width() == 1 && below.stream().anyMatch(each -> each.width() > 1)) {
            return true;
        }
        return below.size() > 1
                && !numbered(roles, widthOf(row, below)).found().isEmpty()
                && row.width() < below.get(0).width()
                && !FirstRow.hasValueAboveValues(below.get(0), below.subList(1, below.size()))
                && FirstRow.hasValueAboveValues(below.get(1), below.subList(1, below.size()))
                && !FirstRow.hasValueAboveValues(row, below.subList(1, below.size()));
    }

    /** Whether what the user gave as a name, such as trips=0, was only found as a value in a row of data. */
    private boolean namesValues(Row row, List<Row> below, Roles roles) {
        return roles.found().stream()
                        .allMatch(role -> ColumnNames.isNumbered(role, chosen, widthOf(row, below))
                                || NumberText.hasShape(row.cell(roles.first(role))))
                && !FirstRow.mayNameYears(row, below)
                && (below.isEmpty() || FirstRow.hasValueAboveValues(row, below))
                && !IntStream.range(0, row.width())
                        .allMatch(column -> row.cell(column).equals(String.valueOf(column)));
    }

    private Optional<Roles> byOrder(Row row) {
        return layout.withoutHeader().stream()
                .filter(order -> row.width() <= order.size() && row.cells().size() >= order.size())
                .map(Roles::inOrder)
                .filter(roles -> roles.allFit(row))
                .findFirst();
    }

    /** Ids can look like column names, as in "TO,O,120". Such a row fits as data, with those names out of place. */
    private boolean isDataWithUsualNames(Row row, Roles named) {
        return chosen.roles().isEmpty()
                && row.width() == row.cells().size()
                && !IntStream.range(0, row.width()).allMatch(named::uses)
                && byOrder(row)
                        .filter(inOrder -> named.found().stream()
                                .anyMatch(role -> named.first(role) < ColumnNames.PARTITIONS
                                        && !named.of(role).equals(inOrder.of(role))))
                        .isPresent();
    }

    /** Why no header was found. */
    BadInputException failure() {
        file.refusePastLimit();
        List<Row> rows = file.readings().get(0).start();
        if (rows.isEmpty()) {
            return file.source().problem(file.isEmpty() ? "the file is empty." : "a quote (\") is never closed.");
        }
        int top = firstWideRow(rows);
        Optional<Roles> order = rows.stream().skip(top + 1L).findFirst().flatMap(this::byOrder);
        if (chosen.roles().isEmpty()
                && rolesIn(rows.get(top), rows).found().isEmpty()
                && order.isPresent()
                && order.get().found().size() == rows.get(top).cells().size()) {
            return faults.misfit(rows.subList(top, rows.size()), order.get());
        }
        int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
        if (2 * rows.get(top).width() < widest) {
            top = IntStream.range(0, rows.size())
                    .filter(index -> 2 * rows.get(index).width() >= widest)
                    .findFirst()
                    .orElseThrow();
        }
        int candidates = new TableShape(rows).headerCandidates();
        top = Math.min(top, candidates - 1);
        for (int other = 0; other < candidates; other++) {
            top = rolesIn(rows.get(other), rows).found().size()
                                    > Math.max(
                                            1,
                                            rolesIn(rows.get(top), rows).found().size())
                            && chosen.roles().isEmpty()
                    ? other
                    : top;
        }
        List<Row> below = rows.subList(top + 1, rows.size());
        Roles roles = rolesIn(rows.get(top), below);
        Roles found = namesValues(rows.get(top), below, roles) ? numberedWithin(roles, widest) : roles;
        return faults.unsettled(rows.get(top), below, found, withRivals(rows.get(top), below, found), true);
    }

    private Roles numberedWithin(Roles roles, int width) {
        Roles numbered = numbered(roles, width);
        numbered.found().removeIf(role -> numbered.first(role) >= width);
        return numbered;
    }

    /** Rows of one cell above wider ones are titles. */
    private static int firstWideRow(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).width() > 1)
                .findFirst()
                .orElse(0);
    }

    /** R's write.table gives the row numbers no cell in the header. */
    private static boolean hasUnnamedRowNumbers(Row header, List<Row> below) {
        return !below.isEmpty()
                && IntStream.range(0, below.size())
                        .allMatch(index ->
                                below.get(index).width() == header.cells().size() + 1
                                        && below.get(index).cell(0).equals(String.valueOf(index + 1)));
    }

    private void refuseRivals(Row header, List<Row> below, Roles roles) {
        List<String> names = header.cells().stream().map(Spelling::fold).toList();
        for (Role role : roles.found()) {
            int position = roles.first(role);
            if (ColumnNames.isNumbered(role, chosen, widthOf(header, below)) || position >= names.size()) {
                continue;
            }
            List<Integer> rivals = IntStream.range(0, names.size())
                    .filter(other -> other == position || !roles.uses(other))
                    .filter(other -> ColumnNames.isWanted(role, chosen)
                            ? header.cell(other).equals(header.cell(position))
                            : names.get(other).equals(names.get(position))
                                    || (role.has(Trait.UNRANKED)
                                            && role.usualNames().contains(ColumnNames.withoutUnit(header.cell(other)))))
                    .boxed()
                    .toList();
            if (rivals.size() > 1) {
                Map<Role, List<Integer>> all = withRivals(header, below, roles);
                all.put(role, rivals);
                throw faults.unsettled(header, below, roles, all, true);
            }
        }
    }

    private List<Integer> fitting(Role role, Row header, List<Row> data, Roles roles, boolean named) {
        return roles.has(role)
                        || !role.has(Trait.BY_VALUES)
                        || chosen.columnFor(role.name()).isPresent()
                ? List.of()
                : IntStream.range(0, header.width())
                        .filter(column -> !roles.uses(column))
                        .filter(column -> !named
                                || ROW_NUMBERS
                                        .asMatchPredicate()
                                        .or(role.neverNamed())
                                        .negate()
                                        .test(Spelling.fold(header.cell(column))))
                        .filter(column ->
                                data.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                        .filter(column -> 2
                                        * data.stream()
                                                .map(row -> row.cell(column))
                                                .filter(role.fits())
                                                .count()
                                > data.size())
                        .boxed()
                        .toList();
    }

    /** The optional roles that would be the next question, so that one more try can settle all. */
    private Map<Role, List<Integer>> withRivals(Row header, List<Row> below, Roles roles) {
        Map<Role, List<Integer>> rivals = new LinkedHashMap<>();
        layout.roles().stream()
                .filter(role -> !role.has(Trait.REQUIRED))
                .forEach(role -> rivals.put(role, fitting(role, header, below, roles, true)));
        rivals.values().removeIf(columns -> columns.size() < 2);
        return rivals;
    }

    private void addByValues(Row header, List<Row> data, Roles roles, boolean named) {
        Map<Role, List<Integer>> rivals = new LinkedHashMap<>();
        for (Role role : layout.roles()) {
            List<Integer> fitting = fitting(role, header, data, roles, named).stream()
                    .filter(column -> rivals.values().stream().noneMatch(others -> others.contains(column)))
                    .toList();
            if (fitting.size() > 1) {
                rivals.put(role, fitting);
            }
            if (fitting.size() == 1) {
                roles.put(role, fitting);
                String column = named ? Cells.quoted(header.cell(fitting.get(0))) : String.valueOf(fitting.get(0) + 1);
                file.notes().add(file.source(), "column " + column + " was taken for '" + role.name() + "'.");
            }
        }
        if (!rivals.isEmpty() || !faults.lacking(roles).isEmpty()) {
            throw faults.unsettled(header, named ? data : data.subList(1, data.size()), roles, rivals, named);
        }
    }
}
