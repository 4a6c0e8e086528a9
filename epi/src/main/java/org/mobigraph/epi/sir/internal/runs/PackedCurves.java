package org.mobigraph.epi.sir.internal.runs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * One run's daily susceptible and infected by region, as variable-length differences from the day before: about a
 * sixth of the size of doubles. Regions are packed in blocks, so that their quantiles can be taken a block at a time.
 */
public final class PackedCurves {
    public static final int BLOCK = 4;

    private static final int DAY_BYTES = 2 * BLOCK * 10;
    private static final double MEAN_FIELD_UNITS = 1 << 20;

    private final ByteBuffer[] blocks;
    private final long[] last;
    private final double units;

    PackedCurves(int regions, boolean meanField) {
        blocks = new ByteBuffer[(regions + BLOCK - 1) / BLOCK];
        Arrays.setAll(blocks, block -> ByteBuffer.allocate(16 * DAY_BYTES));
        last = new long[2 * regions];
        units = meanField ? MEAN_FIELD_UNITS : 1;
    }

    void addDay(double[] susceptible, IntToDoubleFunction infected) {
        Arrays.setAll(
                blocks,
                at -> blocks[at].remaining() >= DAY_BYTES
                        ? blocks[at]
                        : ByteBuffer.allocate(2 * blocks[at].capacity()).put(blocks[at].flip()));
        for (int region = 0; region < susceptible.length; region++) {
            put(blocks[region / BLOCK], 2 * region, susceptible[region]);
            put(blocks[region / BLOCK], 2 * region + 1, infected.applyAsDouble(region));
        }
    }

    private void put(ByteBuffer out, int curve, double value) {
        long now = Math.round(value * units);
        long difference = now - last[curve];
        last[curve] = now;
        long bits = (difference << 1) ^ (difference >> 63);
        for (; bits >= 0x80; bits >>>= 7) {
            out.put((byte) (bits | 0x80));
        }
        out.put((byte) bits);
    }

    byte[][] blocks() {
        return Arrays.stream(blocks)
                .map(block -> ByteBuffer.allocate(block.position())
                        .put(block.slice(0, block.position()))
                        .array())
                .toArray(byte[][]::new);
    }

    /**
     * Moves a block's values on by a day: susceptible and infected of each region in turn. After the end they stay.
     * Gives a bit for each that changed.
     */
    public static int nextDay(ByteBuffer block, boolean meanField, double[] values) {
        int changed = 0;
        for (int curve = 0; curve < values.length && block.hasRemaining(); curve++) {
            long bits = 0;
            int shift = 0;
            for (byte next = -1; next < 0; shift += 7) {
                next = block.get();
                bits |= (next & 0x7fL) << shift;
            }
            values[curve] += (double) ((bits >>> 1) ^ -(bits & 1)) * (meanField ? 1 / MEAN_FIELD_UNITS : 1);
            changed |= (int) (-bits >>> (Long.SIZE - 1)) << curve;
        }
        return changed;
    }
}
