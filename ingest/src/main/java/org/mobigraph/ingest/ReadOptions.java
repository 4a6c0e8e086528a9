package org.mobigraph.ingest;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Settles what a file leaves open. With {@link #DETECT}, a file that cannot settle it is refused with a question. */
public record ReadOptions(
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding,
        @Nullable String crs) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null);

    /** With coordinates in the system that each file states. */
    public ReadOptions(@Nullable DecimalMark decimalMark, @Nullable DateOrder dateOrder, @Nullable Charset encoding) {
        this(decimalMark, dateOrder, encoding, null);
    }

    /** With the system of projected coordinates, such as EPSG:25832, whatever a file states. */
    public ReadOptions withCrs(@Nullable String system) {
        return new ReadOptions(decimalMark, dateOrder, encoding, system);
    }

    /** Whether one and a half is 1.5 or 1,5. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** Whether 03/04/2020 is in April or in March. */
    public enum DateOrder {
        DMY,
        MDY
    }
}
