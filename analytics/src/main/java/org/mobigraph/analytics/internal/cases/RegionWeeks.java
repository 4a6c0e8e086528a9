package org.mobigraph.analytics.internal.cases;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.WeekId;

/**
 * Turns one region's counts into whole weeks, or runs of whole weeks. Weeks are numbered by their middle day, in sevens
 * of days since 1970.
 *
 * <p>A week ends on the last day before {@code start}. Where a region goes four weeks without a count that ends there,
 * its weeks end on the nearest weekday on which its counts do, such as the Friday of a source that rests at weekends.
 */
final class RegionWeeks {
    private static final int WEEK = 7;
    private static final int HALF_WEEK = 3;
    private static final int WEEKS_OFF_RHYTHM = 4;

    private final CaseCounts counts;
    private final int region;
    private final DayOfWeek start;

    /** The cases of the weeks from {@code first} to {@code last} together. */
    record Run(long first, long last, double cases) {}

    RegionWeeks(CaseCounts counts, int region, DayOfWeek start) {
        this.counts = counts;
        this.region = region;
        this.start = start;
    }

    /** The number of the week that holds a day. */
    static long weekOf(LocalDate day, DayOfWeek start) {
        return Math.floorDiv(day.with(TemporalAdjusters.previousOrSame(start)).toEpochDay() + HALF_WEEK, WEEK);
    }

    /** The ISO week of its middle day. */
    static WeekId nameOf(long week, DayOfWeek start) {
        return WeekId.of(LocalDate.ofEpochDay(WEEK * week).with(TemporalAdjusters.nextOrSame(start.plus(HALF_WEEK))));
    }

    /** For counts that each stand for a day: a week is whole with {@code full} known days. */
    List<Run> byDays(long full) {
        SortedMap<Long, DoubleSummaryStatistics> weeks = new TreeMap<>();
        counts.byDay().forEach((day, values) -> {
            if (counts.span(day, region) == 1) {
                weeks.computeIfAbsent(weekOf(day, start), week -> new DoubleSummaryStatistics())
                        .accept(values[region]);
            }
        });
        return weeks.entrySet().stream()
                .filter(week -> week.getValue().getCount() == full)
                .map(week ->
                        new Run(week.getKey(), week.getKey(), week.getValue().getSum()))
                .toList();
    }

    /** For counts of any spans. */
    List<Run> bySpans() {
        List<Run> runs = new ArrayList<>();
        // Of a stretch without a gap: by each day on which a count ends, the cases since the stretch began.
        NavigableMap<LocalDate, Double> totals = new TreeMap<>();
        counts.byDay().forEach((day, values) -> {
            int span = counts.span(day, region);
            if (span == CaseCounts.WEEK) {
                long week = weekOf(day.plusDays(HALF_WEEK), start);
                runs.add(new Run(week, week, values[region]));
            } else if (span > 0) {
                LocalDate before = day.minusDays(span);
                if (totals.isEmpty() || !totals.lastKey().equals(before)) {
                    addWeeks(totals, runs);
                    totals.clear();
                    totals.put(before, 0.0);
                }
                double total = totals.lastEntry().getValue();
                for (double[] within : counts.byDay()
                        .subMap(before.plusDays(1), day.plusDays(1))
                        .values()) {
                    total += within[region];
                }
                totals.put(day, total);
            }
        });
        addWeeks(totals, runs);
        return runs;
    }

    private void addWeeks(NavigableMap<LocalDate, Double> totals, List<Run> runs) {
        List<LocalDate> ends = totals.keySet().stream()
                .filter(day -> day.getDayOfWeek() == start.minus(1))
                .toList();
        for (int at = 0; at <= ends.size() && !totals.isEmpty(); at++) {
            LocalDate from = at == 0 ? totals.firstKey() : ends.get(at - 1);
            LocalDate to = at == ends.size() ? totals.lastKey() : ends.get(at);
            boolean between = at > 0 && at < ends.size();
            List<LocalDate> others = between && ChronoUnit.WEEKS.between(from, to) <= WEEKS_OFF_RHYTHM
                    ? List.of()
                    : otherEnds(totals.subMap(from, true, to, true).keySet());
            List<LocalDate> used = between && others.size() < WEEKS_OFF_RHYTHM ? List.of(from, to) : others;
            for (int end = 1; end < used.size(); end++) {
                runs.add(new Run(
                        weekOf(used.get(end - 1).plusDays(HALF_WEEK + 1), start),
                        weekOf(used.get(end).minusDays(HALF_WEEK), start),
                        requireNonNull(totals.get(used.get(end))) - requireNonNull(totals.get(used.get(end - 1)))));
            }
        }
    }

    /** The days of the weekday that is there most often, give or take one, and of those the nearest to a week's end. */
    private List<LocalDate> otherEnds(Set<LocalDate> days) {
        Map<DayOfWeek, List<LocalDate>> byWeekday =
                days.stream().collect(Collectors.groupingBy(LocalDate::getDayOfWeek));
        int most = byWeekday.values().stream().mapToInt(List::size).max().orElse(0);
        return IntStream.of(-1, 1, -2, 2, -3, 3)
                .mapToObj(offset -> byWeekday.getOrDefault(start.plus(offset - 1L), List.of()))
                .filter(own -> own.size() > 1 && own.size() >= most - 1)
                .findFirst()
                .orElse(List.of());
    }
}
