package org.mobigraph.cli.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.options.ReadingOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.ingest.Columns;
import org.mobigraph.model.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every import has: rows to pick, a dry run, and how its result is printed. */
public final class ImportOptions {
    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only the rows with this value. Repeat it for more columns, or for more values of one.")
    List<String> conditions = new ArrayList<>();

    @Option(
            names = "--dry-run",
            description = "Read and check the files, tell how they were understood, and store nothing.")
    boolean dryRun;

    @Mixin
    ReadingOptions reading;

    @Mixin
    FormatOption format;

    Columns picking(Columns columns) {
        return columns.where(conditions);
    }

    /** {@code stored} words what the store now holds, and is not asked in a dry run. */
    void report(
            Result result, @Nullable String table, List<String> explanation, Supplier<String> stored, Console console)
            throws IOException {
        if (dryRun) {
            explanation.forEach(console::note);
        }
        format.print(result, table, console);
        console.out().flush();
        console.note(dryRun ? "This was a dry run, so nothing was stored." : stored.get());
    }
}
