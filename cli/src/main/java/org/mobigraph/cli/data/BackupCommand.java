package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.Shells;
import org.mobigraph.graph.Store;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code backup}. */
@Command(
        name = "backup",
        description = "Write the store, or some of its data sets, as one file.",
        footer = "Examples:%n  mobigraph backup study.backup%n  mobigraph backup for-a-colleague.backup --only italy")
public final class BackupCommand extends StoreAction {
    @Parameters(paramLabel = "FILE", description = "Where to write.")
    Path file;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Only this data set, and nothing of the others. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(names = "--replace", description = "Overwrite the file if it is there.")
    boolean replace;

    @Mixin
    FormatOption format;

    @Override
    public void run(Store store, Console console) throws IOException {
        if (Files.exists(file) && !(replace && Files.isRegularFile(file))) {
            throw new BadInputException(
                    file + " exists. Give another name" + (Files.isRegularFile(file) ? ", or --replace." : "."));
        }
        List<String> notes = store.backUp(file, new LinkedHashSet<>(only));
        format.print(
                ListCommand.table(store.datasets().stream()
                        .filter(dataset -> only.isEmpty() || only.contains(dataset.name()))
                        .toList()),
                console);
        console.out().flush();
        notes.forEach(console::note);
        console.note("Wrote " + file + " (" + Words.rounded(Files.size(file) / 1e6, 2)
                + " MB). To bring it back:\n  mobigraph restore " + Shells.quote(file));
    }
}
