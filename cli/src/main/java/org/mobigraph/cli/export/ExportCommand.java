package org.mobigraph.cli.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Remarks;
import org.mobigraph.catalog.networks.Flows;
import org.mobigraph.catalog.networks.Merging;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.cli.analysis.CommandHost;
import org.mobigraph.cli.analysis.HostOptions;
import org.mobigraph.cli.command.DeclaredOptions;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.FileContent;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code export}. */
@Command(
        name = "export",
        description = "Write flows, a visit graph or a saved outbreak for other tools.",
        footer = "Examples:%n  mobigraph export italy week.graphml --week 2020-W13%n  mobigraph export italy map"
                + " --as flowmap --week 2020-W13%n  mobigraph export italy arrivals.geojson --results"
                + " epidemic/arrivals.csv")
public final class ExportCommand extends StoreAction {
    enum Form {
        CSV,
        GRAPHML,
        GEXF,
        FLOWMAP,
        GEOJSON
    }

    @Parameters(index = "0", paramLabel = "NAME", description = "The data set.")
    String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write; for flowmap, a folder. Default: standard output.")
    @Nullable
    Path target;

    @Option(
            names = "--as",
            paramLabel = "csv|graphml|gexf|flowmap|geojson",
            description = "Default: by the file's ending, else an edge list as CSV.")
    @Nullable
    Form form;

    @Option(
            names = "--week",
            paramLabel = "WEEK",
            description = "Of flows: one week's network, or 'all' for every day's counts as they were imported."
                    + " Default: all, unless there is only one week.")
    @Nullable
    String week;

    @Option(
            names = "--outbreak",
            paramLabel = "NAME",
            description = "Of visits: a saved outbreak, in place of the whole graph.")
    @Nullable
    String outbreak;

    @Option(names = "--replace", description = "Overwrite files that are there.")
    boolean replace;

    @Mixin
    MapOptions map;

    private final HostOptions hostOptions = new HostOptions();

    @Override
    public void declare(CommandSpec command) {
        DeclaredOptions.addOptions(command, NetworkRules.ALL);
        hostOptions.addTo(command, NetworkRules.ALL);
    }

    @Override
    public void run(Store store, Console console) throws IOException {
        Form chosen = form != null
                ? form
                : Arrays.stream(Form.values())
                        .filter(each ->
                                String.valueOf(target).toLowerCase(Locale.ROOT).endsWith("." + Words.keyword(each)))
                        .findFirst()
                        .orElse(Form.CSV);
        boolean allDays = outbreak == null
                && ("all".equals(week)
                        || (week == null && store.dataset(name).weeks().size() > 1));
        Call call = new Call(
                DeclaredOptions.values(spec, List.of(), NetworkRules.ALL),
                new CommandHost(store, console, hostOptions),
                "",
                false,
                new Remarks(console.usersText()));
        if (chosen != Form.GEOJSON && map.anyGiven()) {
            throw new BadInputException("--layer, --results and --where are for GeoJSON. Give --as geojson.");
        }
        if (chosen == Form.GEOJSON) {
            writeMap(store, call, allDays, console);
            return;
        }
        if (allDays) {
            writeAllDays(Flows.of(call, name, null).series(), chosen, console);
            return;
        }
        ExportGraph graph = graph(store, call, chosen, console);
        FileContent content =
                switch (chosen) {
                    case GRAPHML -> new GraphXml(graph)::writeGraphMl;
                    case GEXF -> new GraphXml(graph)::writeGexf;
                    default -> FileContent.csv(graph.edges());
                };
        if (chosen == Form.FLOWMAP) {
            write(flowmap(graph), console);
        } else {
            write(content, console);
        }
    }

    private void writeMap(Store store, Call call, boolean allDays, Console console) throws IOException {
        if (outbreak != null) {
            throw new BadInputException("An outbreak has no coordinates. Use --as csv, graphml or gexf.");
        }
        Flows flows = Flows.of(call, name, call.orNull(NetworkRules.FLOWS));
        write(
                map.content(
                        flows.series().regions(),
                        () -> {
                            if (!allDays) {
                                return network(flows.series(), call, console);
                            }
                            refuseNetworkRules();
                            console.note("Trips are means over all days, with no threshold. Give --week for one week's"
                                    + " network.");
                            return MapLayers.overAllDays(flows.series());
                        },
                        () -> store.hasCases(name) ? flows.storedCases(call, name) : null,
                        console),
                console);
    }

