package org.mobigraph.analytics.internal.structure;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.text.Words;

/**
 * A source that leaves out the daily counts below a floor. Lower volume then loses links that the rescaled network
 * keeps, which looks like a change of structure.
 */
public record Censoring(double floor) {
    private static final int FEWEST_VALUES = 3;

    /**
     * The floor of two weeks, if they show one at or above the threshold: their least count is above 1, the counts
     * crowd on it and do not thin out towards it, and some pair near it is absent on another day.
     */
    public static Optional<Censoring> in(WeekPair pair) {
        return pair.isOneWeek()
                ? Optional.empty()
                : in(List.of(pair.before(), pair.after()), pair.rules().threshold());
    }

    /** The floor of one week by itself, wherever a threshold lies. */
    public static Optional<Censoring> in(WeekFlows week) {
        return in(List.of(week), 0);
    }

    private static Optional<Censoring> in(List<WeekFlows> weeks, double threshold) {
        if (weeks.get(0).week().id().isStatic()) {
            return Optional.empty();
        }
        double least = weeks.stream().mapToDouble(Censoring::least).min().orElseThrow();
        if (!(least > 1 && least >= threshold && Double.isFinite(least))) {
            return Optional.empty();
        }
        Set<Double> values = new HashSet<>();
        int[] crowds = new int[2];
        boolean absent = false;
        for (WeekFlows flows : weeks) {
            for (int link = 0; link < flows.linkCount(); link++) {
                int days = 0;
                boolean near = false;
                for (int weekday = 0; weekday < 7; weekday++) {
                    double count = flows.count(link, weekday);
                    days += count > 0 ? 1 : 0;
                    if (count > 0 && count < 3 * least) {
                        near = true;
                        if (values.size() < FEWEST_VALUES) {
                            values.add(count);
                        }
                        crowds[count < 1.5 * least ? 0 : 1] += count < 2.25 * least ? 1 : 0;
                    }
                }
                absent = absent
                        || (near
                                && (days < flows.week().days().size()
                                        || lacks(
                                                weeks.get(flows.equals(weeks.get(0)) ? weeks.size() - 1 : 0),
                                                flows.origin(link),
                                                flows.destination(link))));
            }
        }
        return values.size() >= FEWEST_VALUES && 2 * crowds[0] >= crowds[1] && absent
                ? Optional.of(new Censoring(least))
                : Optional.empty();
    }

    /** Whether a pair is absent on one of a week's days. Links are in the order of their ends. */
    private static boolean lacks(WeekFlows flows, int origin, int destination) {
        int low = 0;
        for (int high = flows.linkCount(); low < high; ) {
            int middle = (low + high) >>> 1;
            boolean before = flows.origin(middle) < origin
                    || (flows.origin(middle) == origin && flows.destination(middle) < destination);
            low = before ? middle + 1 : low;
            high = before ? high : middle;
        }
        int link = low;
        return link == flows.linkCount()
                || flows.origin(link) != origin
                || flows.destination(link) != destination
                || flows.week().days().stream().anyMatch(day -> flows.count(link, Week.weekday(day)) == 0);
    }

    private static double least(WeekFlows flows) {
        double least = Double.POSITIVE_INFINITY;
        for (int weekday = 0; weekday < 7; weekday++) {
            for (int link = 0; link < flows.linkCount(); link++) {
                double count = flows.count(link, weekday);
                least = count > 0 && count < least ? count : least;
            }
        }
        return least;
    }

    /**
     * The pair as this source would report it if only the volume had changed: the quieter week is replaced by the
     * busier one, scaled down to its volume and censored again.
     */
    public WeekPair withVolumeAlone(WeekPair pair) {
        WeekPair observed = pair.withRules(pair.rules().observed());
        double factor =
                observed.wholeAfter().totalFlow() / observed.wholeBefore().totalFlow();
        return factor <= 1
                ? new WeekPair(
                        pair.regions(),
                        pair.before(),
                        scaled(pair.before(), factor, pair.after().week()),
                        observed.rules())
                : new WeekPair(
                        pair.regions(),
                        scaled(pair.after(), 1 / factor, pair.before().week()),
                        pair.after(),
                        observed.rules());
    }

    private WeekFlows scaled(WeekFlows flows, double factor, Week as) {
        WeekFlowsBuilder scaled = new WeekFlowsBuilder(as);
        for (int link = 0; link < flows.linkCount(); link++) {
            for (int weekday = 0; weekday < 7; weekday++) {
                double count = factor * flows.count(link, weekday);
                if (count >= floor * (1 - 1e-12)) {
                    scaled.add(flows.origin(link), flows.destination(link), weekday, count);
                }
            }
        }
        return scaled.build();
    }

    /** The start of a warning. */
    public String inWords() {
        return "No daily count is below " + Words.rounded(floor) + ", so the source seems to leave out smaller ones. A"
                + " quieter week then loses links even if travel only shrinks.";
    }
}
