package org.mobigraph.analytics.internal.caveats;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekId;

/**
 * Self-flows that move against the trips between regions. They then count people who stayed at home, and hide a fall in
 * travel unless they are excluded.
 *
 * <p>Each week is set against the busiest of the fullest weeks, on the weekdays that they share. The trips between
 * regions must be a tenth lower. The self-flows must be higher on each of those days, and by 2 % in all. Both changes
 * must exceed three times the noise of a count. It costs one pass over the weeks.
 *
 * @param between the relative change of the trips between regions, from {@code busiest} to {@code week}
 * @param within that of the self-flows
 */
public record StayingHome(WeekId busiest, WeekId week, double between, double within) {
    private static final double LEAST_FALL = 0.1;
    private static final double LEAST_RISE = 0.02;
    private static final double DEVIATIONS = 3;

    /** By weekday. */
    private record Totals(Week week, double[] between, double[] within) {
        static Totals of(WeekFlows flows) {
            Totals totals = new Totals(flows.week(), new double[7], new double[7]);
            for (int weekday : totals.weekdays()) {
                for (int link = 0; link < flows.linkCount(); link++) {
                    (flows.origin(link) == flows.destination(link) ? totals.within : totals.between)[weekday] +=
                            flows.count(link, weekday);
                }
            }
            return totals;
        }

        List<Integer> weekdays() {
            return week.days().stream().map(Week::weekday).toList();
        }
    }

    /** The clearest case among these weeks of a series, if there is one. */
    public static Optional<StayingHome> find(FlowSeries series, Collection<WeekId> weeks) {
        if (weeks.size() < 2) {
            return Optional.empty();
        }
        List<Totals> all = weeks.stream().map(series::flows).map(Totals::of).toList();
        Totals busiest = Collections.max(
                all,
                Comparator.<Totals>comparingInt(each -> each.week.days().size())
                        .thenComparingDouble(each -> sum(each.between, each.weekdays())));
        return all.stream()
                .flatMap(other -> Stream.concat(of(busiest, other).stream(), of(other, busiest).stream()))
                .min(Comparator.comparingDouble(StayingHome::between));
    }

    private static Optional<StayingHome> of(Totals busy, Totals quiet) {
        List<Integer> shared =
                busy.weekdays().stream().filter(quiet.weekdays()::contains).toList();
        double between = change(sum(busy.between, shared), sum(quiet.between, shared));
        double within = change(sum(busy.within, shared), sum(quiet.within, shared));
        boolean steady = shared.stream().allMatch(weekday -> quiet.within[weekday] > busy.within[weekday]);
        return steady && between <= -LEAST_FALL && within >= LEAST_RISE
                ? Optional.of(new StayingHome(busy.week.id(), quiet.week.id(), between, within))
                : Optional.empty();
    }

    /** 0 if it is within the noise. */
    private static double change(double before, double after) {
        return before > 0 && Math.abs(after - before) > DEVIATIONS * Math.sqrt(before + after) ? after / before - 1 : 0;
    }

    private static double sum(double[] byWeekday, List<Integer> weekdays) {
        return weekdays.stream().mapToDouble(weekday -> byWeekday[weekday]).sum();
    }

    public String inWords() {
        return "In " + week + " the trips between regions are " + Math.round(-100 * between) + " % below " + busiest
                + ", but the self-flows are " + Math.round(100 * within) + " % above. They may count people who stayed"
                + " at home, and would then hide a fall in travel.";
    }
}
