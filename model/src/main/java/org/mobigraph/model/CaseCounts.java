package org.mobigraph.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * New cases by day; each day's array is by the index of the regions.
 *
 * @param spans for the days that need it, the time that each region's count closes: {@link #UNKNOWN}, {@link #WEEK}, or
 *     a number of days that end with this one, as between two running totals. The cases of such a time are the sum of
 *     its days' counts. A day that is not listed stands for itself
 */
public record CaseCounts(SortedMap<LocalDate, double[]> byDay, SortedMap<LocalDate, int[]> spans) {
    /** The day's count is not available, or is complete only with that of a later day. */
    public static final int UNKNOWN = 0;

    /** The count is that of the seven days that start with this one. */
    public static final int WEEK = -7;

    /** Each count stands for its own day. */
    public CaseCounts(SortedMap<LocalDate, double[]> byDay) {
        this(byDay, new TreeMap<>());
    }

    public int span(LocalDate day, int region) {
        int[] own = spans.get(day);
        return own == null ? 1 : own[region];
    }

    /** These counts, which go by {@code all}, for some of those regions. */
    public CaseCounts among(Regions all, Regions some) {
        int[] kept = some.ids().stream().mapToInt(all::indexOf).toArray();
        CaseCounts picked = new CaseCounts(new TreeMap<>());
        byDay.forEach((day, counts) -> picked.byDay.put(
                day,
                Arrays.stream(kept)
                        .mapToDouble(region -> region < 0 ? 0 : counts[region])
                        .toArray()));
        spans.forEach((day, own) -> picked.spans.put(
                day,
                Arrays.stream(kept)
                        .map(region -> region < 0 ? UNKNOWN : own[region])
                        .toArray()));
        return picked;
    }

    /** With the counts of other days, for the same regions. */
    public CaseCounts and(CaseCounts more) {
        CaseCounts both = new CaseCounts(new TreeMap<>(byDay), new TreeMap<>(spans));
        both.byDay.putAll(more.byDay);
        both.spans.putAll(more.spans);
        return both;
    }

    /** By zones, each region's by its index. A zone's cases are known where those of all its members are. */
    CaseCounts summed(int[] zoneOf, int zones) {
        CaseCounts sums = new CaseCounts(new TreeMap<>());
        byDay.forEach((day, counts) -> {
            double[] own = new double[zones];
            for (int region = 0; region < counts.length; region++) {
                own[zoneOf[region]] += counts[region];
            }
            sums.byDay.put(day, own);
        });
        if (!spans.isEmpty()) {
            byDay.keySet().forEach(day -> sums.spans.put(day, new int[zones]));
            IntStream.range(0, zoneOf.length)
                    .boxed()
                    .collect(Collectors.groupingBy(region -> zoneOf[region]))
                    .forEach((zone, members) -> addSpans(members, zone, sums.spans));
        }
        return sums;
    }

    /** Where the members' totals stand on different days, the zone's time runs between the days that they share. */
    private void addSpans(List<Integer> members, int zone, SortedMap<LocalDate, int[]> target) {
        long[] knownAfter = new long[members.size()];
        long[] lastClosed = new long[members.size()];
        Arrays.fill(lastClosed, Long.MIN_VALUE);
        long shared = Long.MIN_VALUE;
        for (Map.Entry<LocalDate, int[]> day : target.entrySet()) {
            long today = day.getKey().toEpochDay();
            IntSummaryStatistics own = new IntSummaryStatistics();
            for (int at = 0; at < members.size(); at++) {
                int span = span(day.getKey(), members.get(at));
                own.accept(span);
                if (span > 0) {
                    knownAfter[at] = lastClosed[at] == today - span ? knownAfter[at] : today - span;
                    lastClosed[at] = today;
                }
            }
            long allKnownAfter = Arrays.stream(knownAfter).max().orElseThrow();
            if (own.getMin() > 0 && shared >= allKnownAfter) {
                day.getValue()[zone] = (int) (today - shared);
            } else if (own.getMin() == own.getMax()) {
                day.getValue()[zone] = own.getMin();
            } else if (own.getMin() > 0 && Arrays.stream(knownAfter).allMatch(after -> after == allKnownAfter)) {
                day.getValue()[zone] = (int) (today - allKnownAfter);
            }
            shared = own.getMin() > 0 ? today : shared;
        }
    }
}
