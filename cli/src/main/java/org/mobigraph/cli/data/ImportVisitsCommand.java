package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import visits}. */
@Command(
        name = "visits",
        description = "Import who is where when: MATSim events or plans, or tables of visits.",
        footer = "Example:%n  mobigraph import visits corsica events.xml.gz --people population.xml.gz")
public final class ImportVisitsCommand extends StoreAction {
    @Parameters(index = "0", paramLabel = "NAME", description = "The data set.")
    String name;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files and folders. A MATSim file is one day.")
    List<Path> paths;

    @Option(
            names = "--people",
            paramLabel = "FILE",
            description = "A MATSim population or its households, or a table with person, age and household.")
    @Nullable
    Path people;

    @Option(
            names = "--places",
            paramLabel = "FILE",
            description = "A table with place, room_size (m2) and air_exchange (1/h).")
    @Nullable
    Path places;

    @Option(
            names = "--saturday",
            paramLabel = "FILE",
            description = "With --sunday, make a week in which PATH is the weekday.")
    @Nullable
    Path saturday;

    @Option(names = "--sunday", paramLabel = "FILE", description = "The Sunday of that week.")
    @Nullable
    Path sunday;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN,...",
            description = "The columns for person, place, activity, start, end, duration and day.")
    Columns columns = Columns.USUAL;

    @Option(
            names = "--people-columns",
            paramLabel = "ROLE=COLUMN,...",
            description = "The same for the table of people.")
    Columns peopleColumns = Columns.USUAL;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "What a table's times count, if they are plain numbers: milliseconds, seconds, minutes or"
                    + " hours. Default: seconds.")
    VisitImportOptions.@Nullable TimeUnit timeUnit;

    @Option(names = "--replace", description = "Replace the data set if there is one.")
    boolean replace;

    @Mixin
    ImportOptions common;

    @Override
    public void run(Store store, Console console) throws IOException {
        Dataset.checkName(name);
        if (!replace) {
            store.requireFree(name);
        }
        VisitImport visits = VisitImport.read(
                new VisitImportOptions(
                        paths,
                        common.picking(columns),
                        saturday,
                        sunday,
                        people,
                        peopleColumns,
                        places,
                        common.reading.options(),
                        timeUnit),
                console.progress());
        if (replace) {
            store.consequences().ofReplaceByVisits(name).forEach(console::warn);
        }
        if (!common.dryRun) {
            store.putVisits(name, visits.graph(), replace);
        }
        common.report(visits, null, visits.explanation(), () -> "Stored as '" + name + "'.", console);
    }
}
