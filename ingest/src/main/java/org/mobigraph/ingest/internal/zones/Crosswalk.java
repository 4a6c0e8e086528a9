package org.mobigraph.ingest.internal.zones;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.regions.Listing;
import org.mobigraph.ingest.internal.regions.RegionReader;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.shapes.ShapeColumn;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.text.Spelling;

/** Zones from a table with a row for each place. In a table of just two columns, the place comes first. */
final class Crosswalk implements Zoning {
    private static final Role ID = Role.text(
            "id",
            "id place from source region region_id geoid block tabblk2020 tabblk2010 location_id",
            Trait.REQUIRED);
    private static final Role ZONE = Role.text("zone", "zone zone_id to target group parent community", Trait.REQUIRED);
    private static final Role NAME = Role.text("name", "zone_name");

    private final Map<String, String> zoneById = new HashMap<>();
    private final Map<String, Region> zones = new HashMap<>();
    private final CodeTable codes;
    private @Nullable IdMatcher matcher;

    /** {@code option} names the columns. */
    Crosswalk(TableFile file, Columns columns, String option) {
        try (Sheet sheet = Sheet.open(file, layout(option), columns)) {
            while (sheet.next()) {
                if (sheet.text(sheet.column(ZONE)).isEmpty()) {
                    sheet.leaveOut("without a zone");
                } else {
                    add(sheet, option);
                }
            }
        }
        codes = new CodeTable(zoneById);
    }

    private static Layout layout(String option) {
        return new Layout(option, List.of(ID, ZONE, NAME), List.of(List.of(ID, ZONE)));
    }

    /** The zones of a table that has their shapes, and names no column of zones as a crosswalk would. */
    static Optional<List<Listing>> shapesIn(TableFile file, Columns columns, String option) {
        Reading reading = file.readings().get(0);
        List<String> names = reading.headerCandidates().stream()
                .flatMap(row -> row.cells().stream())
                .map(Spelling::fold)
                .toList();
        boolean crosswalk = columns.columnFor(ZONE.name()).isPresent()
                || Stream.of(ID, ZONE)
                        .allMatch(role -> role.usualNames().stream().anyMatch(names::contains));
        return crosswalk || ShapeColumn.in(reading.start()) < 0
                ? Optional.empty()
                : Optional.of(new RegionReader(file, false, columns, option).list());
    }

    private void add(Sheet sheet, String option) {
        String id = sheet.label(sheet.column(ID), "id");
        String name = sheet.text(sheet.column(NAME));
        String zone = zones.computeIfAbsent(
                        sheet.label(sheet.column(ZONE), "zone"),
                        key -> new Region(key, name.isEmpty() ? key : name, null, null, null))
                .id();
        String earlier = zoneById.put(id, zone);
        if (earlier != null && !earlier.equals(zone)) {
            throw sheet.problem(Cells.quoted(id) + " is in the zone " + Cells.quoted(zone) + ", but also in "
                    + Cells.quoted(earlier) + "."
                    + (sheet.find("week") < 0
                            ? " If the columns are the other way round, give " + option + " id="
                                    + (sheet.column(ZONE) + 1) + ",zone=" + (sheet.column(ID) + 1) + "."
                            : " Choose one week, as with ‹mergeWhere› week=" + sheet.text(sheet.find("week")) + "."));
        }
    }

    @Override
    public @Nullable String zoneOf(String id, Sheet sheet) {
        String zone = codes.zoneOf(id);
        zone = zone != null ? zone : zoneById.get(id);
        if (zone != null) {
            return zone;
        }
        if (matcher == null) {
            matcher = new IdMatcher(zoneById.keySet());
        }
        List<String> candidates = matcher.candidates(id);
        if (candidates.size() != 1) {
            return null;
        }
        sheet.file().notes().add("Some ids were found in the crosswalk although they had lost a zero or gained '.0'.");
        zone = requireNonNull(zoneById.get(candidates.get(0)));
        zoneById.put(id, zone);
        return zone;
    }

    /** Each place's zone, by the place's id. */
    Map<String, Region> all() {
        return zoneById.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> describe(entry.getValue())));
    }

    @Override
    public Region describe(String zone) {
        return zones.getOrDefault(zone, Region.of(zone));
    }
}
