package org.mobigraph.graph.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.StoredDuration;
import org.mobigraph.graph.internal.StoredPoint;

/** Reads what {@link BlockWriter} wrote. No size in it is trusted: a false one is an unchecked exception. */
final class BlockReader {
    private final ByteBuffer bytes;
    private final List<String> keys = new ArrayList<>();

    BlockReader(byte[] block) {
        bytes = ByteBuffer.wrap(block);
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    long count() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("a number has no end");
    }

    /** A count that must be below a limit. */
    int below(long limit) {
        long value = count();
        if (value < 0 || value >= limit) {
            throw new IllegalArgumentException("a number is out of its range");
        }
        return Math.toIntExact(value);
    }

    /** The number of the things that follow, of which each takes a byte at least. */
    private int length() {
        return below(bytes.remaining());
    }

    private long whole() {
        long folded = count();
        return (folded >>> 1) ^ -(folded & 1);
    }

    private double number() {
        long code = count();
        return code == 0 ? bytes.getDouble() : (double) (code - 1);
    }

    private double[] numbers() {
        double[] numbers = new double[length()];
        for (int at = 0; at < numbers.length; at++) {
            numbers[at] = number();
        }
        return numbers;
    }

    private byte[] raw() {
        byte[] raw = new byte[length()];
        bytes.get(raw);
        return raw;
    }

    private String text() {
        return new String(raw(), UTF_8);
    }

    List<String> names() {
        return IntStream.range(0, length()).mapToObj(at -> text()).toList();
    }

    Props props() {
        Props props = new Props();
        for (int left = length(); left > 0; left--) {
            int key = below(keys.size() + 1L);
            if (key == keys.size()) {
                keys.add(text());
            }
            char kind = (char) bytes.get();
            props.with(keys.get(key), kind == ValueKind.LIST ? list() : value(kind));
        }
        return props;
    }

    private List<Object> list() {
        List<Object> items = IntStream.range(0, length())
                .mapToObj(at -> value((char) bytes.get()))
                .toList();
        if (items.stream().map(Object::getClass).distinct().count() > 1) {
            throw new IllegalArgumentException("a list has values of several kinds");
        }
        return items;
    }

    private Object value(char kind) {
        return switch (kind) {
            case ValueKind.FALSE -> false;
            case ValueKind.TRUE -> true;
            case ValueKind.WHOLE -> whole();
            case ValueKind.NUMBER -> number();
            case ValueKind.NUMBERS -> numbers();
            case ValueKind.TEXT -> text();
            case ValueKind.BYTES -> raw();
            case ValueKind.DATE -> LocalDate.parse(text());
            case ValueKind.LOCAL_TIME -> LocalTime.parse(text());
            case ValueKind.ZONED_TIME -> OffsetTime.parse(text());
            case ValueKind.LOCAL_DATE_TIME -> LocalDateTime.parse(text());
            case ValueKind.ZONED_DATE_TIME -> ZonedDateTime.parse(text());
            case ValueKind.DURATION -> new StoredDuration(whole(), whole(), whole(), Math.toIntExact(whole()));
            case ValueKind.POINT -> StoredPoint.of(below(Integer.MAX_VALUE), numbers());
            default -> throw new IllegalArgumentException("a value is of no known kind");
        };
    }
}
