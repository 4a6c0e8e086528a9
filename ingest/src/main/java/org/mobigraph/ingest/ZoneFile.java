package org.mobigraph.ingest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.zones.RegionZones;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

/** The zone of each region, for merging them, with what reading the file had to say. */
public record ZoneFile(Map<String, Region> zones, List<String> notes) {
    /**
     * Reads a crosswalk, whose places are matched to the regions by id or name, or shapes that hold the regions'
     * centres.
     */
    public static ZoneFile read(Path path, Regions regions, Columns columns, ReadOptions options) {
        Notes notes = new Notes();
        return new ZoneFile(Map.copyOf(RegionZones.read(path, regions, columns, options, notes)), notes.list());
    }
}
