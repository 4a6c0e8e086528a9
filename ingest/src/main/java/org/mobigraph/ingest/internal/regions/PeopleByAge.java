package org.mobigraph.ingest.internal.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.text.Spelling;

/** Gathers a table of population that has a row or a column for each age, or for each sex. */
final class PeopleByAge {
    private static final String SEXES = "(females?|males?|women|men|persons|total|pop|f|m|t)";
    private static final Pattern WIDE =
            Pattern.compile("(?i)(?:" + SEXES + "[_ .:-]*)?(.+?)(?:[_ .:-]+" + SEXES + ")?");
    private static final Pattern ONE_SEX =
            Pattern.compile("(total)?(males?|females?|men|women|maschi|femmine|hombres|mujeres|mannlich|weiblich|hommes"
                    + "|femmes)(pop(ulation)?)?");
    private static final List<String> COUNTS =
            List.of("value", "obs_value", "persons", "people", "count", "total", "n");
    private static final Pattern NO_COUNT = Pattern.compile(".*(id|code|year|time|period|date)|");

    private final Sheet sheet;
    private final int ageColumn;
    private final int sexColumn;
    private final List<Count> counts;
    private final NumberColumn numbers;
    private final Map<String, Pyramid> pyramids = new HashMap<>();
    private final Map<List<String>, List<String>> firstCells = new HashMap<>();
    private final Tally missing = new Tally();
    private boolean repeated;

    /** A column of people, with the age and the sex that its name gives them, if any. */
    private record Count(int column, String age, String sex) {}

    PeopleByAge(Sheet sheet) {
        this.sheet = sheet;
        List<Count> wide = byAge();
        ageColumn = wide.isEmpty() ? sheet.column(RegionRoles.AGE) : -1;
        sexColumn = sheet.column(RegionRoles.SEX);
        counts = !wide.isEmpty() ? wide : ageColumn >= 0 || sexColumn >= 0 ? inRows() : List.of();
        numbers = sheet.numbers(
                "population", counts.stream().mapToInt(Count::column).toArray());
    }

    private List<Integer> spare() {
        return sheet.columns().stream()
                .filter(column -> !sheet.uses(column) && !sheet.picksBy(column))
                .toList();
    }

    private List<Count> byAge() {
        List<Count> found = new ArrayList<>();
        for (int column : spare()) {
            Matcher name = WIDE.matcher(sheet.name(column).replaceFirst("^X(?=\\d)", ""));
            if (name.matches() && AgeBand.parse(name.group(2)).isPresent()) {
                found.add(new Count(
                        column,
                        name.group(2),
                        Objects.toString(name.group(1) != null ? name.group(1) : name.group(3), "")
                                .replaceFirst("(?i)pop", "")));
            }
        }
        List<AgeBand> bands = found.stream()
                .flatMap(count -> AgeBand.parse(count.age).stream())
                .distinct()
                .toList();
        // A few bands beside the population, such as "under 18" and "65+", are not all of its ages.
        return bands.size() > 2
                        && bands.stream().anyMatch(band -> band.first() == 0)
                        && bands.stream().anyMatch(band -> band.last() >= 60)
                        && bands.stream()
                                .allMatch(band -> band.first() == 0
                                        || bands.stream().anyMatch(other -> other.last() + 1 == band.first()))
                ? found
                : List.of();
    }

    private List<Count> inRows() {
        List<Integer> sexes = spare().stream()
                .filter(column ->
                        ONE_SEX.matcher(Spelling.fold(sheet.name(column))).matches())
                .toList();
        List<Integer> numeric = spare().stream()
                .filter(column -> !NO_COUNT.matcher(Spelling.fold(sheet.name(column)))
                                .matches()
                        && sheet.sample().stream().limit(10).allMatch(row -> NumberText.hasShape(row.cell(column))))
                .toList();
        return IntStream.concat(
                        IntStream.of(sheet.column(RegionRoles.POPULATION)),
                        COUNTS.stream().mapToInt(sheet::find))
                .filter(column -> column >= 0)
                .boxed()
                .findFirst()
                .or(() -> numeric.stream().filter(column -> numeric.size() == 1).findFirst())
                .map(column -> List.of(new Count(column, "", "")))
                .orElseGet(() -> sexes.size() == 2
                        ? sexes.stream()
                                .map(column -> new Count(column, "", sheet.name(column)))
                                .toList()
                        : List.of());
    }

