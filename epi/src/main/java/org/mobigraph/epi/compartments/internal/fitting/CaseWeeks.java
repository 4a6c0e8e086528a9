package org.mobigraph.epi.compartments.internal.fitting;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.cases.WholeWeeks;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.WeekId;

/**
 * The whole weeks of cases from a start on: those that are fitted, and after them those that are scored. Weeks that are
 * joined go by the number of their first.
 *
 * @param cases by the week's number from 0
 * @param end the first week that is not fitted
 * @param whyFew what was left out, to follow a refusal
 */
record CaseWeeks(
        LocalDate start,
        NavigableMap<Integer, WholeWeeks.Period> cases,
        int end,
        List<String> warnings,
        String whyFew) {
    /** So many weeks are scored even if the flows have ended. */
    private static final int LEAST_HORIZON = 4;

    static CaseWeeks of(FlowSeries series, CaseCounts counts, LocalDate start, @Nullable LocalDate until) {
        WholeWeeks whole = WholeWeeks.toFit(counts);
        requireUsable(start, whole, series);
        ToIntFunction<WeekId> number = week -> (int) ChronoUnit.WEEKS.between(start, week.monday());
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
        WholeWeeks.Period last = whole.periods().lastEntry().getValue();
        int withCases = number.applyAsInt(last.first()) + last.weeks();
        int end = Math.min(
                withCases, until == null ? withFlows : (int) ChronoUnit.WEEKS.between(start, until.plusDays(1)));
        int horizon = until == null ? end : Math.max(withFlows, end + LEAST_HORIZON);
        // The weeks after the last whole one are named too, as far as they would have been fitted.
        int told = Math.max(
                0,
                Math.min(
                        until == null ? withFlows : horizon,
                        withCases + whole.missing().size()));
        WholeWeeks used = whole.within(WeekId.of(start), WeekId.of(start.plusWeeks(told)));
        NavigableMap<Integer, WholeWeeks.Period> cases = new TreeMap<>();
        used.periods().forEach((week, period) -> cases.put(number.applyAsInt(week), period));
        cases.entrySet().removeIf(each -> each.getKey() + each.getValue().weeks() > horizon);
        List<String> warnings = new ArrayList<>(used.warnings(series.regions(), true));
        if (!cases.isEmpty() && cases.lastKey() >= withFlows) {
            warnings.add("From " + WeekId.of(start.plusWeeks(withFlows))
                    + " there are no whole weeks of flows, and the last flows stay in force.");
        }
        Map.Entry<Integer, WholeWeeks.Period> across = cases.lowerEntry(end);
        return new CaseWeeks(
                start,
                cases,
                across != null && across.getKey() + across.getValue().weeks() > end ? across.getKey() : end,
                warnings,
                used.whyFew());
    }

    private static void requireUsable(LocalDate start, WholeWeeks whole, FlowSeries series) {
        LocalDate usable = Objects.requireNonNullElse(
                        whole.periods().ceilingKey(WeekId.of(start)),
                        whole.periods().firstKey())
                .monday();
        if (start.getDayOfWeek() != DayOfWeek.MONDAY) {
            throw new BadInputException(
                    "‹start› must be a Monday, such as " + usable + ", as cases are summed by week.");
        }
        if (!whole.periods().containsKey(WeekId.of(start))) {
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
    }

    List<Integer> fitted() {
        return List.copyOf(cases.headMap(end).keySet());
    }

    List<Integer> scored() {
        return List.copyOf(cases.tailMap(end).keySet());
    }

    WholeWeeks.Period period(int week) {
        return requireNonNull(cases.get(week));
    }

    /** The week after one, or after those that are joined with it. */
    int after(int week) {
        return week + period(week).weeks();
    }

    /** How many weeks the model must run. */
    int length() {
        return after(cases.lastKey());
    }

    /** The calendar weeks among some, with each of those that are joined. */
    int count(List<Integer> some) {
        return some.stream().mapToInt(week -> period(week).weeks()).sum();
    }

    /** Of the regions that are known. */
    double total(int week) {
        return period(week).total();
    }

    /** The same of a model's cases, which have a row of the regions and last the whole country for each week. */
    double total(int week, double[][] model) {
        int regions = period(week).cases().length;
        return period(week).isComplete()
                ? IntStream.range(week, after(week))
                        .mapToDouble(each -> model[each][regions])
                        .sum()
                : IntStream.range(0, regions)
                        .mapToDouble(region -> inRegion(week, region, model))
                        .sum();
    }

    /** A model's cases, or 0 if the region's are not known. */
    double inRegion(int week, int region, double[][] model) {
        return Double.isNaN(period(week).cases()[region])
                ? 0
                : IntStream.range(week, after(week))
                        .mapToDouble(each -> model[each][region])
                        .sum();
    }

    WeekId name(int week) {
        return WeekId.of(start.plusWeeks(week));
    }

    /** Over the fitted weeks in which it is known. */
    double inRegion(int region) {
        return cases.headMap(end).values().stream()
                .mapToDouble(period -> period.cases()[region])
                .filter(Double::isFinite)
                .sum();
    }
}
