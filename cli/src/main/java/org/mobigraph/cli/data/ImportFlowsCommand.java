package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.caveats.StayingHome;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.CrsOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.FileContent;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.flows.AntennaOptions;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.flows.Zones;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import flows}. */
@Command(
        name = "flows",
        description = "Import flows between regions, or add new days to a data set.",
        footer = "Example:%n  mobigraph import flows italy flows/ --regions regions.csv")
public final class ImportFlowsCommand extends StoreAction {
    @Parameters(index = "0", paramLabel = "NAME", description = "The data set.")
    String name;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Files and folders of flows.")
    List<Path> paths;

    @Option(
            names = "--regions",
            paramLabel = "FILE",
            description = "A table or a file of shapes, with id and, if known, name, lat, lon, population,"
                    + " group. Repeat it to join files, such as populations and shapes.")
    List<Path> regions = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN,...",
            description = "The columns for origin, destination, trips and date, by name or number. 1+2 joins two.")
    Columns columns = Columns.USUAL;

    @Option(names = "--region-columns", paramLabel = "ROLE=COLUMN,...", description = "The same for the regions file.")
    Columns regionColumns = Columns.USUAL;

    @Option(
            names = "--distances",
            paramLabel = "FILE",
            description = "Distances between regions (origin, destination, km), in place of coordinates.")
    @Nullable
    Path distances;

    @Option(names = "--date", paramLabel = "DATE", description = "The day of a file that does not say.")
    @Nullable
    LocalDate date;

    @Option(names = "--count-rows", description = "Each row is one trip, as in taxi, bike and survey records.")
    boolean countRows;

    @Option(
            names = "--zones",
            paramLabel = "prefix:N|h3:N|FILE",
            description = "Sum places into zones: by the first N characters of their ids, into H3 cells, by a"
                    + " crosswalk with id and zone, or by the shapes around their coordinates.")
    @Nullable
    String zones;

    @Option(
            names = "--zone-columns",
            paramLabel = "ROLE=COLUMN,...",
            description = "The crosswalk's columns for id, zone and name, or the shapes' as for --regions.")
    Columns zoneColumns = Columns.USUAL;

    @Option(
            names = "--skip-unknown",
            description =
                    "Leave out and count the rows with an empty end, or one outside the regions file or crosswalk.")
    boolean skipUnknown;

    @Option(
            names = "--antennas",
            paramLabel = "FILE",
            description = "Read logs of device, time and antenna, with this table of antenna, region, lat, lon.")
    @Nullable
    Path antennas;

    @Option(
            names = "--rule",
            paramLabel = "stay-to-stay|home-based",
            description = "What counts as a trip in a log. Default: stay-to-stay.")
    AntennaOptions.Rule rule = AntennaOptions.Rule.STAY_TO_STAY;

    @Option(names = "--privacy", paramLabel = "N", description = "Drop a log's daily counts below this. Default: 5.")
    int privacy = AntennaOptions.DEFAULT_PRIVACY;

    @Option(
            names = "--trips-out",
            paramLabel = "FILE",
            description = "Write a log's trips by length to this new file, for fit-trips.")
    @Nullable
    Path tripsOut;

    @Option(names = "--replace", description = "Replace the data set if there is one.")
    boolean replace;

    @Mixin
    ImportOptions common;

    @Mixin
    CrsOption crs;

    @Override
    public void run(Store store, Console console) throws IOException {
        Dataset.checkName(name);
        if (tripsOut != null && (antennas == null || Files.exists(tripsOut))) {
            throw new BadInputException(
                    antennas == null
                            ? "--trips-out is for antenna logs. Give --antennas too."
                            : tripsOut + " exists. Give --trips-out another name.");
        }
        Optional<Dataset> existing =
                store.find(name).filter(dataset -> !replace && dataset.kind() == Dataset.Kind.FLOWS);
        Regions known = existing.isPresent() ? store.flows(name).regions() : Regions.of(List.of());
        FlowImportOptions options = new FlowImportOptions(
                paths,
                common.picking(columns),
                regions,
                regionColumns,
                distances,
                date,
                skipUnknown,
                crs.addedTo(common.reading),
                antennas == null ? null : new AntennaOptions(antennas, rule, privacy),
                countRows,
                zones == null ? null : new Zones(zones, zoneColumns));
        try (FlowImport flows = FlowImport.readMore(
                options, known, existing.filter(Dataset::regionsListed).isPresent(), console.progress())) {
            console.usersText()
                    .add(List.of(known.list(), flows.series().regions().list()));
            if (replace) {
                store.consequences().ofReplace(name, flows.series()).forEach(console::warn);
            } else {
                store.checkAddable(name, flows.series());
                store.consequences().ofAppend(name, flows.series()).forEach(console::warn);
            }
            if (!common.dryRun) {
                save(flows, store);
            }
            common.report(flows, null, flows.explanation(), () -> summary(store.dataset(name)), console);
            if (!common.dryRun && store.settings(name).selfFlows().isEmpty()) {
                adviseOnSelfFlows(store.flows(name), flows.series().weeks(), console);
            }
        }
    }

    /** An append is set against the first weeks alone, so that its cost does not grow with the data set. */
    private void adviseOnSelfFlows(FlowSeries stored, List<Week> imported, Console console) {
        List<WeekId> weeks = Stream.concat(stored.weeks().stream().limit(2), imported.stream())
                .map(Week::id)
                .distinct()
                .toList();
        StayingHome.find(stored, weeks)
                .ifPresent(found -> console.warn(found.inWords() + " If so, leave them out of every analysis:\n  "
                        + command("settings", name, "--self-flows", "exclude")));
    }

    private void save(FlowImport flows, Store store) throws IOException {
        if (replace) {
            store.replaceFlows(name, flows.series(), flows.regionsListed());
        } else {
            store.addFlows(name, flows.series(), flows.regionsListed());
        }
        if (tripsOut != null) {
            FileContent.csv(flows.tripLengths().orElseThrow()).saveAs(tripsOut);
        }
    }

    private static String summary(Dataset dataset) {
        List<LocalDate> days = dataset.days();
        String summary = "Stored. '" + dataset.name() + "' has " + Words.count(dataset.regions(), "region");
        if (days.isEmpty()) {
            return summary + " and " + Words.count(dataset.relationships(), "link") + ".";
        }
        long missing = ChronoUnit.DAYS.between(days.get(0), days.get(days.size() - 1)) + 1 - days.size();
        return summary + " and " + Words.count(days.size(), "day") + " in "
                + Words.count(dataset.weeks().size(), "week")
                + (missing == 0 ? "." : ", with " + Words.count(missing, "day") + " missing between them.");
    }
}
