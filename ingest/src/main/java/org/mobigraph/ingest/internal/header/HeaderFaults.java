package org.mobigraph.ingest.internal.header;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/**
 * Says why a table's columns were not found. It never proposes a column: a guess that the user pastes would misread the
 * file without another word. It shows the first rows instead, by which they can choose.
 */
final class HeaderFaults {
    private static final int ROWS_SHOWN = 2;
    private static final int COLUMNS_SHOWN = 30;

    private final TableFile file;
    private final Layout layout;
    private final Columns chosen;

    HeaderFaults(TableFile file, Layout layout, Columns chosen) {
        this.file = file;
        this.layout = layout;
        this.chosen = chosen;
    }

    List<Role> lacking(Roles roles) {
        return layout.roles().stream()
                .filter(role -> (role.has(Trait.REQUIRED) || ColumnNames.isWanted(role, chosen)) && !roles.has(role))
                .toList();
    }

    /** Names all that is open at once: the roles without a column, and those with several {@code rivals}. */
    BadInputException unsettled(
            Row header, List<Row> below, Roles roles, Map<Role, List<Integer>> rivals, boolean named) {
        List<Role> lacking = lacking(roles).isEmpty() && rivals.isEmpty()
                ? layout.roles().subList(0, 1)
                : lacking(roles).stream()
                        .filter(role -> !rivals.containsKey(role))
                        .toList();
        List<String> unknown = lacking.stream()
                .filter(role -> ColumnNames.isWanted(role, chosen))
                .map(role -> Cells.quoted(chosen.columnFor(role.name()).orElseThrow()))
                .toList();
        List<String> unnamed = lacking.stream()
                .filter(role -> !ColumnNames.isWanted(role, chosen))
                .map(role -> "'" + role.name() + "'")
                .toList();
        List<String> faults = new ArrayList<>();
        if (!unknown.isEmpty()) {
            faults.add("there is no column " + String.join(" or ", unknown));
        }
        if (!unnamed.isEmpty()) {
            faults.add("no column for " + String.join(" or ", unnamed) + " was found");
        }
        rivals.forEach((role, columns) -> faults.add(several(header, role, columns, named)));
        return problem(
                header,
                below,
                String.join(", and ", faults) + ". "
                        + layout.advice(Stream.concat(lacking.stream(), rivals.keySet().stream())
                                .toList()));
    }

    /** The first row is either a header with unknown names or faulty data. */
    BadInputException misfit(List<Row> rows, Roles order) {
        Row row = rows.get(0);
        Role role = order.found().stream()
                .filter(each -> !order.fits(each, row))
                .findFirst()
                .orElse(order.found().iterator().next());
        return problem(
                row,
                rows.subList(1, rows.size()),
                Cells.quoted(row.cell(order.first(role))) + " is no value for '" + role.name()
                        + "'. If this line is a header, its names are not the usual ones. "
                        + layout.advice(List.copyOf(order.found())));
    }

    private static String several(Row header, Role role, List<Integer> columns, boolean named) {
        List<String> names = columns.stream().map(header::cell).toList();
        boolean byName = named && new HashSet<>(names).size() == names.size();
        List<String> shown = byName
                ? names
                : columns.stream().map(column -> "column " + (column + 1)).toList();
        return "several columns could be '" + role.name() + "': " + Words.some(shown);
    }

    private BadInputException problem(Row first, List<Row> below, String what) {
        List<Row> rows = Stream.concat(Stream.of(first), below.stream().limit(ROWS_SHOWN))
                .toList();
        int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
        StringBuilder text = new StringBuilder(what).append("\nThe columns start with:");
        for (int column = 0; column < Math.min(width, COLUMNS_SHOWN); column++) {
            int shown = column;
            text.append(String.format(
                    Locale.ROOT,
                    "\n%4d  %s",
                    column + 1,
                    rows.stream().map(row -> Cells.quoted(row.cell(shown))).collect(Collectors.joining(", "))));
        }
        return file.source()
                .problem(
                        first.line(),
                        text + (width > COLUMNS_SHOWN ? "\n      and " + (width - COLUMNS_SHOWN) + " more" : ""));
    }
}
