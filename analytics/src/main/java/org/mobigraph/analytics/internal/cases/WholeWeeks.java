package org.mobigraph.analytics.internal.cases;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * Cases summed over whole weeks that start on any weekday. Such a week is named by the ISO week of its middle day.
 *
 * @param partial the weeks that are left out for missing days
 */
public record WholeWeeks(NavigableMap<WeekId, double[]> cases, List<WeekId> partial) {
    public static final int MIDDLE = 3;

    public static WholeWeeks of(CaseCounts counts, DayOfWeek start) {
        Function<LocalDate, WeekId> weekOf = day ->
                WeekId.of(day.with(TemporalAdjusters.previousOrSame(start)).plusDays(MIDDLE));
        Map<WeekId, Long> days = counts.byDay().keySet().stream()
                .collect(Collectors.groupingBy(weekOf, TreeMap::new, Collectors.counting()));
        // Weekly counts, or reports on working days only, have full weeks of fewer dates.
        long full = days.values().stream().max(Long::compare).orElse(0L);
        NavigableMap<WeekId, double[]> cases = new TreeMap<>();
        counts.byDay().forEach((day, values) -> {
            if (days.getOrDefault(weekOf.apply(day), 0L) == full) {
                Vectors.addScaled(
                        values, 1, cases.computeIfAbsent(weekOf.apply(day), week -> new double[values.length]));
            }
        });
        return new WholeWeeks(
                cases,
                days.keySet().stream().filter(week -> !cases.containsKey(week)).toList());
    }

    /** ISO weeks for a likelihood: a negative sum counts as 0, and there must be some cases. */
    public static WholeWeeks toFit(CaseCounts counts) {
        WholeWeeks weeks = of(counts, DayOfWeek.MONDAY);
        weeks.cases.values().forEach(sums -> Arrays.setAll(sums, region -> Math.max(0, sums[region])));
        if (weeks.cases.values().stream().allMatch(sums -> Vectors.sum(sums) == 0)) {
            throw new BadInputException("The stored cases are 0 in every whole week, so there is nothing to fit.");
        }
        return weeks;
    }

    /** Such as "from 2020-W09 to 2020-W22". */
    public String span() {
        return "from " + cases.firstKey() + " to " + cases.lastKey();
    }

    public List<String> warnings() {
        return partial.isEmpty()
                ? List.of()
                : List.of("Weeks left out for missing days of cases: " + Words.some(partial) + ".");
    }
}
