package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.CaseImport;
import org.mobigraph.ingest.Columns;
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
    ImportOptions common;

    @Override
    public void run(Store store, Console console) throws IOException {
        Regions regions = store.flows(name).regions();
        console.usersText().add(regions.list());
        CaseImport read = CaseImport.read(
                paths, regions, common.picking(columns), cumulative, common.reading.options(), console.progress());
        if (replace) {
            store.consequences().ofReplacingCases(name).forEach(console::warn);
        } else {
            store.checkAddable(name, read.cases());
        }
        if (!common.dryRun) {
            store.putCases(name, regions, read.cases(), replace);
        }
        common.report(read, null, read.explanation(), () -> summary(store.cases(name)), console);
    }

    private String summary(CaseCounts cases) {
        return "Stored. '" + name + "' has cases from " + cases.byDay().firstKey() + " to "
                + cases.byDay().lastKey() + ".";
    }
}
