package org.mobigraph.graph.internal.records;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** What can be known of a region, beside its id. */
public enum RegionField {
    NAME,
    CENTRE,
    POPULATION,
    GROUP,
    SHAPE;

    /** Null if it is not known, or there is no such region. */
    public @Nullable Object of(Regions regions, String id) {
        int index = regions.indexOf(id);
        Region region = index < 0 ? Region.of(id) : regions.get(index);
        return switch (this) {
            case NAME -> region.name().equals(id) ? null : region.name();
            case CENTRE -> region.centre();
            case POPULATION -> region.population();
            case GROUP -> region.group();
            case SHAPE -> regions.outlines().get(id);
        };
    }

    /** The ids of the regions that have it in {@code before}, and have another in {@code after}. */
    public List<String> changed(Regions before, Regions after) {
        return before.ids().stream()
                .filter(id -> of(before, id) != null && of(after, id) != null)
                .filter(id -> !Objects.equals(of(before, id), of(after, id)))
                .toList();
    }

    /** The ids of the regions that have it in {@code before} alone. */
    public List<String> lost(Regions before, Regions after) {
        return before.ids().stream()
                .filter(id -> of(before, id) != null && of(after, id) == null)
                .toList();
    }

    /** "the name of 1 region", "the names and shapes of 3 regions". */
    public static String ofRegions(List<RegionField> fields, int count) {
        return "the "
                + Words.and(fields.stream()
                        .map(field -> Words.keyword(field) + (count == 1 ? "" : "s"))
                        .toList()) + " of " + Words.count(count, "region");
    }
}