    private void refuseNetworkRules() {
        for (String rule : NetworkRules.ALL.stream()
                .filter(option -> !Merging.ALL.contains(option))
                .map(option -> "--" + option.name())
                .toList()) {
            if (spec.commandLine().getParseResult().hasMatchedOption(rule)) {
                throw new BadInputException(rule + " shapes one week's network, and all days are written as they were"
                        + " imported. Give --week.");
            }
        }
    }

    private void writeAllDays(FlowSeries series, Form chosen, Console console) throws IOException {
        if (chosen == Form.GRAPHML || chosen == Form.GEXF) {
            throw new BadInputException("GraphML and GEXF hold one network. Give --week, from "
                    + series.weeks().get(0).id() + " to "
                    + series.weeks().get(series.weeks().size() - 1).id() + ", or export CSV.");
        }
        refuseNetworkRules();
        FlowNetwork first = series.network(series.weeks().get(0).id(), NetworkOptions.DEFAULTS.withThreshold(0));
        ExportGraph graph = ExportGraph.of(first);
        if (chosen == Form.FLOWMAP) {
            Map<Path, FileContent> files = new HashMap<>(flowmap(graph));
            if (!series.isStatic()) {
                files.put(
                        requireNonNull(target).resolve("flows.csv"),
                        new DailyFlows(series, List.of("origin", "dest", "count", "time")));
            }
            write(files, console);
        } else {
            write(
                    series.isStatic()
                            ? FileContent.csv(graph.edges())
                            : new DailyFlows(series, List.of("origin", "destination", "trips", "date")),
                    console);
        }
    }

    private void write(FileContent content, Console console) throws IOException {
        if (target == null) {
            content.writeTo(console.out());
        } else {
            write(Map.of(target, content), console);
        }
    }

    private ExportGraph graph(Store store, Call call, Form chosen, Console console) {
        if (outbreak != null) {
            return ExportGraph.of(store.outbreak(name, outbreak));
        }
        if (store.dataset(name).kind() == Dataset.Kind.VISITS && week == null) {
            return ExportGraph.of(store.visits(name), chosen != Form.CSV);
        }
        return ExportGraph.of(network(NetworkRules.series(call, name), call, console));
    }

    private FlowNetwork network(FlowSeries series, Call call, Console console) {
        NetworkOptions options = NetworkRules.options(call, name, List.of());
        call.remarks().assumptions().forEach(console::note);
        WeekId id = week == null ? series.onlyWeek() : series.findWeek(week);
        options.describeWhatIfs(id.toString(), null).forEach(console::note);
        FlowNetwork network = series.network(id, options);
        if (spec.commandLine().getParseResult().hasMatchedOption("--threshold")) {
            return network;
        }
        int all = series.network(id, options.withThreshold(0)).linkCount();
        if (network.linkCount() < all) {
            console.warn("Left out, as they have fewer than " + Words.exact(options.threshold()) + " trips a day: "
                    + Words.rounded(all - network.linkCount(), 15) + " of " + Words.count(all, "link")
                    + ". --threshold 0 keeps them.");
        }
        return network;
    }

    private Map<Path, FileContent> flowmap(ExportGraph graph) {
        if (target == null) {
            throw new BadInputException("flowmap.blue takes two files, so give a folder for them.");
        }
        if (!graph.weighted() || Arrays.stream(graph.nodes().numbers("lat")).anyMatch(Double::isNaN)) {
            throw new BadInputException("flowmap.blue needs coordinates for every place, and '" + name
                    + "' lacks some. Use --as csv, graphml or gexf.");
        }
        Table edges = graph.edges();
        Table flows = Table.ofIndices("flows", edges.rowCount())
                .text("origin", row -> edges.cell(row, 0))
                .text("dest", row -> edges.cell(row, 1))
                .number("count", row -> (Double) requireNonNull(edges.cell(row, 2)))
                .build();
        return Map.of(
                target.resolve("flows.csv"),
                FileContent.csv(flows),
                target.resolve("locations.csv"),
                FileContent.csv(graph.nodes(), List.of("id", "name", "lat", "lon")));
    }

    private void write(Map<Path, FileContent> files, Console console) throws IOException {
        for (Path file : files.keySet()) {
            if (Files.isDirectory(file) || (Files.exists(file) && !replace)) {
                throw new BadInputException(
                        file + " exists. Give another name" + (Files.isDirectory(file) ? "." : ", or --replace."));
            }
        }
        for (Map.Entry<Path, FileContent> file : new TreeMap<>(files).entrySet()) {
            file.getValue().saveAs(file.getKey());
            console.note("Wrote " + file.getKey() + ".");
        }
    }
}
