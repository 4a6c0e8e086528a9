package org.mobigraph.ingest.internal;

/** Bounds far above ordinary files, so that a damaged one is refused quickly and within a small heap. */
public final class Limits {
    public static final int LINE_CHARACTERS = 1 << 21;
    public static final int COLUMNS = 16_000;
    public static final int NAME_CHARACTERS = 1000;
    public static final int NESTING = 100;
    public static final int REGIONS = 100_000;
    public static final int SHAPE_POINTS = 20_000_000;
    public static final int FEATURES = 1_000_000;

    /** How the message on a file past a limit ends. */
    public static final String WORDS = "which is the limit.";

    private static final long UNPACKED_ALLOWANCE = 1L << 29;
    private static final int PACKING_RATIO = 200;

    private Limits() {}

    /** How large a packed file of this size may become. */
    public static long unpackedBytes(long packedBytes) {
        return UNPACKED_ALLOWANCE + PACKING_RATIO * packedBytes;
    }
}
