package org.mobigraph.ingest.internal.shapes;

import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.text.Words;

/** Counts what a layer holds before room is made for it, so that an oversized one is refused early. */
final class ShapeBudget {
    private static final int BYTES_A_POINT = 160;
    private static final int BYTES_A_CELL = 80;

    private final Source source;
    private final long heap = Runtime.getRuntime().maxMemory();
    private long points;
    private long cells;

    ShapeBudget(Source source) {
        this.source = source;
    }

    void addPoints(long more) {
        points += more;
        if (points > Limits.SHAPE_POINTS) {
            throw source.problem("its shapes have more"
                    + " than " + Words.count(Limits.SHAPE_POINTS, "point") + ", " + Limits.WORDS + " Take a"
                    + " generalised version of the file, or simplify it in a GIS.");
        }
        addCells(0);
    }

    void addCells(long more) {
        cells += more;
        if (BYTES_A_POINT * points + BYTES_A_CELL * cells > heap) {
            Memory.require((double) (BYTES_A_POINT * points + BYTES_A_CELL * cells), "Reading " + source.name());
        }
    }

    void checkFeatures(long features) {
        if (features > Limits.FEATURES) {
            throw source.problem("it has more than " + Words.count(Limits.FEATURES, "feature") + ", " + Limits.WORDS);
        }
    }
}
