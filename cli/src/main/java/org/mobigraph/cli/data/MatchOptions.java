package org.mobigraph.cli.data;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.command.GroupedHelp;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.ingest.NoMatch;
import org.mobigraph.model.BadInputException;
import picocli.CommandLine.Option;

/** How the regions of a file are paired with those of a data set. */
public final class MatchOptions {
    private static final String UNMATCHED = "unmatched";

    @Option(
            names = "--aliases",
            paramLabel = "FILE",
            description = "Two columns that pair the data set's ids with the files' ids or names. They are stored.")
    @Nullable
    Path aliases;

    @Option(
            names = "--table",
            paramLabel = UNMATCHED,
            order = GroupedHelp.OUTPUT + 1,
            description = "List the regions without a match. As CSV, this is a start for --aliases.")
    @Nullable
    String table;

    /** Empty if nothing matched and the template was asked for, which is then printed. */
    <T> Optional<T> read(Supplier<T> files, FormatOption format, Console console) {
        try {
            return Optional.of(files.get());
        } catch (BadInputException e) {
            if (!UNMATCHED.equals(table) || !(e.getCause() instanceof NoMatch none)) {
                throw e;
            }
            console.warn(String.valueOf(e.getMessage()).lines().findFirst().orElse("") + " Nothing was stored.");
            format.print(none.template(), console);
            return Optional.empty();
        }
    }
}
