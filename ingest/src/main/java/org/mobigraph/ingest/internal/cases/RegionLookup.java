package org.mobigraph.ingest.internal.cases;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;

/** Finds a data set's regions in a table that may also hold others, by id or else by name. */
final class RegionLookup {
    private static final Pattern REGION_NAMES = Pattern.compile(
            ".*(region|fips|geoid|county|provinc|state|stat[oe]$|district|kreis|bundesland|location|country"
                    + "|area|zone|admin|nuts|municipal|city|name|code).*|u?id|ags|ars|place|key");
    private static final Pattern NO_REGIONS =
            Pattern.compile("lat(itude)?|lon(g|gitude)?|population|pop|code3|.*(cases|deaths|total).*");
    private static final Pattern ROW_NUMBERS = Pattern.compile("(unnamed\\d*|index|row|x|no|nr|objectid|fid)?");

    private final Regions regions;
    private final IdMatcher ids;
    private final Map<String, List<Region>> byName;
    private final IdMatcher aliases;
    private final Map<String, List<String>> aliasesByName;
    private final Map<String, Integer> found = new HashMap<>();

    /** How well a column names the regions. */
    private static final class Score {
        final BitSet regions = new BitSet();
        long rows;
        /** Whether another column names another region in some row. */
        boolean disputed;
    }

    RegionLookup(Regions regions) {
        this.regions = regions;
        ids = new IdMatcher(regions.ids());
        aliases = new IdMatcher(regions.aliases().keySet());
        aliasesByName = regions.aliases().keySet().stream().collect(Collectors.groupingBy(Spelling::fold));
        byName = regions.list().stream()
                .flatMap(region -> Stream.of(region.name(), region.id())
                        .map(Spelling::fold)
                        .distinct()
                        .map(name -> Map.entry(name, region)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private List<String> aliases(String text) {
        List<String> exact = aliases.candidates(text);
        return exact.isEmpty() && text.chars().anyMatch(Character::isLetter)
                ? aliasesByName.getOrDefault(Spelling.fold(text), List.of())
                : exact;
    }

    /** The alias that a text is; empty if it is none. */
    String alias(String text) {
        return aliasesByName.isEmpty() ? "" : aliases(text).stream().findFirst().orElse("");
    }

    /** The region's index, or −1. */
    int find(String text) {
        Integer region = found.get(text);
        if (region == null) {
            List<String> candidates = aliases(text).stream()
                    .map(alias -> regions.aliases().getOrDefault(alias, ""))
                    .distinct()
                    .toList();
            candidates = candidates.isEmpty() ? ids.candidates(text) : candidates;
            // Folding would make 1.2 the region 12.
            if (candidates.isEmpty() && text.chars().anyMatch(Character::isLetter)) {
                candidates = byName.getOrDefault(Spelling.fold(text), List.of()).stream()
                        .map(Region::id)
                        .toList();
            }
            region = candidates.size() == 1 ? regions.indexOf(candidates.get(0)) : -1;
            if (found.size() < 10 * Limits.REGIONS) {
                found.put(text, region);
            }
        }
        return region;
    }

    /**
     * The column that names most regions, by all rows; −1 if none names any. Names cannot decide: published files have
     * an "id" that is all zeros, and several levels side by side. A column that numbers the rows is never taken, nor
     * one of numbers whose name says nothing of places.
     */
    int bestColumn(Sheet sheet, List<Integer> free) {
        List<Integer> candidates =
                free.stream().filter(column -> couldNameRegions(sheet, column)).toList();
        List<Score> scores = candidates.stream().map(column -> new Score()).toList();
        int[] named = new int[candidates.size()];
        try (Sheet rows = sheet.again()) {
            while (rows.next()) {
                Arrays.setAll(named, at -> find(rows.text(candidates.get(at))));
                for (int at = 0; at < named.length; at++) {
                    if (named[at] >= 0) {
                        scores.get(at).regions.set(named[at]);
                        scores.get(at).rows++;
                        for (int other : named) {
                            scores.get(at).disputed |= other >= 0 && other != named[at];
                        }
                    }
                }
            }
        }
        return IntStream.range(0, candidates.size())
                .boxed()
                .filter(at ->
                        scores.get(at).rows > 0 && !(scores.get(at).disputed && countsRows(sheet, candidates.get(at))))
                .max(Comparator.<Integer>comparingInt(
                                at -> scores.get(at).regions.cardinality())
                        .thenComparingLong(at -> scores.get(at).rows))
                .map(candidates::get)
                .orElse(-1);
    }

    static boolean speaksOfRegions(String foldedName) {
        return REGION_NAMES.matcher(foldedName).matches();
    }

    /** Such a column may hold ids if it is called so, but not against another column's word. */
    private static boolean countsRows(Sheet sheet, int column) {
        List<Row> rows = sheet.sample();
        return rows.size() > 1
                && IntStream.of(0, 1).anyMatch(first -> IntStream.range(0, rows.size())
                        .allMatch(row -> rows.get(row).cell(column).equals(String.valueOf(first + row))));
    }

    private static boolean couldNameRegions(Sheet sheet, int column) {
        String name = Spelling.fold(sheet.name(column));
        List<String> values = sheet.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (values.stream().anyMatch(cell -> !NumberText.hasShape(cell))) {
            return true;
        }
        if (ROW_NUMBERS.matcher(name).matches()) {
            // An index that holds ids keeps their zeros, or starts far from 0.
            return values.stream().anyMatch(cell -> cell.matches("0\\d+"))
                    || values.stream().allMatch(cell -> cell.length() > 3 && !name.endsWith("id"));
        }
        return !NO_REGIONS.matcher(name).matches()
                && (REGION_NAMES.matcher(name).matches()
                        || sheet.sample().stream()
                                .allMatch(row -> row.cell(column).isEmpty()));
    }
}
