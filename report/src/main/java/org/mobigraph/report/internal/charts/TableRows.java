package org.mobigraph.report.internal.charts;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.tables.RowLists;

/** Some rows of a result's table, to draw from. */
public record TableRows(Table table, List<Integer> rows) {
    public static TableRows of(Table table) {
        return new TableRows(table, RowLists.indices(table.rowCount()));
    }

    /** By the text in a column, in the order met. */
    public Map<String, TableRows> by(String column) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> text(row, column),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), own -> new TableRows(table, own))));
    }

    public TableRows where(String column, Object value) {
        return where(row -> text(row, column).equals(value.toString()));
    }

    /** By a test of each row's number in the table. */
    public TableRows where(Predicate<Integer> test) {
        return new TableRows(table, rows.stream().filter(test).toList());
    }

    public String text(int row, String column) {
        return String.valueOf(table.cell(row, column));
    }

    public List<String> texts(String column) {
        return rows.stream().map(row -> text(row, column)).toList();
    }

    /** NaN where it is missing; a date counts in days since 1970. */
    public double number(int row, String column) {
        Object cell = table.cell(row, column);
        return cell instanceof Number number
                ? number.doubleValue()
                : cell instanceof LocalDate day ? (double) day.toEpochDay() : Double.NaN;
    }

    public double[] numbers(String column) {
        return rows.stream().mapToDouble(row -> number(row, column)).toArray();
    }

    /** A column by the index of the region in the column 'region'. */
    public double[] byRegion(Regions regions, String column) {
        double[] values = new double[regions.size()];
        Arrays.fill(values, Double.NaN);
        rows.forEach(row -> values[regions.indexOf(text(row, "region"))] = number(row, column));
        return values;
    }

    public Series series(String name, Series.Style style, int colour, ToDoubleFunction<Integer> x, String y) {
        return Series.of(name, style, colour, rows, x, row -> number(row, y));
    }

    /** With a band or error bars from two more columns. */
    public Series series(
            String name,
            Series.Style style,
            int colour,
            ToDoubleFunction<Integer> x,
            String y,
            String low,
            String high) {
        return series(name, style, colour, x, y).between(rows, row -> number(row, low), row -> number(row, high));
    }
}
