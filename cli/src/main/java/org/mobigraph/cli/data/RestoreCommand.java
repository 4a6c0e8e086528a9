package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Backup;
import org.mobigraph.graph.Store;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code restore}. */
@Command(
        name = "restore",
        description = "Add the data sets of a backup to the store, all or nothing.",
        footer = "Example:%n  mobigraph restore study.backup --db new.db")
public final class RestoreCommand extends StoreAction {
    @Parameters(paramLabel = "FILE", description = "A file that 'backup' wrote.")
    Path file;

    @Option(names = "--replace", description = "Replace the stored data sets of the same names.")
    boolean replace;

    @Option(
            names = "--dry-run",
            description = "Check the file, tell what it holds and would replace, and store nothing.")
    boolean dryRun;

    @Mixin
    FormatOption format;

    @Override
    public void run(Store store, Console console) throws IOException {
        try (Backup backup = Backup.open(file)) {
            if (replace) {
                store.consequences().ofRestore(backup).forEach(console::warn);
            } else {
                store.checkAddable(backup);
            }
            if (!dryRun) {
                store.restore(backup, replace);
            }
            format.print(ListCommand.table(backup.datasets()), console);
            console.out().flush();
            console.note(
                    dryRun
                            ? "The file is whole. This was a dry run, so nothing was stored."
                            : "Restored " + Words.count(backup.datasets().size(), "data set") + " into "
                                    + place(console) + ".");
        }
    }
}
