package org.mobigraph.analytics.internal.cases;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * Cases summed over whole weeks that start on any weekday. Such a week is named by the ISO week of its middle day.
 *
 * <p>Unknown is not zero, and no case is made up. Weeks are joined where one difference of running totals spans them,
 * and where corrections make a week negative, until the joint sums are not.
 *
 * @param periods by their first week
 * @param missing the weeks between the first day and the last that are in none, by the reason
 */
public record WholeWeeks(NavigableMap<WeekId, Period> periods, Map<WeekId, String> missing) {
    public static final int MIDDLE = 3;

    /** Regions with no more than this share of the others' cases do not make the whole country's weeks be joined. */
    private static final double NEGLIGIBLE = 0.01;

    /** Between two weeks with so many cases, a week of none is more likely one without a report. */
    private static final double MANY = 50;

    private static final String LACKS_DAYS = "for missing days of cases";
    private static final String NO_COUNT = "as no region has a count";
    private static final String NEGATIVE = "as corrections make them negative";
    private static final String SPANNED = "one difference of running totals spans them";
    private static final String CORRECTED = "corrections make the first negative";

    /**
     * One week, or several that are joined.
     *
     * @param cases by region; NaN where unknown
     * @param raised what was added by taking small negative sums as 0
     * @param why the reason for joining; empty for one week
     */
    public record Period(WeekId first, int weeks, double[] cases, double raised, String why) {
        /** Of the regions that are known. */
        public double total() {
            return Arrays.stream(cases).filter(Double::isFinite).sum();
        }

        public boolean isComplete() {
            return Arrays.stream(cases).allMatch(Double::isFinite);
        }

        private WeekId next() {
            return WeekId.of(first.monday().plusWeeks(weeks));
        }

        private Period joinedWith(Period next) {
            double[] sums = cases.clone();
            Vectors.addScaled(next.cases, 1, sums);
            return new Period(first, weeks + next.weeks, sums, 0, CORRECTED);
        }

        private double negative() {
            return -Arrays.stream(cases).filter(count -> count < 0).sum();
        }

        private boolean isSound() {
            return negative() <= NEGLIGIBLE * (total() + negative());
        }

        @Override
        public String toString() {
            return first + (weeks == 1 ? "" : " to " + WeekId.of(first.monday().plusWeeks(weeks - 1L)));
        }
    }

    public static WholeWeeks of(CaseCounts counts, DayOfWeek start) {
        SortedMap<Long, Long> days = counts.byDay().keySet().stream()
                .collect(Collectors.groupingBy(
                        day -> RegionWeeks.weekOf(day, start), TreeMap::new, Collectors.counting()));
        // Weekly counts, or reports on working days only, have full weeks of fewer dates.
        long full = days.values().stream().max(Long::compare).orElse(0L);
        boolean byDays =
                counts.spans().values().stream().flatMapToInt(Arrays::stream).allMatch(span -> span == 0 || span == 1);
        List<List<RegionWeeks.Run>> runs = IntStream.range(
                        0,
                        days.isEmpty()
                                ? 0
                                : requireNonNull(counts.byDay()
                                                .get(counts.byDay().firstKey()))
                                        .length)
                .mapToObj(region -> new RegionWeeks(counts, region, start))
                .map(weeks -> byDays ? weeks.byDays(full) : weeks.bySpans())
                .toList();
        WholeWeeks whole = new WholeWeeks(new TreeMap<>(), new TreeMap<>());
        whole.addSound(periods(runs, start));
        for (long week = days.isEmpty() ? 0 : days.firstKey(); !days.isEmpty() && week <= days.lastKey(); week++) {
            WeekId name = RegionWeeks.nameOf(week, start);
            Map.Entry<WeekId, Period> around = whole.periods.floorEntry(name);
            if (around == null || around.getValue().next().compareTo(name) <= 0) {
                whole.missing.putIfAbsent(name, days.containsKey(week) ? LACKS_DAYS : NO_COUNT);
            }
        }
        return whole;
    }

    /** A region is known in a period that its own runs fill exactly. */
    private static List<Period> periods(List<List<RegionWeeks.Run>> runs, DayOfWeek start) {
        NavigableSet<Long> firsts = firstWeeks(runs);
        SortedMap<Long, double[]> cases = new TreeMap<>();
        for (int region = 0; region < runs.size(); region++) {
            Map<Long, RegionWeeks.Run> byFirst = new HashMap<>();
            runs.get(region).forEach(run -> byFirst.put(run.first(), run));
            for (long first : firsts.headSet(firsts.isEmpty() ? 0 : firsts.last())) {
                long end = requireNonNull(firsts.higher(first));
                double sum = 0;
                long week = first;
                for (RegionWeeks.Run run = byFirst.get(week); run != null && week < end; run = byFirst.get(week)) {
                    sum += run.cases();
                    week = run.last() + 1;
                }
                cases.computeIfAbsent(first, key -> new double[runs.size()])[region] = week == end ? sum : Double.NaN;
            }
        }
        List<Period> periods = new ArrayList<>();
        cases.forEach((first, sums) -> {
            int weeks = (int) (requireNonNull(firsts.higher(first)) - first);
            if (Arrays.stream(sums).anyMatch(Double::isFinite)) {
                periods.add(new Period(RegionWeeks.nameOf(first, start), weeks, sums, 0, weeks > 1 ? SPANNED : ""));
            }
        });
        return periods;
    }

