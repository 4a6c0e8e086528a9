package org.mobigraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.mobigraph.cli.analysis.OutFolder;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.data.GenerateFlowsCommand;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.Shells;
import org.mobigraph.epi.Runs;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.synthetic.SyntheticCity;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Try it all on synthetic data, and write a report.")
final class DemoCommand extends StoreAction {
    private static final String COUNTRY = "synthetic-country";
    private static final String CITY = "synthetic-city";
    private static final int REGIONS = 80;
    private static final int PERSONS = 5000;
    private static final String REFERENCE = "2020-W10";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write, the store too unless --db is given. Default: mobigraph-demo.")
    Path out = Path.of("mobigraph-demo");

    /** A store of its own, so that made-up flows never turn up in queries on real ones. */
    @Override
    protected String place(Console console) {
        return db != null ? db : out.resolve("store").toString();
    }

    @Override
    public void run(Store store, Console console) throws IOException {
        console.say("This demo uses synthetic data: a made-up country that goes into a lockdown.");
        console.say("");
        console.out().flush();
        Path country = out.resolve("country");
        new SyntheticCountry(REGIONS, GenerateFlowsCommand.DAYS, Runs.DEFAULT_SEED)
                .writeTo(country, console.progress());
        FlowImportOptions files = FlowImportOptions.of(List.of(country.resolve("flows")))
                .withRegions(List.of(country.resolve("regions.csv")), Columns.USUAL);
        try (FlowImport flows = FlowImport.read(files, console.progress())) {
            store.replaceFlows(COUNTRY, flows.series(), true);
        }
        Commands.parsed(
                        "lockdown",
                        COUNTRY,
                        "--reference",
                        REFERENCE,
                        "--week",
                        "2020-W13",
                        "--policies=" + country.resolve("policies.csv"),
                        "--out=" + out.resolve("report"))
                .run(store, console);
        console.say("");
        decide(store, console);
        runCity(store, console);
        console.say("");
        console.say("Open " + out.resolve("report").resolve(OutFolder.REPORT)
                + " in a browser; the folders beside it that end in -report have the others. Next, try:");
        console.out()
                .write("  mobigraph weeks " + COUNTRY + " --reference " + REFERENCE + " --db "
                        + Shells.quote(place(console)) + "\n");
    }

    private void decide(Store store, Console console) throws IOException {
        FlowSeries series = store.flows(COUNTRY);
        store.putCases(COUNTRY, series.regions(), DemoCases.of(series, WeekId.parse(REFERENCE)), true);
        String largest = series.regions()
                .get(series.network(WeekId.parse(REFERENCE), NetworkOptions.DEFAULTS)
                        .busiestRegions(1)
                        .get(0))
                .id();
        show(store, console, "Which regions form one area in the lockdown?", "communities", "--week=2020-W13");
        show(
                store,
                console,
                "Synthetic cases were drawn with an R0 of 3 and a κ exponent of 1. Does a fit find those?",
                "calibrate",
                "--model=" + DemoCases.MODEL,
                "--start=" + series.days().get(0),
                "--reference=" + REFERENCE,
                "--self-flows=exclude",
                "--starts=2",
                "--shift=-7");
        show(
                store,
                console,
                "Which few trips would have been worth cutting?",
                "restrict",
                "--week=" + REFERENCE,
                "--origin=" + largest,
                "--budget=0.05",
                "--runs=4");
    }

    private void show(Store store, Console console, String question, String command, String... options)
            throws IOException {
        console.say(question);
        console.say("");
        console.out().flush();
        Commands.parsed(Stream.concat(
                                Stream.of(command, COUNTRY, "--out=" + out.resolve(command + "-report")),
                                Stream.of(options))
                        .toArray(String[]::new))
                .run(store, console);
        console.say("");
    }

    private void runCity(Store store, Console console) throws IOException {
        console.say("And a synthetic city of " + Words.count(PERSONS, "person")
                + ", in which outbreaks start from single cases:");
        console.say("");
        console.out().flush();
        Path city = out.resolve("city");
        new SyntheticCity(PERSONS, false, Runs.DEFAULT_SEED).writeTo(city, console.progress());
        VisitImportOptions files =
                VisitImportOptions.of(List.of(city.resolve("visits.csv"))).withPeople(city.resolve("people.csv"));
        store.putVisits(CITY, VisitImport.read(files, console.progress()).graph(), true);
        Commands.parsed("percolate", CITY, "--out=" + out.resolve("city-report"))
                .run(store, console);
    }
}
