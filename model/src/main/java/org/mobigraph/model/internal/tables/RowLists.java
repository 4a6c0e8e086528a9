package org.mobigraph.model.internal.tables;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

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
        // A table asks for one row once for each of its columns.
        AtomicReference<Map.@Nullable Entry<Integer, R>> last = new AtomicReference<>();
        return of(count, index -> {
            Map.Entry<Integer, R> known = last.get();
            if (known == null || known.getKey() != index) {
                Map.Entry<Integer, G> owner = byFirstRow.floorEntry(index);
                known = Map.entry(index, row.apply(owner.getValue(), index - owner.getKey()));
                last.setRelease(known);
            }
            return known.getValue();
        });
    }
}
