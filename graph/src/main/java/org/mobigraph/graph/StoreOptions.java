package org.mobigraph.graph;

import java.time.Duration;
import java.util.function.Consumer;
import org.mobigraph.model.Progress;

/**
 * How a store is used.
 *
 * @param patience how long to wait for a store that another process is using
 * @param notices hears of waits and of repairs after an interrupted change
 */
public record StoreOptions(Duration patience, Progress progress, Consumer<String> notices) {
    public static final StoreOptions DEFAULTS = new StoreOptions(Duration.ofSeconds(15), Progress.SILENT, notice -> {});
}
