package org.mobigraph.epi.compartments.internal.runs;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The layout of what a run records on some days. A frame has, for each state and then for the infectious, the people in
 * each place and those who entered since the last frame.
 *
 * @param stride the days between frames; the last day always has one
 * @param places 0 if nothing is recorded
 */
public record Frames(int days, int stride, int series, int places) implements Serializable {
    public int count() {
        return places == 0 ? 0 : (days + stride - 1) / stride + 1;
    }

    public int day(int frame) {
        return Math.min(days, frame * stride);
    }

    boolean has(int day) {
        return places > 0 && (day % stride == 0 || day == days);
    }

    public int width() {
        return 2 * series * places;
    }

    public int people(int row, int place) {
        return 2 * row * places + place;
    }

    public int entered(int row, int place) {
        return people(row, place) + places;
    }

    /** Whole persons take half the room. The first byte says which they are. */
    static byte[] pack(double[] values) {
        boolean whole = Arrays.stream(values).allMatch(value -> value == (int) value);
        ByteBuffer bytes = ByteBuffer.allocate(1 + values.length * (whole ? Integer.BYTES : Double.BYTES))
                .put((byte) (whole ? 1 : 0));
        if (whole) {
            bytes.asIntBuffer()
                    .put(Arrays.stream(values).mapToInt(value -> (int) value).toArray());
        } else {
            bytes.asDoubleBuffer().put(values);
        }
        return bytes.array();
    }

    static double unpack(ByteBuffer packed, int position) {
        return packed.get(0) == 1
                ? packed.getInt(1 + Integer.BYTES * position)
                : packed.getDouble(1 + Double.BYTES * position);
    }
}