    /** Whether rows with one id may be parts of one region. */
    boolean dividesRegions() {
        return !counts.isEmpty() && (ageColumn >= 0 || sexColumn >= 0);
    }

    boolean uses(int column) {
        return isMeant() && counts.stream().anyMatch(count -> count.column == column);
    }

    /** A column 'age' beside one row for each region is a mean, and divides nothing. */
    private boolean isMeant() {
        return !counts.isEmpty() && (repeated || !counts.get(0).age.isEmpty());
    }

    /** Takes the sheet's current row. */
    void add(String id) {
        if (counts.isEmpty()) {
            return;
        }
        repeated |= pyramids.containsKey(id);
        Pyramid pyramid = pyramids.computeIfAbsent(id, key -> new Pyramid());
        List<String> cells = sheet.columns().stream().map(sheet::text).toList();
        List<String> earlier = firstCells.putIfAbsent(List.of(id, sheet.text(ageColumn), sheet.text(sexColumn)), cells);
        if (earlier != null && !arePicked(id, earlier, cells)) {
            return;
        }
        for (Count count : counts) {
            if (!numbers.isMissingAt(count.column)
                    && !Cells.isSuppressed(sheet.text(count.column))
                    && !sheet.text(count.column).equals(":")) {
                pyramid.add(
                        count.age + sheet.text(ageColumn),
                        count.sex + sheet.text(sexColumn),
                        numbers.notNegativeAt(count.column));
            } else {
                missing.add(sheet::place);
            }
        }
    }

    /** Two rows for the same people are added only if the user has picked both. A copy is passed over. */
    private boolean arePicked(String id, List<String> earlier, List<String> cells) {
        List<Integer> differing = IntStream.range(0, cells.size())
                .filter(at -> !cells.get(at).equals(earlier.get(at)))
                .mapToObj(sheet.columns()::get)
                .toList();
        if (differing.isEmpty() || differing.stream().anyMatch(sheet::picksBy)) {
            return !differing.isEmpty();
        }
        throw sheet.problem("the people of " + Cells.quoted(id) + " of this age and sex are given twice."
                + differing.stream()
                        .filter(column -> !sheet.name(column).isEmpty()
                                && counts.stream().noneMatch(count -> count.column == column))
                        .findFirst()
                        .map(column -> " The rows differ in " + sheet.describe(column) + " ("
                                + earlier.get(sheet.columns().indexOf(column)) + ", " + sheet.text(column)
                                + "). Pick one with ‹where› " + sheet.name(column)
                                + "=VALUE, or give that option for each value that is to be summed.")
                        .orElse(""));
    }

    void report() {
        if (isMeant()) {
            missing.report(
                    sheet.file().notes(), "Counts by age or sex that are missing, so that a population may be too low");
        }
    }

    /** The rows of a region without shapes as one, if they are its parts. */
    Optional<Listing> whole(List<Listing> rows) {
        Region first =
                rows.stream().map(Listing::region).reduce(Region::completedFrom).orElseThrow();
        Pyramid pyramid = pyramids.get(first.id());
        if (pyramid == null || !isMeant()) {
            return Optional.empty();
        }
        Pyramid.Sum sum = pyramid.sum(sheet.file().source()::problem);
        Long stated = rows.size() == 1 && !counts.get(0).age.isEmpty() ? first.population() : null;
        Long people = stated != null
                ? stated
                : sum.people() > 0 || !sum.ages().isEmpty() ? Long.valueOf(Math.round(sum.people())) : null;
        return Optional.of(new Listing(
                new Region(first.id(), first.name(), first.centre(), people, first.group()),
                rows.get(0).shape(),
                sum.ages()));
    }
}
