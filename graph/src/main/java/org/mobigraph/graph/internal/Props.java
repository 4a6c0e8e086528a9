package org.mobigraph.graph.internal;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.StoreException;

/** The properties of a node or relationship, typed. Neo4j gives arrays when embedded and lists over Bolt. */
public final class Props {
    private final Map<String, @Nullable Object> values;

    public Props() {
        this(new LinkedHashMap<>());
    }

    public Props(Map<String, @Nullable Object> values) {
        this.values = values;
    }

    /** Sets a property; null means none, and removes it in an update. */
    public Props with(String key, @Nullable Object value) {
        values.put(key, value);
        return this;
    }

    public Map<String, @Nullable Object> asMap() {
        return values;
    }

    public boolean has(String key) {
        return values.get(key) != null;
    }

    /** Null too if another tool has put a value of another type there. */
    public <T> @Nullable T optional(String key, Class<T> type) {
        return type.isInstance(values.get(key)) ? type.cast(values.get(key)) : null;
    }

    public String text(String key) {
        return (String) required(key);
    }

    public long whole(String key) {
        return ((Number) required(key)).longValue();
    }

    public int integer(String key) {
        return Math.toIntExact(whole(key));
    }

    public double number(String key) {
        return ((Number) required(key)).doubleValue();
    }

    public boolean flag(String key) {
        return Boolean.TRUE.equals(values.get(key));
    }

    public double[] numbers(String key) {
        return required(key) instanceof double[] array
                ? array
                : list(key, Number.class).stream()
                        .mapToDouble(Number::doubleValue)
                        .toArray();
    }

    public <T> List<T> list(String key, Class<T> type) {
        Object value = required(key);
        return (value instanceof List<?> list ? list : elements(value))
                .stream().map(type::cast).toList();
    }

    /** The elements of this type, of a list that need not be there. */
    public <T> List<T> anyOf(String key, Class<T> type) {
        Object value = values.get(key);
        List<?> all = value instanceof List<?> list
                ? list
                : value != null && value.getClass().isArray() ? elements(value) : List.of();
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** These, with all of the others laid over them. */
    public Props withAll(Props others) {
        values.putAll(others.values);
        return this;
    }

    /** A list of values of one kind as the array that Neo4j stores. */
    public static Object array(List<?> items) {
        Object first = items.isEmpty() ? "" : items.get(0);
        Class<?> type = first instanceof Long
                ? long.class
                : first instanceof Double ? double.class : first instanceof Boolean ? boolean.class : first.getClass();
        Object array = Array.newInstance(type, items.size());
        for (int index = 0; index < items.size(); index++) {
            Array.set(array, index, items.get(index));
        }
        return array;
    }

    /** The elements of an array of any type. */
    public static List<Object> elements(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(index -> Array.get(array, index))
                .toList();
    }

    private Object required(String key) {
        Object value = values.get(key);
        if (value == null) {
            throw new StoreException("The store lacks the property '" + key + "' where mobigraph wrote one. Was it"
                    + " changed with another tool? Drop the data set and import it again.");
        }
        return value;
    }
}
