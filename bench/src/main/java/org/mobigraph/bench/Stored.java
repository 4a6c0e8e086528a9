package org.mobigraph.bench;

import java.nio.file.Path;
import org.mobigraph.graph.Store;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.VisitGraph;

/** Data sets in memory, so that no benchmark times the store by accident. */
final class Stored {
    private Stored() {}

    static VisitGraph visits(String store, String dataset) {
        try (Store opened = Store.open(Path.of(store))) {
            return opened.visits(dataset);
        }
    }

    static FlowSeries flows(String store, String dataset) {
        try (Store opened = Store.open(Path.of(store))) {
            FlowSeries series = opened.flows(dataset);
            return FlowSeries.of(
                    series.regions(),
                    series.weeks().stream().map(week -> series.flows(week.id())).toList());
        }
    }
}
