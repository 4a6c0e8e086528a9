package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.AliasFile;
import org.mobigraph.ingest.CaseImport;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Regions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import cases}. */
@Command(
        name = "cases",
        description = "Import reported cases for the regions of a data set of flows, or add new days.",
        footer = "Example:%n  mobigraph import cases italy cases.csv")
public final class ImportCasesCommand extends StoreAction {
    @Parameters(index = "0", paramLabel = "NAME", description = "The data set.")
    String name;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files and folders with region, date and cases, or a column for each day or region.")
    List<Path> paths;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN,...",
            description = "The columns for region, date and cases, by name or number.")
    Columns columns = Columns.USUAL;

    @Option(names = "--cumulative", description = "The counts are running totals.")
    boolean cumulative;

    @Option(names = "--replace", description = "Replace the data set's cases, if it has any. Its flows stay.")
    boolean replace;

    @Mixin
    MatchOptions match;

    @Mixin
    ImportOptions common;

    @Override
    public void run(Store store, Console console) throws IOException {
        Regions regions = store.flows(name).regions();
        console.usersText().add(regions.list());
        ReadOptions reading = common.reading.options();
        Map<String, String> aliases =
                match.aliases == null ? Map.of() : AliasFile.read(match.aliases, regions, reading, console::warn);
        CaseImport read = match.read(
                        () -> CaseImport.read(
                                paths,
                                regions.withMoreAliases(aliases),
                                common.picking(columns),
                                cumulative,
                                reading,
                                console.progress()),
                        common.format,
                        console)
                .orElse(null);
        if (read == null) {
            return;
        }
        String shown = match.table == null ? null : read.table(match.table).name();
        if (replace) {
            store.consequences().ofReplacingCases(name).forEach(console::warn);
        } else {
            store.checkAddable(name, read.cases());
        }
        if (!common.dryRun) {
            store.putCases(name, regions, read.cases(), replace);
            if (!aliases.isEmpty()) {
                store.updateRegions(name, regions, AliasFile.keptWith(regions, aliases));
            }
        }
        common.report(read, shown, read.explanation(), () -> summary(store.cases(name)), console);
    }

    private String summary(CaseCounts cases) {
        return "Stored. '" + name + "' has cases from " + cases.byDay().firstKey() + " to "
                + cases.byDay().lastKey() + ".";
    }
}
