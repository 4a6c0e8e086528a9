package org.mobigraph.ingest.flows;

import org.mobigraph.ingest.Columns;

/**
 * Coarser regions into which flows are summed while they are read.
 *
 * @param rule {@code prefix:N} for the first characters of an id, {@code h3:N} for H3 cells of a resolution, or the
 * path of a crosswalk or of shapes
 * @param columns the crosswalk's columns for id, zone and name, or the shapes' as for regions
 */
public record Zones(String rule, Columns columns) {
    public static Zones of(String rule) {
        return new Zones(rule, Columns.USUAL);
    }
}
