package org.mobigraph.model;

import java.time.LocalDate;
import java.util.Set;

/**
 * One week's daily counts as they were recorded, before any threshold. A link is a pair of regions with a trip on some
 * day; links are numbered by origin, then destination.
 */
public final class WeekFlows {
    static final int WEEKDAYS = 7;

    private final Week week;
    private final int[] origins;
    private final int[] destinations;
    /** By weekday, then link; an absent day has an empty array. */
    private final double[][] counts;

    WeekFlows(Week week, int[] origins, int[] destinations, double[][] counts) {
        this.week = week;
        this.origins = origins;
        this.destinations = destinations;
        this.counts = counts;
    }

    public Week week() {
        return week;
    }

    public int linkCount() {
        return origins.length;
    }

    public int origin(int link) {
        return origins[link];
    }

    public int destination(int link) {
        return destinations[link];
    }

    /** The trips on a weekday, 0 being Monday; 0 on an absent day. A static network's count is Monday's. */
    public double count(int link, int weekday) {
        return counts[weekday].length == 0 ? 0 : counts[weekday][link];
    }

    /** Each link's mean over the days present, holidays left out; all 0 if no day is left. */
    public double[] meanTrips(Set<LocalDate> holidays) {
        int[] weekdays = week.weekdaysWithout(holidays);
        double[] mean = new double[linkCount()];
        // Sum first, then divide: real links sit exactly on the threshold.
        for (int weekday : weekdays) {
            add(counts[weekday], mean);
        }
        divide(mean, Math.max(1, weekdays.length));
        return mean;
    }

    private static void add(double[] day, double[] sums) {
        for (int link = 0; link < sums.length; link++) {
            sums[link] += day[link];
        }
    }

    private static void divide(double[] sums, double days) {
        for (int link = 0; link < sums.length; link++) {
            sums[link] /= days;
        }
    }

    /** The network of mean daily flows, without the links below the threshold. */
    FlowNetwork network(Regions regions, Set<LocalDate> holidays, double threshold) {
        return FlowNetwork.ofSortedLinks(regions, origins, destinations, meanTrips(holidays), threshold);
    }

    int[] origins() {
        return origins;
    }

    int[] destinations() {
        return destinations;
    }

    double[] counts(int weekday) {
        return counts[weekday];
    }
}
