package org.mobigraph.ingest.internal.cases;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * Gathers counts by day. New cases are summed by region. Running totals are kept for each part of a region, such as a
 * county of a state, so that a part that is missing on a day does not look like a fall.
 */
final class CaseSeries {
    private static final int FEWEST_RISES = 3;
    /** Running totals fall only by corrections, and new cases about as often as they rise. */
    private static final double RARE_FALLS = 0.1;

    private static final double FREQUENT_FALLS = 0.3;

    final Tally empty = new Tally();
    private final Tally copies = new Tally();
    private final Regions regions;
    private final boolean cumulative;
    private final Map<Part, Integer> numbers = new HashMap<>();
    private final List<Part> parts = new ArrayList<>();
    /** By the parts' numbers; NaN marks a day without a count, which for running totals is not the same as 0. */
    private final SortedMap<LocalDate, double[]> byDay = new TreeMap<>();

    /** By day, the parts that are marked as not available, which is not the same as having no row. */
    private final Map<LocalDate, BitSet> unavailable = new HashMap<>();

    /** The days whose counts are for a stated longer time, with their {@link CaseCounts#spans}. */
    private final Map<LocalDate, Integer> stated = new HashMap<>();

    private long rises;
    private long falls;

    /**
     * {@code division} tells one way of dividing a region from another, as when a source changes its columns or a name.
     */
    private record Part(int region, String division, List<String> names) {}

    CaseSeries(Regions regions, boolean cumulative) {
        this.regions = regions;
        this.cumulative = cumulative;
    }

    boolean isEmpty() {
        return byDay.isEmpty();
    }

    boolean isCumulative() {
        return cumulative;
    }

    /** {@code names} tell a part of the region from its others. Gives false for a second, different running total. */
    boolean add(int region, String division, List<String> names, DateText.Span days, double count, Sheet sheet) {
        LocalDate day = dayOf(days);
        int part = numbers.computeIfAbsent(
                new Part(region, cumulative ? division : "", cumulative ? names : List.of()), key -> {
                    parts.add(key);
                    return parts.size() - 1;
                });
        double[] counts = countsOn(day, part);
        double earlier = counts[part];
        if (Double.isNaN(count)) {
            empty.add(sheet::place);
            unavailable.computeIfAbsent(day, key -> new BitSet()).set(part);
        } else if (Double.isNaN(earlier) || !cumulative) {
            counts[part] = Double.isNaN(earlier) ? count : earlier + count;
        } else if (earlier == count) {
            copies.add(sheet::place);
        } else {
            return false;
        }
        return true;
    }

    /**
     * A week belongs to the ISO week with which it shares most days. Its count stands on that Monday, and a running
     * total on the Sunday.
     */
    private LocalDate dayOf(DateText.Span days) {
        LocalDate day = days.days() != 7
                ? days.last()
                : WeekId.of(days.first().plusDays(3)).monday().plusDays(cumulative ? 6 : 0);
        if (days.days() > 1 && !cumulative) {
            stated.put(day, days.days() == 7 ? CaseCounts.WEEK : days.days());
        }
        return day;
    }

    private double[] countsOn(LocalDate day, int part) {
        double[] counts = byDay.getOrDefault(day, new double[0]);
        if (part >= counts.length) {
            int known = counts.length;
            counts = Arrays.copyOf(counts, Math.max(parts.size(), known + known / 2));
            Arrays.fill(counts, known, counts.length, Double.NaN);
            byDay.put(day, counts);
        }
        return counts;
    }

    /** For a source that has no row for a day without cases. */
    void fillGaps() {
        byDay.firstKey().datesUntil(byDay.lastKey()).forEach(day -> byDay.putIfAbsent(day, new double[0]));
    }

    /**
     * {@code mayBeTotals} says that a column's name speaks of totals, and {@code known} that the publisher settles it.
     */
    CaseCounts finish(boolean mayBeTotals, boolean known, Notes notes) {
        byDay.entrySet()
                .removeIf(day -> day.getValue().length > 0
                        && Arrays.stream(day.getValue()).allMatch(Double::isNaN));
        if (byDay.isEmpty()) {
            throw new BadInputException("Every count of cases is empty or marked as not available.");
        }
        SortedMap<LocalDate, double[]> cases = new TreeMap<>();
        CaseSpans spans =
                new CaseSpans(parts.stream().mapToInt(Part::region).toArray(), regions.size(), byDay, unavailable);
        double[] last = new double[parts.size()];
        BitSet started = new BitSet();
        Tally negative = new Tally();
        Map<LocalDate, List<Integer>> ending = superseded();
        byDay.forEach((day, written) -> {
            double[] counts = known && cumulative ? withAbsentPartsAtZero(written) : written;
            double[] sums = new double[regions.size()];
            for (int part : ending.getOrDefault(day, List.of())) {
                sums[parts.get(part).region] -= last[part];
                last[part] = 0;
            }
            for (int part = 0; part < Math.min(counts.length, parts.size()); part++) {
                if (!Double.isNaN(counts[part])) {
                    rises += started.get(part) && counts[part] > last[part] ? 1 : 0;
                    falls += started.get(part) && counts[part] < last[part] ? 1 : 0;
                    double before = !cumulative
                            ? 0
                            : !started.get(part) && spans.startsUnknown(part) ? counts[part] : last[part];
                    sums[parts.get(part).region] += counts[part] - before;
                    last[part] = counts[part];
                    started.set(part);
                }
            }
            IntStream.range(0, sums.length)
                    .filter(region -> sums[region] < 0)
                    .forEach(region -> negative.add(() -> regions.get(region).name() + " on " + day));
            cases.put(day, sums);
        });
        if (cumulative) {
            dropFirstDay(cases, notes);
        }
        if (!known) {
            doubt(mayBeTotals, notes);
        }
        empty.report(notes, "Counts that are suppressed or empty, taken as unknown and not as 0");
        copies.report(notes, "Running totals that are given twice, and counted once");
        negative.report(notes, "Corrections, which are kept as negative cases");
        noteUnreported(notes);
        noteBareWeeks(cases.keySet(), notes);
        return new CaseCounts(cases, cumulative ? spans.ofTotals(known) : spans.ofNewCases(stated));
    }

