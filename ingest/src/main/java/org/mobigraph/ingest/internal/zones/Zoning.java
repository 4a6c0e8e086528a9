package org.mobigraph.ingest.internal.zones;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.Zones;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.regions.RegionReader;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.shapes.Layer;
import org.mobigraph.ingest.internal.shapes.Layers;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

/** Gives each place its zone. Memory follows the zones and the crosswalk, not the places that rows name. */
public interface Zoning {
    /** Null if the place is in no zone. */
    @Nullable
    String zoneOf(String id, Sheet sheet);

    /** What is known of a zone. */
    default Region describe(String zone) {
        return Region.of(zone);
    }

    /** The borders of some zones, as far as they are known. */
    default Map<String, Outline> outlines(List<String> zones, Notes notes) {
        return Map.of();
    }

    default void report(Notes notes) {}

    static Zoning of(Zones zones, ReadOptions options, Notes notes) {
        Matcher rule = Pattern.compile("(?i)(prefix|h3):(.*)").matcher(zones.rule());
        if (!rule.matches()) {
            if (!Files.exists(Path.of(zones.rule())) && !zones.rule().contains("#")) {
                throw new BadInputException("‹zones› takes prefix:N, h3:N, a crosswalk or shapes, and there is no"
                        + " file " + zones.rule() + ".");
            }
            Bundle files = Bundle.of(Path.of(zones.rule()));
            Optional<Layer> shapes = Layers.find(files, Regions.of(List.of()), options, notes);
            if (shapes.isEmpty()) {
                TableFile table = TableFile.of(files.table(), options, notes);
                return Crosswalk.shapesIn(table, zones.columns(), "‹zoneColumns›")
                        .<Zoning>map(listed -> new ShapeZones(listed, files.path()))
                        .orElseGet(() -> new Crosswalk(table, zones.columns(), "‹zoneColumns›"));
            }
            return new ShapeZones(
                    new RegionReader(shapes.get(), files, zones.columns(), "‹zoneColumns›", options, notes).list(),
                    files.path());
        }
        boolean prefix = rule.group(1).equalsIgnoreCase("prefix");
        long number = NumberText.plainWhole(rule.group(2));
        if (prefix ? number < 1 || number > Limits.NAME_CHARACTERS : number < 0 || number > H3Cells.FINEST) {
            throw new BadInputException("In ‹zones› " + zones.rule() + ", give "
                    + (prefix
                            ? "the number of characters to keep, as in prefix:5."
                            : "a resolution from 0 to " + H3Cells.FINEST + "."));
        }
        return prefix ? new Prefixes((int) number) : new H3Cells((int) number);
    }
}
