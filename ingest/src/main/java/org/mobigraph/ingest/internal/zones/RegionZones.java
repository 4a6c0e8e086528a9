package org.mobigraph.ingest.internal.zones;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.regions.Aliases;
import org.mobigraph.ingest.internal.regions.Listing;
import org.mobigraph.ingest.internal.regions.RegionMatcher;
import org.mobigraph.ingest.internal.regions.RegionReader;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.shapes.Features;
import org.mobigraph.ingest.internal.shapes.Layer;
import org.mobigraph.ingest.internal.shapes.Layers;
import org.mobigraph.ingest.internal.values.Lookalikes;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

/** The zones of a data set's regions, from a crosswalk, or from shapes around their centres. */
public final class RegionZones {
    private static final String OPTION = "‹mergeColumns›";

    private RegionZones() {}

    /** By region id; those without a zone are left out. */
    public static Map<String, Region> read(
            Path path, Regions regions, Columns columns, ReadOptions options, Notes notes) {
        Bundle files = Bundle.of(path);
        Optional<Layer> shapes = Layers.find(files, Regions.of(List.of()), options, notes);
        Map<String, Region> zones = new HashMap<>();
        TableFile table = shapes.isPresent() ? null : TableFile.of(files.table(), options, notes);
        Optional<List<Listing>> areas = table != null
                ? Crosswalk.shapesIn(table, columns, OPTION)
                : shapes.filter(layer -> columns.columnFor("zone").isEmpty())
                        .map(layer -> new RegionReader(layer, files, columns, OPTION, options, notes).list());
        if (areas.isPresent()) {
            regions.require("centre", region -> region.centre() != null);
            ShapeZones around = new ShapeZones(areas.get(), path);
            regions.list().forEach(region -> Optional.ofNullable(around.zoneOf(requireNonNull(region.centre())))
                    .ifPresent(zone -> zones.put(region.id(), around.describe(zone))));
            return zones;
        }
        Map<String, Region> listed = new Crosswalk(
                        table != null ? table : Features.table(shapes.orElseThrow(), options, notes), columns, OPTION)
                .all();
        notes.conditions().refuseUnmet(columns);
        Lookalikes.note(listed.values().stream().map(Region::id), "zones", notes);
        RegionMatcher matcher = new RegionMatcher(
                regions,
                listed.keySet().stream()
                        .sorted()
                        .map(id -> new Listing(Region.of(id), null))
                        .toList(),
                Aliases.NONE);
        for (int region = 0; region < regions.size(); region++) {
            for (Listing match : matcher.matches(region)) {
                zones.put(regions.get(region).id(), listed.get(match.region().id()));
            }
        }
        return zones;
    }
}
