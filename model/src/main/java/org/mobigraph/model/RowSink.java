package org.mobigraph.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a table row by row. A cell is one of a {@link Table}'s, or a list or a map of such. */
public interface RowSink {
    /** Called once, before any row. */
    void columns(List<String> names);

    void row(List<@Nullable Object> cells);
}
