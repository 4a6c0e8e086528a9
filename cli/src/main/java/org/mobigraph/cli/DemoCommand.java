package org.mobigraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowImport;
import org.mobigraph.ingest.FlowImportOptions;
import org.mobigraph.ingest.SyntheticCountry;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Generate a synthetic country with a lockdown, import it and compare two weeks.")
final class DemoCommand extends StoreAction {
    private static final String FLOWS = "demo-country";
    private static final int REGIONS = 120;
    private static final int DAYS = 70;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: ./mobigraph-demo.")
    Path out = Path.of("mobigraph-demo");

    /** A store of its own, so that made-up flows never turn up in queries on real ones. */
    @Override
    String place(Console console) {
        return db != null ? db : out.resolve("store").toString();
    }

    @Override
    void run(Store store, Console console) throws IOException {
        console.say("This demo uses synthetic data: a made-up country of " + REGIONS
                + " regions that goes into a lockdown.");
        console.say("");
        console.out().flush();
        Path data = out.resolve("country");
        new SyntheticCountry(REGIONS, DAYS, SeedOption.DEFAULT).writeTo(data, console.progress());
        FlowImportOptions files = FlowImportOptions.of(List.of(data.resolve("flows")))
                .withRegions(List.of(data.resolve("regions.csv")), Columns.USUAL);
        try (FlowImport flows = FlowImport.read(files, console.progress())) {
            store.replaceFlows(FLOWS, flows.series(), true);
        }
        CompareOptions weeks = new CompareOptions(
                WeekId.of(SyntheticCountry.FIRST_DAY.plusWeeks(1)),
                WeekId.of(SyntheticCountry.FIRST_DAY.plusWeeks(4)),
                NetworkOptions.DEFAULTS);
        Comparison comparison = Comparison.of(store.flows(FLOWS), weeks, Workers.allCores());
        new FormatOption().print(comparison, null, console);
        console.say("");
        console.say("The synthetic files are in " + data + ". Next, try:");
        console.out()
                .write("  mobigraph weeks " + FLOWS + " --reference " + weeks.before() + " --db "
                        + Shells.quote(place(console)) + "\n");
    }
}
