package org.mobigraph.ingest.internal.files;

import java.io.IOException;
import java.io.InputStream;

/** What a file is, by its first bytes once it is unpacked. Names do not count, as they are often wrong. */
public enum FileForm {
    /** An archive or a workbook. */
    ZIP('P', 'K', 3, 4),
    /** With the first byte of a page, so that a text may start with PAR1. */
    PARQUET('P', 'A', 'R', '1', 0x15),
    OLD_EXCEL(0xd0, 0xcf, 0x11, 0xe0),
    SHAPEFILE(0, 0, 0x27, 0x0a),
    /** A GeoPackage is such a database. */
    SQLITE("SQLite format 3\0".chars().toArray()),
    TEXT;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] magic;

    FileForm(int... magic) {
        this.magic = magic;
    }

    public static FileForm of(Source source) throws IOException {
        try (InputStream in = source.open()) {
            ForeignForms.refuseBinary(source, in);
            for (FileForm form : values()) {
                if (Source.startsWith(in, form.magic)) {
                    return form;
                }
            }
            return TEXT;
        }
    }
}
