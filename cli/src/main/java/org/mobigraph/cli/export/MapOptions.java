package org.mobigraph.cli.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.FileContent;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Option;

/** What a GeoJSON export holds. */
final class MapOptions {
    enum Layer {
        REGIONS,
        LINKS
    }

    @Option(names = "--layer", paramLabel = "regions|links", description = "Of GeoJSON: only this. Default: both.")
    @Nullable
    Layer layer;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "Of GeoJSON: map this table of results, which has 'region', or 'origin' and 'destination'.")
    @Nullable
    Path results;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only the results with this value. May be repeated.")
    List<String> conditions = new ArrayList<>();

    boolean anyGiven() {
        return layer != null || results != null || !conditions.isEmpty();
    }

    /** The network and the cases are asked for only if no results are mapped. */
    FileContent content(
            Regions regions, Supplier<FlowNetwork> network, Supplier<@Nullable CaseCounts> cases, Console console) {
        List<String> lost = regions.list().stream()
                .filter(region -> region.centre() == null)
                .map(Region::label)
                .toList();
        if (lost.size() == regions.size()) {
            regions.require("centre or shape", region -> false);
        }
        if (!lost.isEmpty()) {
            console.warn("These regions have no place, so their features have no geometry: " + Words.some(lost) + ". "
                    + Advice.addToRegions("their centres or shapes"));
        }
        if (results != null) {
            return new GeoJson(
                    regions,
                    List.of(MapLayers.results(results, regions, Columns.USUAL.where(conditions), ReadOptions.DETECT)));
        }
        if (!conditions.isEmpty()) {
            throw new BadInputException("--where picks rows of --results, and none are given.");
        }
        FlowNetwork flows = network.get();
        List<Table> tables = new ArrayList<>();
        if (layer != Layer.LINKS) {
            tables.add(MapLayers.regions(flows, cases.get()));
        }
        if (layer != Layer.REGIONS) {
            tables.add(MapLayers.links(flows));
        }
        return new GeoJson(regions, tables);
    }
}