    /**
     * A publisher lists all parts of a region on each day, and drops one such as "Unknown" once its cases are placed.
     */
    private double[] withAbsentPartsAtZero(double[] written) {
        BitSet reported = new BitSet();
        IntPredicate present = part -> part < written.length && !Double.isNaN(written[part]);
        IntStream.range(0, parts.size()).filter(present).forEach(part -> reported.set(parts.get(part).region));
        return IntStream.range(0, parts.size())
                .mapToDouble(part ->
                        present.test(part) ? written[part] : reported.get(parts.get(part).region) ? 0 : Double.NaN)
                .toArray();
    }

    private static void dropFirstDay(SortedMap<LocalDate, double[]> cases, Notes notes) {
        LocalDate first = cases.firstKey();
        double level = Arrays.stream(requireNonNull(cases.remove(first))).sum();
        if (cases.isEmpty()) {
            throw new BadInputException(
                    "Running totals of one day, " + first + ", give no new cases. Give the day before it too.");
        }
        if (level > 0) {
            notes.add("The totals of " + first + " only set the level, and count for no day: "
                    + Words.count(Math.round(level), "case") + ".");
        }
    }

    private void doubt(boolean mayBeTotals, Notes notes) {
        double share = (double) falls / (double) (rises + falls);
        if (cumulative && falls >= FEWEST_RISES && share >= FREQUENT_FALLS) {
            notes.add("The counts fall in " + Words.percent(share)
                    + " of their changes, which running totals do not. If these are new cases, leave"
                    + " out ‹cumulative›.");
        } else if (!cumulative && rises > 0 && (mayBeTotals ? share < FREQUENT_FALLS : share <= RARE_FALLS)) {
            notes.add((falls == 0
                            ? "No count ever falls"
                            : "The counts fall in only " + falls + " of their " + (rises + falls) + " changes")
                    + ". If these are running totals, give ‹cumulative›.");
        }
    }

    /** A date alone does not say whether it starts its week or ends it. */
    private void noteBareWeeks(Set<LocalDate> days, Notes notes) {
        Set<DayOfWeek> weekdays = days.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
        DayOfWeek weekday = weekdays.iterator().next();
        if (!cumulative
                && stated.isEmpty()
                && days.size() > 1
                && weekdays.size() == 1
                && weekday != DayOfWeek.MONDAY
                && weekday != DayOfWeek.THURSDAY) {
            boolean ends = weekday.compareTo(DayOfWeek.THURSDAY) > 0;
            notes.add("Every date is a " + Words.weekday(weekday) + ", and was taken for the "
                    + (ends ? "last" : "first") + " day of its week. If it is the "
                    + (ends ? "first, call the column week_start." : "last, call the column week_end."));
        }
    }

    Set<Integer> reported() {
        return parts.stream().map(Part::region).collect(Collectors.toSet());
    }

    private void noteUnreported(Notes notes) {
        Set<Integer> reported = reported();
        List<String> lacking = IntStream.range(0, regions.size())
                .filter(region -> !reported.contains(region))
                .mapToObj(region -> regions.get(region).name())
                .toList();
        if (!lacking.isEmpty()) {
            notes.add("No cases are reported for " + lacking.size() + " of " + Words.count(regions.size(), "region")
                    + ": " + Words.some(lacking) + ".");
        }
    }

    /**
     * By the day on which another division of their region starts, the parts that have ended by then. Its totals hold
     * theirs.
     */
    private Map<LocalDate, List<Integer>> superseded() {
        Map<Integer, LocalDate> lastDays = new HashMap<>();
        Map<Integer, Map<String, LocalDate>> starts = new HashMap<>();
        Map<LocalDate, List<Integer>> ending = new HashMap<>();
        if (parts.stream().map(Part::division).distinct().count() < 2) {
            return ending;
        }
        byDay.forEach((day, counts) -> IntStream.range(0, Math.min(counts.length, parts.size()))
                .filter(part -> !Double.isNaN(counts[part]))
                .forEach(part -> {
                    lastDays.put(part, day);
                    starts.computeIfAbsent(parts.get(part).region, region -> new HashMap<>())
                            .putIfAbsent(parts.get(part).division, day);
                }));
        lastDays.forEach((part, lastDay) -> requireNonNull(starts.get(parts.get(part).region)).values().stream()
                .filter(lastDay::isBefore)
                .min(Comparator.naturalOrder())
                .ifPresent(start ->
                        ending.computeIfAbsent(start, day -> new ArrayList<>()).add(part)));
        return ending;
    }
}
