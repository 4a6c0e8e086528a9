package org.mobigraph.cli.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/** The tables that a GeoJSON export draws: a network's regions and links, or the rows of a result. */
final class MapLayers {
    /** These hold labels, even where those look like numbers. */
    private static final Pattern LABELS =
            Pattern.compile("region|origin|destination|source|community|group|scenario|.*_name");

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private MapLayers() {}

    /** Each region with its trips a day. {@code cases} are left out if null. */
    static Table regions(FlowNetwork network, @Nullable CaseCounts cases) {
        Regions regions = network.regions();
        FlowNetwork between = network.withoutSelfFlows();
        double[] inflow = between.inflows();
        Table nodes = ExportGraph.of(network).nodes();
        Table.Builder<Integer> table = Table.ofIndices("regions", regions.size())
                .constant("layer", "regions")
                .text(GeoJson.REGION, region -> regions.get(region).id());
        for (String label : List.of("id", "name", "group")) {
            table.text(label, region -> nodes.cell(region, label));
        }
        for (String number : List.of("lat", "lon", "population")) {
            double[] values = nodes.numbers(number);
            table.number(number, region -> values[region]);
        }
        table.number("outflow", between::outflow)
                .number("inflow", region -> inflow[region])
                .number("self_flow", region -> network.trips(region, region));
        return (cases == null
                        ? table
                        : table.number("cases", region -> cases.byDay().values().stream()
                                .mapToDouble(counts -> counts[region])
                                .sum()))
                .build();
    }

    /** The links between regions, with their ends as numbers too, which kepler.gl's arcs need. */
    static Table links(FlowNetwork network) {
        FlowNetwork between = network.withoutSelfFlows();
        Table.Builder<Integer> table =
                Table.ofIndices("links", between.linkCount()).constant("layer", "links");
        end(table, GeoJson.ORIGIN, link -> between.regions().get(between.origin(link)));
        end(table, GeoJson.DESTINATION, link -> between.regions().get(between.destination(link)));
        return table.number("trips", between::trips)
                .number("km", between::lengthKm)
                .build();
    }

    private static void end(Table.Builder<Integer> table, String name, Function<Integer, Region> region) {
        Function<Integer, Optional<GeoPoint>> centre =
                link -> Optional.ofNullable(region.apply(link).centre());
        table.region(name, region)
                .number(
                        name + "_lat",
                        link -> centre.apply(link).map(GeoPoint::latitude).orElse(Double.NaN))
                .number(
                        name + "_lon",
                        link -> centre.apply(link).map(GeoPoint::longitude).orElse(Double.NaN));
    }

    /** The mean of all days, with no threshold. */
    static FlowNetwork overAllDays(FlowSeries series) {
        WeekFlowsBuilder sum = new WeekFlowsBuilder(Week.STATIC);
        for (Week week : series.weeks()) {
            FlowNetwork network = series.network(week.id(), NetworkOptions.DEFAULTS.withThreshold(0));
            double share = series.isStatic()
                    ? 1
                    : (double) week.days().size() / series.days().size();
            IntStream.range(0, network.linkCount())
                    .forEach(link ->
                            sum.add(network.origin(link), network.destination(link), 0, share * network.trips(link)));
        }
        return FlowSeries.of(series.regions(), List.of(sum.build()))
                .network(WeekId.STATIC, NetworkOptions.DEFAULTS.withThreshold(0));
    }

    /** A table that an analysis wrote. A column is of numbers if all its cells are. */
    static Table results(Path path, Regions regions, Columns picked, ReadOptions options) {
        Notes notes = new Notes();
        TableFile file = TableFile.of(Sources.single(path), options, notes);
        List<String> names = file.readings().get(0).start().stream()
                .findFirst()
                .map(Rows.Row::cells)
                .orElse(List.of());
        List<String> ends =
                GeoJson.isLinks(names) ? List.of(GeoJson.ORIGIN, GeoJson.DESTINATION) : List.of(GeoJson.REGION);
        if (!names.containsAll(ends)) {
            throw file.source()
                    .problem("a map needs a column 'region', or 'origin' and 'destination', and it has: "
                            + Words.some(names) + ".");
        }
        IdMatcher ids = new IdMatcher(regions.ids());
        List<List<String>> rows = new ArrayList<>();
        try (Sheet sheet = Sheet.below(file, file.readings().get(0), 0, picked)) {
            while (sheet.next()) {
                rows.add(IntStream.range(0, names.size())
                        .mapToObj(column ->
                                ends.contains(names.get(column)) ? known(sheet, column, ids) : sheet.text(column))
                        .toList());
            }
        }
        notes.conditions().refuseUnmet(picked);
        Table.Builder<List<String>> table = Table.of("results", rows);
        IntStream.range(0, names.size()).forEach(column -> {
            if (!LABELS.matcher(names.get(column)).matches()
                    && rows.stream()
                            .allMatch(row -> row.get(column).isEmpty()
                                    || NUMBER.matcher(row.get(column)).matches())) {
                table.number(
                        names.get(column),
                        row -> row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column)));
            } else {
                table.text(names.get(column), row -> row.get(column));
            }
        });
        return table.build();
    }

    private static String known(Sheet sheet, int column, IdMatcher ids) {
        List<String> found = ids.candidates(sheet.text(column));
        if (found.size() != 1) {
            throw sheet.problem(Cells.quoted(sheet.text(column)) + " is no region of this data"
                    + " set. If the results are of merged regions, give the same ‹merge›.");
        }
        return found.get(0);
    }
}
