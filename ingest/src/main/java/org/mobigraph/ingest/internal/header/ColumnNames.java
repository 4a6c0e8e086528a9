package org.mobigraph.ingest.internal.header;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.model.internal.text.Spelling;

/** Finds columns by name or number in a row that may be a header. A file's partitions count as columns too. */
final class ColumnNames {
    /** The position of the first partition, beyond any file's own columns. */
    static final int PARTITIONS = 2 * Limits.COLUMNS;

    private static final String NONE = "none";
    private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,4}");
    private static final Pattern POSITIONS = Pattern.compile("[1-9]\\d{0,4}( *\\+ *[1-9]\\d{0,4})*");
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*[)\\]]$");

    private final Row row;
    private final int width;
    private final List<String> folded;
    private final List<String> partitions;

    /** {@code width} is the number of columns that can be named by number. */
    ColumnNames(Row row, int width, Source source) {
        this.row = row;
        this.width = width;
        folded = row.cells().stream().map(Spelling::fold).toList();
        partitions = source.partitions().keySet().stream().map(Spelling::fold).toList();
    }

    /** A number beyond the width is a name, as 2018 may be. */
    static boolean isNumbered(Role role, Columns chosen, int width) {
        return chosen.columnFor(role.name())
                .filter(POSITIONS.asMatchPredicate())
                .filter(parts ->
                        Stream.of(parts.split("\\+", -1)).allMatch(part -> Integer.parseInt(part.strip()) <= width))
                .isPresent();
    }

    /** Whether the user has named a column for the role, and not said that there is none. */
    static boolean isWanted(Role role, Columns chosen) {
        return chosen.columnFor(role.name())
                .filter(column -> !column.equals(NONE))
                .isPresent();
    }

    static String withoutUnit(String name) {
        return name.length() > Limits.NAME_CHARACTERS
                ? ""
                : Spelling.fold(UNIT.matcher(name).replaceFirst(""));
    }

    /** By the user's word first, and then by the usual names. */
    Roles roles(Layout layout, Columns chosen) {
        Roles roles = new Roles();
        for (Role role : layout.roles()) {
            if (isWanted(role, chosen)) {
                List<Integer> parts = findJoined(chosen.columnFor(role.name()).orElseThrow());
                if (!parts.contains(-1)) {
                    roles.put(role, parts);
                }
            }
        }
        List<String> bare = row.cells().stream().map(ColumnNames::withoutUnit).toList();
        for (Role role : layout.roles()) {
            if (chosen.columnFor(role.name()).isEmpty()) {
                Stream.<ToIntFunction<String>>of(
                                folded::indexOf,
                                bare::indexOf,
                                name -> role.has(Role.Trait.UNRANKED) ? -1 : partition(name))
                        .flatMap(search -> role.usualNames().stream().map(search::applyAsInt))
                        .filter(position -> position >= 0 && !roles.uses(position))
                        .findFirst()
                        .ifPresent(position -> roles.put(role, withYearAndMonth(position)));
            }
        }
        return roles;
    }

    /** Beside a year and a month, "day" is the day of that month. */
    private List<Integer> withYearAndMonth(int position) {
        List<Integer> date = Stream.of("year", "month", "day").map(this::find).toList();
        return date.get(2) == position && !date.contains(-1) ? date : List.of(position);
    }

    private List<Integer> findJoined(String column) {
        return find(column) >= 0 && (row.cells().contains(column) || !column.contains("+"))
                ? List.of(find(column))
                : Stream.of(column.split("\\+", -1))
                        .map(String::strip)
                        .map(this::find)
                        .toList();
    }

    /** The position of a column, or −1. */
    int find(String column) {
        if (POSITION.matcher(column).matches() && Integer.parseInt(column) <= width) {
            return Integer.parseInt(column) - 1;
        }
        if (row.cells().contains(column)) {
            return row.cells().indexOf(column);
        }
        String name = Spelling.fold(column);
        return name.isEmpty() ? -1 : folded.contains(name) ? folded.indexOf(name) : partition(name);
    }

    private int partition(String name) {
        return partitions.contains(name) ? PARTITIONS + partitions.indexOf(name) : -1;
    }
}