    /** The weeks with which a period starts, and one more after the last. */
    private static NavigableSet<Long> firstWeeks(List<List<RegionWeeks.Run>> runs) {
        NavigableSet<Long> firsts = new TreeSet<>();
        Map<Long, Double> spanning = new HashMap<>();
        Map<Long, Double> apart = new HashMap<>();
        runs.stream().flatMap(List::stream).forEach(run -> {
            double weekly = Math.abs(run.cases()) / (double) (run.last() - run.first() + 1);
            firsts.addAll(List.of(run.first(), run.last() + 1));
            apart.merge(run.first(), weekly, Double::sum);
            LongStream.rangeClosed(run.first() + 1, run.last())
                    .forEach(week -> spanning.merge(week, weekly, Double::sum));
        });
        firsts.removeIf(week -> spanning.getOrDefault(week, 0.0) > NEGLIGIBLE * apart.getOrDefault(week, 0.0));
        return firsts;
    }

    private void addSound(List<Period> all) {
        for (int at = 0; at < all.size(); at++) {
            Period joint = all.get(at);
            int last = at;
            while (!joint.isSound()
                    && last + 1 < all.size()
                    && all.get(last + 1).first.equals(joint.next())) {
                joint = joint.joinedWith(all.get(++last));
            }
            if (joint.isSound() && Arrays.stream(joint.cases).anyMatch(Double::isFinite)) {
                double[] cases = Arrays.stream(joint.cases)
                        .map(count -> count <= 0 ? 0 : count)
                        .toArray();
                periods.put(joint.first, new Period(joint.first, joint.weeks, cases, joint.negative(), joint.why));
                at = last;
            } else {
                Period lost = all.get(at);
                IntStream.range(0, lost.weeks)
                        .forEach(week ->
                                missing.put(WeekId.of(lost.first.monday().plusWeeks(week)), NEGATIVE));
            }
        }
    }

    /** ISO weeks for a likelihood, which needs some cases. */
    public static WholeWeeks toFit(CaseCounts counts) {
        WholeWeeks weeks = of(counts, DayOfWeek.MONDAY);
        if (weeks.periods.values().stream().allMatch(period -> period.total() == 0)) {
            throw new BadInputException(
                    "The stored cases are 0 in every whole week, so there is nothing to fit." + weeks.whyFew());
        }
        return weeks;
    }

    /** The weeks that are known by themselves, with NaN for a region that is not. */
    public NavigableMap<WeekId, double[]> single() {
        NavigableMap<WeekId, double[]> single = new TreeMap<>();
        periods.values().stream()
                .filter(period -> period.weeks == 1)
                .forEach(period -> single.put(period.first, period.cases));
        return single;
    }

    /** Those from one week to before another. */
    public WholeWeeks within(WeekId first, WeekId end) {
        return new WholeWeeks(periods.subMap(first, true, end, false), new TreeMap<>(missing).subMap(first, end));
    }

    /** Such as "from 2020-W09 to 2020-W22". */
    public String span() {
        return "from " + periods.firstKey() + " to "
                + WeekId.of(periods.lastEntry().getValue().next().monday().minusWeeks(1));
    }

    /** To follow a refusal for too few weeks: those that were left out, and why. */
    public String whyFew() {
        return Stream.concat(leftOut(), joined("Weeks that are known only together"))
                .map(text -> " " + text)
                .collect(Collectors.joining());
    }

    private Stream<String> leftOut() {
        return Stream.of(LACKS_DAYS, NO_COUNT, NEGATIVE)
                .filter(missing::containsValue)
                .map(why -> "Weeks left out " + why + ": "
                        + Words.some(missing.keySet().stream()
                                .filter(week -> why.equals(missing.get(week)))
                                .toList()) + ".");
    }

    private Stream<String> joined(String lead) {
        return Stream.of(SPANNED, CORRECTED)
                .flatMap(why -> listed(lead + ", as " + why, period -> period.why.equals(why)));
    }

    private Stream<String> listed(String lead, Predicate<Period> which) {
        List<Period> some = periods.values().stream().filter(which).toList();
        return some.isEmpty() ? Stream.empty() : Stream.of(lead + ": " + Words.some(some) + ".");
    }

    /** {@code fitsJoined} says whether the analysis takes joined weeks as one sum, or leaves them out. */
    public List<String> warnings(Regions regions, boolean fitsJoined) {
        Predicate<Period> used = period -> fitsJoined || period.weeks == 1;
        List<String> unknown = IntStream.range(0, regions.size())
                .filter(region ->
                        periods.values().stream().filter(used).anyMatch(period -> Double.isNaN(period.cases[region])))
                .mapToObj(region -> regions.get(region).name())
                .toList();
        double raised = periods.values().stream()
                .filter(used)
                .mapToDouble(Period::raised)
                .sum();
        return Stream.of(
                        leftOut(),
                        joined(fitsJoined ? "Weeks fitted as one sum" : "Weeks left out"),
                        listed(
                                "Only the known regions count where the cases of " + Words.some(unknown)
                                        + " are not known",
                                used.and(period -> !period.isComplete())),
                        listed(
                                "Small negative sums count as 0, which adds " + Words.rounded(raised) + " cases in",
                                used.and(period -> period.raised > 0)),
                        listed(
                                "Taken as truly without a case, between weeks with many; if there was no"
                                        + " report, import the cases again with those rows empty",
                                this::isSuddenZero))
                .flatMap(some -> some)
                .toList();
    }

    private boolean isSuddenZero(Period period) {
        return period.total() == 0
                && Stream.of(periods.lowerEntry(period.first), periods.higherEntry(period.first))
                        .allMatch(other -> other != null && other.getValue().total() >= MANY);
    }
}
