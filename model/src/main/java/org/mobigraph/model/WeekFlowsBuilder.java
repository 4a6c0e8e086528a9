package org.mobigraph.model;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** Gathers one week's counts in any order, summing repeats. Memory follows the links, not the rows. */
public final class WeekFlowsBuilder {
    private static final int WEEKDAYS = WeekFlows.WEEKDAYS;
    private static final int FIRST_CAPACITY = 256;

    private final Week week;
    /** An open-addressing hash table of link numbers plus one; 0 marks a free slot. */
    private int[] slots = new int[2 * FIRST_CAPACITY];

    private long[] pairs = new long[FIRST_CAPACITY];
    private double[] counts = new double[WEEKDAYS * FIRST_CAPACITY];
    private byte[] weekdaysSeen = new byte[FIRST_CAPACITY];
    private int links;
    private long repeats;

    public WeekFlowsBuilder(Week week) {
        this.week = week;
    }

    /** Adds trips on a weekday, 0 being Monday; for the static week it is 0. */
    public WeekFlowsBuilder add(int origin, int destination, int weekday, double count) {
        if (!(count >= 0) || Double.isInfinite(count)) {
            throw new IllegalArgumentException("Not a count: " + count);
        }
        int link = link((long) origin << Integer.SIZE | destination);
        repeats += (weekdaysSeen[link] >> weekday) & 1;
        weekdaysSeen[link] = (byte) (weekdaysSeen[link] | 1 << weekday);
        counts[WEEKDAYS * link + weekday] += count;
        return this;
    }

    /** Adds all of {@code flows}, whose region <i>i</i> is region {@code renumbering[i]} here. */
    public WeekFlowsBuilder addAll(WeekFlows flows, int[] renumbering) {
        for (int weekday : flows.week().weekdaysWithout(Set.of())) {
            for (int link = 0; link < flows.linkCount(); link++) {
                int origin = renumbering[flows.origin(link)];
                add(origin, renumbering[flows.destination(link)], weekday, flows.count(link, weekday));
            }
        }
        return this;
    }

    /** How many additions repeated a pair and a day. */
    public long repeats() {
        return repeats;
    }

    /** Sets the counts below a threshold to 0, and gives their sum. */
    public double dropBelow(double threshold) {
        double dropped = 0;
        for (int at = 0; at < WEEKDAYS * links; at++) {
            if (counts[at] < threshold) {
                dropped += counts[at];
                counts[at] = 0;
            }
        }
        return dropped;
    }

    /** The flows on the week's days. Counts on other days are left out, and so are pairs without a trip. */
    public WeekFlows build() {
        int[] weekdays = week.weekdaysWithout(Set.of());
        long[] sorted = IntStream.range(0, links)
                .filter(link -> hasTrips(link, weekdays))
                .mapToLong(link -> pairs[link])
                .sorted()
                .toArray();
        int[] origins = new int[sorted.length];
        int[] destinations = new int[sorted.length];
        double[][] byDay = new double[WEEKDAYS][0];
        for (int weekday : weekdays) {
            byDay[weekday] = new double[sorted.length];
        }
        for (int rank = 0; rank < sorted.length; rank++) {
            origins[rank] = (int) (sorted[rank] >>> Integer.SIZE);
            destinations[rank] = (int) sorted[rank];
            int link = link(sorted[rank]);
            for (int weekday : weekdays) {
                byDay[weekday][rank] = counts[WEEKDAYS * link + weekday];
            }
        }
        return new WeekFlows(week, origins, destinations, byDay);
    }

    private boolean hasTrips(int link, int[] weekdays) {
        for (int weekday : weekdays) {
            if (counts[WEEKDAYS * link + weekday] > 0) {
                return true;
            }
        }
        return false;
    }

    private int link(long pair) {
        int slot = slotOf(pair);
        if (slots[slot] == 0) {
            if (links == pairs.length) {
                grow();
                slot = slotOf(pair);
            }
            pairs[links] = pair;
            slots[slot] = ++links;
        }
        return slots[slot] - 1;
    }

    private int slotOf(long pair) {
        int mask = slots.length - 1;
        int slot = (int) ((pair * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        pairs = Arrays.copyOf(pairs, 2 * links);
        counts = Arrays.copyOf(counts, Math.multiplyExact(2 * WEEKDAYS, links));
        weekdaysSeen = Arrays.copyOf(weekdaysSeen, 2 * links);
        slots = new int[4 * links];
        for (int link = 0; link < links; link++) {
            slots[slotOf(pairs[link])] = link + 1;
        }
    }
}
