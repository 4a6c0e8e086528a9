package org.mobigraph.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.tables.RowLists;

/**
 * A named table of results. A cell is a {@link String}, {@link Long}, {@link Double}, {@link Boolean} or
 * {@link LocalDate}, or null when the value is missing. Cells are read from the typed rows on demand.
 */
public final class Table {
    private final String name;
    private final List<String> columns;
    private final Cells<?> cells;
    private final List<String> briefColumns;
    private final int rowCount;

    /** How to make a row, and each column's cell from that. */
    private record Cells<R>(IntFunction<R> rows, List<Function<R, @Nullable Object>> columns) {
        IntFunction<@Nullable Object> of(int row) {
            R made = rows.apply(row);
            return column -> columns.get(column).apply(made);
        }
    }

    private Table(String name, List<String> columns, Cells<?> cells, int rowCount, List<String> briefColumns) {
        this.name = name;
        this.columns = List.copyOf(columns);
        this.cells = cells;
        this.rowCount = rowCount;
        this.briefColumns = List.copyOf(briefColumns);
    }

    /** Starts a table with a row for each item. */
    public static <R> Builder<R> of(String name, List<R> rows) {
        List<R> copy = List.copyOf(rows);
        return ofRows(name, copy.size(), copy::get);
    }

    /** Starts a table with a row for each index below {@code count}. */
    public static Builder<Integer> ofIndices(String name, int count) {
        return ofRows(name, count, index -> index);
    }

    /** Starts a table with some numbered rows for each group. */
    public static <G, R> Builder<R> ofGroups(
            String name, List<G> groups, ToIntFunction<G> rows, BiFunction<G, Integer, R> row) {
        List<R> all = RowLists.grouped(groups, rows, row);
        return ofRows(name, all.size(), all::get);
    }

    /** Starts a table whose rows are made as they are read. */
    public static <R> Builder<R> ofRows(String name, int count, IntFunction<R> row) {
        return new Builder<>(name, count, row);
    }

    /** Tables of the same columns one below another, with a first column that holds each one's key. */
    public static Table stacked(String column, Map<String, Table> parts) {
        record Row(String key, Table table, int row) {}
        Table first = parts.values().iterator().next();
        Builder<Row> stack = ofGroups(
                        first.name,
                        List.copyOf(parts.entrySet()),
                        part -> part.getValue().rowCount,
                        (part, row) -> new Row(part.getKey(), part.getValue(), row))
                .text(column, Row::key);
        first.columns.forEach(name -> stack.add(name, row -> row.table.cell(row.row, name)));
        return stack.buildBrief(
                Stream.concat(Stream.of(column), first.briefColumns.stream()).toArray(String[]::new));
    }

    public String name() {
        return name;
    }

    public Table renamed(String other) {
        return new Table(other, columns, cells, rowCount, briefColumns);
    }

    public List<String> columns() {
        return columns;
    }

    /** The columns worth showing where space is short. */
    public List<String> briefColumns() {
        return briefColumns;
    }

    public int rowCount() {
        return rowCount;
    }

    public @Nullable Object cell(int row, int column) {
        return cells.of(row).apply(column);
    }

    /** The cells of one row at the given places among the columns. It is quicker than asking for each. */
    public List<@Nullable Object> cells(int row, int... places) {
        IntFunction<@Nullable Object> own = cells.of(row);
        List<@Nullable Object> picked = new ArrayList<>(places.length);
        for (int place : places) {
            picked.add(own.apply(place));
        }
        return picked;
    }

    public @Nullable Object cell(int row, String column) {
        if (!columns.contains(column)) {
            throw new IllegalArgumentException("Table " + name + " has no column " + column);
        }
        return cell(row, columns.indexOf(column));
    }

    /** A column of numbers, with NaN where one is missing. */
    public double[] numbers(String column) {
        return IntStream.range(0, rowCount)
                .mapToDouble(row -> cell(row, column) instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
    }

    /** Declares a table's columns, in order. */
    public static final class Builder<R> {
        private final String name;
        private final int count;
        private final IntFunction<R> rows;
        private final List<String> columns = new ArrayList<>();
        private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();

        private Builder(String name, int count, IntFunction<R> rows) {
            this.name = name;
            this.count = count;
            this.rows = rows;
        }

        /** A column of each value's text. */
        public Builder<R> text(String column, Function<R, ? extends @Nullable Object> value) {
            return add(column, row -> Objects.toString(value.apply(row), null));
        }

        /** A column of whole numbers; NaN is missing. */
        public Builder<R> count(String column, ToDoubleFunction<R> value) {
            return add(column, row -> {
                double number = value.applyAsDouble(row);
                return Double.isFinite(number) ? Long.valueOf(Math.round(number)) : null;
            });
        }

        /** A column of numbers; NaN and infinity are missing. */
        public Builder<R> number(String column, ToDoubleFunction<R> value) {
            return add(column, row -> {
                double number = value.applyAsDouble(row);
                return Double.isFinite(number) ? Double.valueOf(number) : null;
            });
        }

        public Builder<R> flag(String column, Predicate<R> value) {
            return add(column, value::test);
        }

        public Builder<R> date(String column, Function<R, @Nullable LocalDate> value) {
            return add(column, value::apply);
        }

        /** Two columns: a region's id under {@code column}, and its name under {@code column_name}. */
        public Builder<R> region(String column, Function<R, @Nullable Region> value) {
            Function<R, Optional<Region>> region = row -> Optional.ofNullable(value.apply(row));
            return text(column, row -> region.apply(row).map(Region::id).orElse(null))
                    .text(
                            column + "_name",
                            row -> region.apply(row).map(Region::name).orElse(null));
        }

        /** A column with the same text in every row, or no column if the text is empty. */
        public Builder<R> constant(String column, String text) {
            return text.isEmpty() ? this : add(column, row -> text);
        }

        public Table build() {
            return withBrief(columns);
        }

        /** The table, with the given columns as its brief ones; those that it lacks are passed over. */
        public Table buildBrief(String... brief) {
            return withBrief(Arrays.stream(brief).filter(columns::contains).toList());
        }

        private Table withBrief(List<String> brief) {
            return new Table(name, columns, new Cells<>(rows, List.copyOf(cells)), count, brief);
        }

        private Builder<R> add(String column, Function<R, @Nullable Object> value) {
            columns.add(column);
            cells.add(value);
            return this;
        }
    }
}
