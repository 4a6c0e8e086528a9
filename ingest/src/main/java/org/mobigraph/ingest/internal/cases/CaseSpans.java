package org.mobigraph.ingest.internal.cases;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.CaseCounts;

/**
 * Works out which days each region's counts stand for, as {@link CaseCounts#spans} has it.
 *
 * @param regionOf each part's region
 * @param written by day, then part; NaN or too short where a part has no count
 * @param unavailable by day, the parts that are marked as not available
 */
record CaseSpans(
        int[] regionOf, int regions, SortedMap<LocalDate, double[]> written, Map<LocalDate, BitSet> unavailable) {
    private boolean has(double[] counts, int part) {
        return part < counts.length && !Double.isNaN(counts[part]);
    }

    private BitSet unavailableOn(LocalDate day) {
        return unavailable.getOrDefault(day, new BitSet());
    }

    /** Whether a part's first running total only sets its level. One that starts without such a mark starts from 0. */
    boolean startsUnknown(int part) {
        return unavailableOn(written.firstKey()).get(part);
    }

    /** A region without a row has 0, as sources leave zeros out. */
    SortedMap<LocalDate, int[]> ofNewCases(Map<LocalDate, Integer> stated) {
        SortedMap<LocalDate, int[]> spans = new TreeMap<>();
        for (LocalDate day : written.keySet()) {
            if (stated.containsKey(day) || !unavailableOn(day).isEmpty()) {
                int[] own = new int[regions];
                Arrays.fill(own, stated.getOrDefault(day, 1));
                unavailableOn(day).stream().forEach(part -> own[regionOf[part]] = CaseCounts.UNKNOWN);
                spans.put(day, own);
            }
        }
        return spans;
    }

    /**
     * A region's total stands on a day unless a part's is not available, or is left out between two others, or the
     * region has ceased to report. The first day only sets the level.
     *
     * @param absentIsZero whether a part that is left out beside others has a total of 0, as with the known publishers
     */
    SortedMap<LocalDate, int[]> ofTotals(boolean absentIsZero) {
        @Nullable LocalDate[] lastWritten = new LocalDate[regionOf.length];
        written.forEach((day, counts) -> IntStream.range(0, regionOf.length)
                .filter(part -> has(counts, part))
                .forEach(part -> lastWritten[part] = day));
        @Nullable LocalDate[] stood = new LocalDate[regions];
        BitSet startedParts = new BitSet();
        BitSet started = new BitSet();
        SortedMap<LocalDate, int[]> spans = new TreeMap<>();
        written.forEach((day, counts) -> {
            BitSet present = new BitSet();
            BitSet lacking = new BitSet();
            BitSet marked = unavailableOn(day);
            for (int part = 0; part < regionOf.length; part++) {
                LocalDate last = lastWritten[part];
                if (has(counts, part)) {
                    present.set(regionOf[part]);
                    startedParts.set(part);
                } else if (!absentIsZero
                        && (marked.get(part) || (startedParts.get(part) && last != null && last.isAfter(day)))) {
                    lacking.set(regionOf[part]);
                } else if (marked.get(part)) {
                    started.set(regionOf[part]);
                }
            }
            started.or(present);
            int[] own = new int[regions];
            for (int region = 0; region < regions; region++) {
                if (!lacking.get(region) && (present.get(region) || !started.get(region))) {
                    LocalDate before = stood[region];
                    own[region] = before == null ? CaseCounts.UNKNOWN : (int) ChronoUnit.DAYS.between(before, day);
                    stood[region] = day;
                }
            }
            if (!day.equals(written.firstKey()) && Arrays.stream(own).anyMatch(span -> span != 1)) {
                spans.put(day, own);
            }
        });
        return spans;
    }
}
