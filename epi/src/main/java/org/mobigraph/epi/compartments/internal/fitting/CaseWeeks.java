package org.mobigraph.epi.compartments.internal.fitting;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.analytics.internal.cases.WholeWeeks;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.WeekId;

/**
 * The whole weeks of cases from a start on: those that are fitted, and after them those that are scored.
 *
 * @param cases by the week's number from 0, then region
 * @param end the first week that is not fitted
 */
record CaseWeeks(LocalDate start, NavigableMap<Integer, double[]> cases, int end, List<String> warnings) {
    /** So many weeks are scored even if the flows have ended. */
    private static final int LEAST_HORIZON = 4;

    static CaseWeeks of(FlowSeries series, CaseCounts counts, LocalDate start, @Nullable LocalDate until) {
        WholeWeeks whole = WholeWeeks.toFit(counts);
        LocalDate usable = Objects.requireNonNullElse(
                        whole.cases().ceilingKey(WeekId.of(start)),
                        whole.cases().firstKey())
                .monday();
        if (start.getDayOfWeek() != DayOfWeek.MONDAY) {
            throw new BadInputException(
                    "‹start› must be a Monday, such as " + usable + ", as cases are summed by week.");
        }
        ToIntFunction<WeekId> number = week -> (int) ChronoUnit.WEEKS.between(start, week.monday());
        if (!whole.cases().containsKey(WeekId.of(start))) {
            throw new BadInputException("The week from ‹start› " + start
                    + " lacks days of cases. Start with a whole one, such as that from " + usable + ". The cases run "
                    + whole.span()
                    + (series.isStatic()
                            ? ""
                            : ", and the flows from " + series.weeks().get(0).id() + " to "
                                    + series.weeks()
                                            .get(series.weeks().size() - 1)
                                            .id())
                    + ".");
        }
        int fullest = series.weeks().stream()
                .mapToInt(week -> week.days().size())
                .max()
                .orElse(0);
        int withFlows = series.isStatic()
                ? Integer.MAX_VALUE
                : series.weeks().stream()
                        .filter(week -> week.days().size() == fullest)
                        .mapToInt(week -> 1 + number.applyAsInt(week.id()))
                        .max()
                        .orElse(0);
        int end = Math.min(
                1 + number.applyAsInt(whole.cases().lastKey()),
                until == null ? withFlows : (int) ChronoUnit.WEEKS.between(start, until.plusDays(1)));
        int horizon = until == null ? end : Math.max(withFlows, end + LEAST_HORIZON);
        NavigableMap<Integer, double[]> cases = new TreeMap<>();
        whole.cases().tailMap(WeekId.of(start), true).forEach((week, sums) -> cases.put(number.applyAsInt(week), sums));
        cases.tailMap(horizon, true).clear();
        List<String> warnings = new ArrayList<>(new WholeWeeks(
                        whole.cases(),
                        whole.partial().stream()
                                .filter(week -> number.applyAsInt(week) >= 0 && number.applyAsInt(week) < horizon)
                                .toList())
                .warnings());
        if (!cases.isEmpty() && cases.lastKey() >= withFlows) {
            warnings.add("From " + WeekId.of(start.plusWeeks(withFlows))
                    + " there are no whole weeks of flows, and the last flows stay in force.");
        }
        return new CaseWeeks(start, cases, end, warnings);
    }

    List<Integer> fitted() {
        return List.copyOf(cases.headMap(end).keySet());
    }

    List<Integer> scored() {
        return List.copyOf(cases.tailMap(end).keySet());
    }

    /** How many weeks the model must run. */
    int length() {
        return cases.lastKey() + 1;
    }

    /** NaN for a week that is not known. */
    double total(int week) {
        return cases.containsKey(week) ? Vectors.sum(cases.get(week)) : Double.NaN;
    }

    WeekId name(int week) {
        return WeekId.of(start.plusWeeks(week));
    }

    /** Over the fitted weeks. */
    double inRegion(int region) {
        return cases.headMap(end).values().stream()
                .mapToDouble(week -> week[region])
                .sum();
    }
}
