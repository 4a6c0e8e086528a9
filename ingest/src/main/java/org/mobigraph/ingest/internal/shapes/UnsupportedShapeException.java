package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;

/** A sound geometry of a kind that is not read. Its message follows a file's name, and has the way out. */
public final class UnsupportedShapeException extends IOException {
    private static final long serialVersionUID = 1;

    UnsupportedShapeException(String kind, String conversion) {
        super("the file is sound, but it has " + kind + ", which cannot be read. Convert them in a GIS, or with GDAL's "
                + conversion + ".");
    }
}
