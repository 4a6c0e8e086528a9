package org.mobigraph.ingest.internal.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/**
 * Rows that share a region's name and are no parts of it: a place in another country or state, or the same area on
 * another level. They are left out if the file or the data set says which is meant, and else the user is asked.
 */
final class Namesakes {
    /** From the coarsest. */
    private static final List<Pattern> RANKS = Stream.of(
                    "(country|pais|pays|paese|nation|iso3|adm(in)?0)(region|name|code|id|iso\\d?|en)?",
                    "(provincestate|state|region|regione|bundesland|canton|estado|uf|adm(in)?1)(name|code|id|en)?",
                    "(province|provincia|departamento|departement|prefecture)(name|code|id)?",
                    "(county|district|kreis|landkreis|adm(in)?2)(name|code|id|en)?",
                    "(city|town|municipality|municipio|comune|commune|gemeinde)(name|code|id)?")
            .map(Pattern::compile)
            .toList();

    private static final Pattern LEVEL =
            Pattern.compile(".*(level|tier|granularity)|(area|geo|geography|region|location|place|unit)type");

    private final Sheet sheet;
    private final int labelColumn;
    private final List<Choice> choices = new ArrayList<>();

    /** In one column, the value that counts for each label that has several. */
    private record Choice(int column, Map<String, String> byLabel, String why) {}

    /** The rows with one label and one value. */
    private static final class Place {
        LocalDate first = LocalDate.MAX;
        LocalDate last = LocalDate.MIN;
        double cases;
    }

    /** {@code days} gives the day of a sheet's current row. */
    Namesakes(
            Sheet sheet,
            int labelColumn,
            List<Integer> free,
            int countColumn,
            Function<Sheet, Supplier<LocalDate>> days,
            RegionLookup lookup,
            Regions regions) {
        this.sheet = sheet;
        this.labelColumn = labelColumn;
        for (int column : free) {
            boolean isLevel = LEVEL.matcher(Spelling.fold(sheet.name(column))).matches();
            if (labelColumn >= 0 && !sheet.picksBy(column) && (isLevel || mayBeParent(column))) {
                Map<String, Map<String, Place>> places = scan(column, countColumn, days);
                long values = places.values().stream()
                        .flatMap(byValue -> byValue.keySet().stream())
                        .distinct()
                        .count();
                if (isLevel || rank(column) == 0 || rank(labelColumn) >= 0 || 2 * values <= places.size()) {
                    places.keySet().removeIf(label -> lookup.find(label) < 0);
                    choose(column, isLevel, places, label -> regions.get(lookup.find(label)));
                }
            }
        }
    }

    /** −1 if the name does not tell. By itself, "region" may be of any size. */
    private int rank(int column) {
        String name = Spelling.fold(sheet.name(column));
        return column == labelColumn && name.matches("region(name|code|id)?")
                ? -1
                : IntStream.range(0, RANKS.size())
                        .filter(rank -> RANKS.get(rank).matcher(name).matches())
                        .findFirst()
                        .orElse(-1);
    }

    private boolean mayBeParent(int column) {
        return rank(column) >= 0 && (rank(labelColumn) < 0 || rank(column) < rank(labelColumn));
    }

    private Map<String, Map<String, Place>> scan(
            int column, int countColumn, Function<Sheet, Supplier<LocalDate>> days) {
        Map<String, Map<String, Place>> places = new LinkedHashMap<>();
        try (Sheet rows = sheet.again()) {
            Supplier<LocalDate> day = days.apply(rows);
            while (rows.next() && places.size() <= Limits.REGIONS) {
                if (!rows.text(column).isEmpty() && !rows.text(labelColumn).isEmpty()) {
                    Place place = places.computeIfAbsent(rows.text(labelColumn), label -> new LinkedHashMap<>())
                            .computeIfAbsent(rows.text(column), value -> new Place());
                    LocalDate date = day.get();
                    place.first = date.isBefore(place.first) ? date : place.first;
                    place.last = date.isAfter(place.last) ? date : place.last;
                    place.cases += (double) NumberText.plainWhole(rows.text(countColumn));
                }
            }
        }
        return places;
    }

    /** One that ends before the other starts was only renamed. */
    private static boolean coexist(Collection<Place> places) {
        List<Place> inOrder = places.stream()
                .sorted(Comparator.comparing(place -> place.first))
                .toList();
        return IntStream.range(1, inOrder.size())
                .anyMatch(at -> !inOrder.get(at).first.isAfter(inOrder.get(at - 1).last));
    }

    private void choose(
            int column, boolean isLevel, Map<String, Map<String, Place>> places, Function<String, Region> regionOf) {
        Map<String, String> byLabel = new LinkedHashMap<>();
        places.forEach((label, byValue) -> {
            if (coexist(byValue.values())) {

                List<String> meant = isLevel
                        ? firstOfEqualLevels(byValue)
                        : parents(byValue.keySet(), regionOf.apply(label), places.values());
                if (meant.size() != 1) {
                    throw sheet.file()
                            .source()
                            .problem(Cells.quoted(label) + " has rows for more than one " + sheet.describe(column)
                                    + " (" + Words.some(byValue.keySet())
                                    + "), which are no parts of one region. Pick one with ‹where› " + sheet.name(column)
                                    + "=VALUE.");
                }
                byLabel.put(label, meant.get(0));
            }
        });
        if (!byLabel.isEmpty()) {
            Map.Entry<String, String> first = byLabel.entrySet().iterator().next();
            choices.add(new Choice(
                    column, byLabel, isLevel ? "for the same area on another level" : "for namesakes elsewhere"));
            sheet.file()
                    .notes()
                    .add(
                            sheet.file().source(),
                            Cells.quoted(first.getKey()) + (byLabel.size() > 1 ? " and others have" : " has")
                                    + " rows for more than one " + sheet.describe(column)
                                    + (isLevel
                                            ? " with the same counts, which were taken once."
                                            : ". Those of " + Cells.quoted(first.getValue())
                                                    + " were taken, as the data set's regions lie there."));
        }
    }

    /** Empty if the levels' counts differ. */
    private static List<String> firstOfEqualLevels(Map<String, Place> byLevel) {
        boolean equal =
                byLevel.values().stream().map(place -> place.cases).distinct().count() == 1;
        return equal ? List.of(byLevel.keySet().iterator().next()) : List.of();
    }

    /** The region's own group, or else the parents that hold every region. */
    private static List<String> parents(Set<String> values, Region region, Collection<Map<String, Place>> all) {
        String group = Spelling.fold(Objects.toString(region.group(), ""));
        return values.stream()
                .filter(value -> Spelling.fold(value).equals(group))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> values.stream()
                        .filter(value -> all.stream().allMatch(other -> other.containsKey(value)))
                        .toList());
    }

    /** Whether the current row counts. If not, it is accounted for. */
    boolean keeps() {
        for (Choice choice : choices) {
            String meant = choice.byLabel.get(sheet.text(labelColumn));
            if (meant != null && !meant.equals(sheet.text(choice.column))) {
                sheet.leaveOut(choice.why);
                return false;
            }
        }
        return true;
    }
}
