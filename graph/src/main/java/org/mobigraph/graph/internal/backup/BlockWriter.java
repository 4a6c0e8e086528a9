package org.mobigraph.graph.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.StoredDuration;
import org.mobigraph.graph.internal.StoredPoint;
import org.mobigraph.model.GeoPoint;

/** Writes the bytes of one block, for {@link BlockReader}. Equal values give equal bytes, embedded or over Bolt. */
final class BlockWriter {
    /** Up to here a double holds every whole number. */
    private static final double WHOLE_LIMIT = 0x1p53;

    private final Map<String, Integer> keys = new HashMap<>();
    private byte[] bytes = new byte[256];
    private int size;

    int size() {
        return size;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** What identifies a node or a relationship by its content. */
    static ByteBuffer identity(List<String> names, Props props) {
        BlockWriter out = new BlockWriter().names(names.stream().sorted().toList());
        return ByteBuffer.wrap(
                out.props(new Props(new TreeMap<>(props.asMap()))).toArray());
    }

    private BlockWriter put(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) value;
        return this;
    }

    /** Seven bits to a byte, the lowest first; a set top bit says that more follow. */
    BlockWriter count(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            put((int) rest | 0x80);
        }
        return put((int) rest);
    }

    private BlockWriter whole(long value) {
        return count((value << 1) ^ (value >> 63));
    }

    /** Most counts of trips are small and whole, and then take a byte or two. */
    private void number(double value) {
        if (value < WHOLE_LIMIT && Double.compare(value, (double) Math.abs((long) value)) == 0 && value >= 0) {
            count((long) value + 1);
            return;
        }
        put(0);
        long bits = Double.doubleToLongBits(value);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            put((int) (bits >>> shift));
        }
    }

    private BlockWriter raw(byte[] more) {
        count(more.length);
        if (size + more.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more.length));
        }
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    private BlockWriter text(Object value) {
        return raw(value.toString().getBytes(UTF_8));
    }

    BlockWriter names(List<String> names) {
        count(names.size());
        names.forEach(this::text);
        return this;
    }

    /** A key is spelled out where it first stands in the block, and numbered from then on. */
    BlockWriter props(Props props) {
        count(props.asMap().size());
        props.asMap().forEach((key, value) -> {
            Integer known = keys.putIfAbsent(key, keys.size());
            if (known == null) {
                count(keys.size() - 1).text(key);
            } else {
                count(known);
            }
            value(requireNonNull(value));
        });
        return this;
    }

    private void value(Object value) {
        if (value instanceof Double || value instanceof Float) {
            put(ValueKind.NUMBER).number(((Number) value).doubleValue());
        } else if (value instanceof Number whole) {
            put(ValueKind.WHOLE).whole(whole.longValue());
        } else if (value instanceof String || value instanceof Character) {
            put(ValueKind.TEXT).text(value);
        } else if (value instanceof double[] numbers && numbers.length > 0) {
            put(ValueKind.NUMBERS).numbers(numbers);
        } else if (value instanceof Boolean flag) {
            put(flag ? ValueKind.TRUE : ValueKind.FALSE);
        } else if (value instanceof byte[] raw) {
            put(ValueKind.BYTES).raw(raw);
        } else if (value instanceof List<?> items) {
            list(items);
        } else if (value.getClass().isArray()) {
            list(Props.elements(value));
        } else if (value instanceof GeoPoint point) {
            value(StoredPoint.of(point));
        } else if (value instanceof StoredPoint point) {
            put(ValueKind.POINT).count(point.system()).numbers(point.toArray());
        } else if (value instanceof StoredDuration span) {
            put(ValueKind.DURATION)
                    .whole(span.months())
                    .whole(span.days())
                    .whole(span.seconds())
                    .whole(span.nanos());
        } else {
            put(kindOfTime(value)).text(value);
        }
    }

    private void numbers(double[] numbers) {
        count(numbers.length);
        for (double number : numbers) {
            number(number);
        }
    }

    private void list(List<?> items) {
        if (!items.isEmpty() && (items.get(0) instanceof Double || items.get(0) instanceof Float)) {
            value(items.stream()
                    .mapToDouble(item -> ((Number) item).doubleValue())
                    .toArray());
            return;
        }
        put(ValueKind.LIST).count(items.size());
        items.forEach(this::value);
    }

    private static char kindOfTime(Object value) {
        if (value instanceof LocalDate) {
            return ValueKind.DATE;
        }
        if (value instanceof LocalTime || value instanceof OffsetTime) {
            return value instanceof LocalTime ? ValueKind.LOCAL_TIME : ValueKind.ZONED_TIME;
        }
        if (value instanceof LocalDateTime || value instanceof ZonedDateTime) {
            return value instanceof LocalDateTime ? ValueKind.LOCAL_DATE_TIME : ValueKind.ZONED_DATE_TIME;
        }
        throw new StoreException("A backup cannot hold a property of the type "
                + value.getClass().getSimpleName() + ".");
    }
}
