package org.mobigraph.queries.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Host;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.Miles;
import org.mobigraph.model.internal.text.Words;

/** Zones, cases and trip lengths from the lists that a procedure takes in place of files. */
final class ListedData {

    private static final List<String> TRIP_KEYS = List.of("km", "trips", "weight", "mode");

    private ListedData() {}

    /** A map from region to zone, or a list of maps with a region and its {@code zone} or {@code community}. */
    static Map<String, Region> zones(Object given, Regions regions) {
        if (given instanceof String) {
            throw new BadInputException(
                    "‹merge› takes 'group', or a map from each region's id to its zone, not '" + given + "'.");
        }
        Map<String, Region> zones = new HashMap<>();
        BiConsumer<@Nullable Object, @Nullable Object> put = (region, zone) -> zones.put(
                regions.get(regions.find(CypherValues.text("A region in ‹merge›", region)))
                        .id(),
                Region.of(CypherValues.text("A zone in ‹merge›", zone)));
        if (given instanceof Map<?, ?> map) {
            map.forEach(put);
        } else {
            CypherValues.list(given).stream()
                    .map(each -> CypherValues.map("A row of ‹merge›", each))
                    .forEach(row ->
                            put.accept(row.get("region"), row.get(row.containsKey("zone") ? "zone" : "community")));
        }
        return zones;
    }

    /** Maps of a region (its id, name or node), a date and the new cases. Repeats are summed, and null is unknown. */
    static Host.Noted<CaseCounts> cases(List<?> rows, Regions regions) {
        SortedMap<LocalDate, double[]> byDay = new TreeMap<>();
        SortedMap<LocalDate, int[]> spans = new TreeMap<>();
        Map<String, Integer> found = new HashMap<>();
        for (Object each : rows) {
            Map<?, ?> row = CypherValues.map("A row of cases", each);
            Object named = row.get("region") instanceof Map<?, ?> node
                            && node.get("properties") instanceof Map<?, ?> properties
                    ? properties.get("id")
                    : row.get("region");
            int region = found.computeIfAbsent(CypherValues.text("The region of a row of cases", named), regions::find);
            LocalDate day = CypherValues.days("The date of a row of cases", row.get("date"))
                    .first();
            double[] counts = byDay.computeIfAbsent(day, key -> new double[regions.size()]);
            if (row.containsKey("cases") && row.get("cases") == null) {
                spans.computeIfAbsent(day, key -> IntStream.generate(() -> 1)
                                .limit(regions.size())
                                .toArray())[region] =
                        CaseCounts.UNKNOWN;
            } else {
                counts[region] += CypherValues.number("The key 'cases' of a row", row.get("cases"));
            }
        }
        return new Host.Noted<>(new CaseCounts(byDay, spans), List.of());
    }

    /**
     * Numbers, or maps of {@code km} with perhaps a count {@code trips} or a survey's {@code weight}, and a {@code
     * mode}.
     */
    static Host.Noted<Map<String, TripLengths>> trips(List<?> rows, Host.TripReading reading) {
        Map<String, List<double[]>> byMode = new TreeMap<>();
        boolean counts = true;
        int skipped = 0;
        for (Object each : rows) {
            Map<?, ?> row = each instanceof Map<?, ?> map ? map : Collections.singletonMap("km", each);
            row.keySet().stream()
                    .filter(key -> !TRIP_KEYS.contains(key.toString()))
                    .findFirst()
                    .ifPresent(key -> {
                        throw new BadInputException("A trip has the unknown key '" + key + "'. The keys are: "
                                + Words.all(TRIP_KEYS) + ".");
                    });
            String mode = Objects.toString(row.get("mode"), "(none)");
            if (!reading.modes().isEmpty() && reading.modes().stream().noneMatch(mode::equalsIgnoreCase)) {
                continue;
            }
            String weightKey = row.containsKey("trips") ? "trips" : "weight";
            counts &= row.containsKey("trips") || !row.containsKey("weight");
            double km = row.get("km") == null ? -1 : CypherValues.number("A trip's length", row.get("km"));
            if (!(km >= 0) || (row.containsKey(weightKey) && row.get(weightKey) == null)) {
                skipped++;
                continue;
            }
            double weight = row.containsKey(weightKey) ? CypherValues.number("A trip's weight", row.get(weightKey)) : 1;
            Checks.notNegative("A trip's length", km);
            Checks.notNegative("A trip's weight", weight);
            byMode.computeIfAbsent(reading.byMode() ? mode : "", key -> new ArrayList<>())
                    .add(new double[] {reading.miles() ? Miles.KM * km : km, weight});
        }
        Map<String, TripLengths> lengths = new HashMap<>();
        for (Map.Entry<String, List<double[]>> mode : byMode.entrySet()) {
            lengths.put(
                    mode.getKey(),
                    TripLengths.weighted(column(mode.getValue(), 0), column(mode.getValue(), 1), counts));
        }
        return new Host.Noted<>(
                lengths,
                skipped == 0 ? List.of() : List.of("Trips skipped for a missing or negative value: " + skipped + "."));
    }

    private static double[] column(List<double[]> rows, int column) {
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }
}
