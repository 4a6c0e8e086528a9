package org.mobigraph.cli;

import java.util.Optional;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Result;
import picocli.CommandLine.Parameters;

/** An analysis of one stored data set. */
abstract class DatasetAction<R extends Result> extends AnalysisAction<R> {
    @Parameters(index = "0", paramLabel = "NAME", description = "The data set.")
    String name;

    @Override
    final Optional<Dataset> dataset(Store store) {
        return store.find(name);
    }
}
