package org.mobigraph.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.OutFolder;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Result;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that computes a result, prints one of its tables, and can save all of them. */
abstract class AnalysisAction<R extends Result> extends StoreAction {
    @Spec
    CommandSpec spec;

    @Mixin
    FormatOption format;

    @Option(names = "--table", paramLabel = "NAME", order = 802, description = "Print another of the result's tables.")
    @Nullable
    String table;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 803,
            description = "Write every table as CSV, run.json and report.html.")
    @Nullable
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 810,
            description = "Default: all cores. Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    abstract R analyse(Store store, Workers workers, Console console) throws IOException;

    abstract Report report(R result);

    /** Anything more to do with a result, once it has been printed. */
    void afterwards(R result, Store store, Console console) throws IOException {}

    /** The data set that was analysed, if there was one. */
    abstract Optional<Dataset> dataset(Store store);

    @Override
    final void run(Store store, Console console) throws IOException {
        Workers workers = new Workers(threads, console.progress());
        OutFolder folder = out == null ? null : new OutFolder(out);
        R result = analyse(store, workers, console);
        // Saved before the table is looked up or printed, so that a slip there does not cost a long run.
        try {
            if (folder != null) {
                Report report = report(result);
                ObjectNode record = RunRecord.of(spec, dataset(store), result);
                folder.write(result, page -> report.write(page, RunRecord.inWords(record)), record);
            }
        } finally {
            format.print(result, table, console);
        }
        console.out().flush();
        afterwards(result, store, console);
        if (out != null) {
            console.note("Wrote " + out.resolve(OutFolder.REPORT) + ", with the tables and run.json beside it.");
        }
    }
}
