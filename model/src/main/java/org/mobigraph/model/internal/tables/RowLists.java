package org.mobigraph.model.internal.tables;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Lists of rows that are made only as they are read, as a table may have millions. */
public final class RowLists {
    private RowLists() {}

    public static <R> List<R> of(int count, IntFunction<R> row) {
        return new AbstractList<>() {
            @Override
            public R get(int index) {
                return row.apply(Objects.checkIndex(index, count));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    public static List<Integer> indices(int count) {
        return of(count, index -> index);
    }

    /** Some numbered rows for each group. */
    public static <G, R> List<R> grouped(List<G> groups, ToIntFunction<G> rows, BiFunction<G, Integer, R> row) {
        NavigableMap<Integer, G> byFirstRow = new TreeMap<>();
        int count = 0;
        for (G group : groups) {
            byFirstRow.put(count, group);
            count = Math.addExact(count, rows.applyAsInt(group));
        }
        return of(count, index -> {
            Map.Entry<Integer, G> owner = byFirstRow.floorEntry(index);
            return row.apply(owner.getValue(), index - owner.getKey());
        });
    }
}
