package org.mobigraph.analytics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.ShortestPathLengths;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Words;

/**
 * The outbreak regions week by week (Bankhamer et al., figure 1), and how far each new one is from the earlier ones.
 *
 * <p>A region is a hotspot during any run of at least three weeks in each of which its cases grew by 20 % or more on
 * the week before, which must have had cases. It is new in the first week in which it ever is one.
 */
public final class Hotspots implements Result {
    private static final int SHORTEST_RUN = 3;

    private final Regions regions;
    private final NetworkOptions rules;
    private final SortedMap<WeekId, double[]> cases = new TreeMap<>();
    private final List<Hotspot> hotspots = new ArrayList<>();
    private final List<String> warnings;

    /**
     * A region in a week. Distances are to the nearest region that was a hotspot in an earlier week, and NaN unless it
     * is new and there is one. The effective one runs from there to here.
     */
    public record Hotspot(
            WeekId week,
            int region,
            double cases,
            double growth,
            boolean isNew,
            double km,
            int nearest,
            double effectiveDistance) {}

    private Hotspots(
            FlowSeries series,
            CaseCounts counts,
            List<String> notes,
            @Nullable WeekId networkWeek,
            NetworkOptions rules) {
        this.rules = rules;
        regions = series.regions();
        warnings = new ArrayList<>(notes);
        sumWeeks(counts);
        warnings.addAll(regions.distanceWarnings());
        BitSet earlier = new BitSet();
        for (WeekId week : cases.keySet()) {
            int[] now = IntStream.range(0, regions.size())
                    .filter(region -> isHotspot(region, week))
                    .toArray();
            double[] effective = Arrays.stream(now).allMatch(earlier::get)
                    ? new double[0]
                    : effectiveDistances(
                            series.network(networkWeek != null ? networkWeek : inForce(series, week), rules), earlier);
            for (int region : now) {
                boolean isNew = !earlier.get(region);
                int nearest = earlier.stream()
                        .filter(other -> isNew && !Double.isNaN(regions.distanceKm(other, region)))
                        .boxed()
                        .min(Comparator.comparingDouble(other -> regions.distanceKm(other, region)))
                        .orElse(-1);
                hotspots.add(new Hotspot(
                        week,
                        region,
                        casesIn(region, week),
                        casesIn(region, week) / casesIn(region, shifted(week, -1)) - 1,
                        isNew,
                        nearest < 0 ? Double.NaN : regions.distanceKm(nearest, region),
                        nearest,
                        isNew && Double.isFinite(effective[region]) ? effective[region] : Double.NaN));
            }
            Arrays.stream(now).forEach(earlier::set);
        }
    }

    /** Finds the hotspots.
     *
     * @param notes what reading the cases had to say; they become warnings
     * @param networkWeek the network for effective distances; if null, each week's own, or the last before it
     */
    public static Hotspots of(
            FlowSeries series,
            CaseCounts cases,
            List<String> notes,
            @Nullable WeekId networkWeek,
            NetworkOptions rules) {
        return new Hotspots(series, cases, notes, networkWeek, rules);
    }

    private void sumWeeks(CaseCounts counts) {
        Map<WeekId, Long> days = counts.byDay().keySet().stream()
                .collect(Collectors.groupingBy(WeekId::of, TreeMap::new, Collectors.counting()));
        // Weekly counts, or reports on working days only, have full weeks of fewer dates.
        long full = days.values().stream().max(Long::compare).orElse(0L);
        counts.byDay().forEach((day, values) -> {
            if (days.getOrDefault(WeekId.of(day), 0L) == full) {
                Vectors.addScaled(values, 1, cases.computeIfAbsent(WeekId.of(day), week -> new double[regions.size()]));
            }
        });
        List<WeekId> partial =
                days.keySet().stream().filter(week -> !cases.containsKey(week)).toList();
        if (!partial.isEmpty()) {
            warnings.add("Weeks left out for missing days of cases: " + Words.some(partial) + ".");
        }
        if (cases.size() <= SHORTEST_RUN) {
            throw new BadInputException(
                    "A hotspot takes four full weeks of cases to see, and the file has " + cases.size() + ".");
        }
    }

    private static WeekId shifted(WeekId week, int by) {
        return WeekId.of(week.monday().plusWeeks(by));
    }

    private double casesIn(int region, WeekId week) {
        double[] counts = cases.get(week);
        return counts == null ? Double.NaN : counts[region];
    }

    private boolean grew(int region, WeekId week) {
        double before = casesIn(region, shifted(week, -1));
        // Without 1.2, which is not exact: 6 against 5 must count.
        return before > 0 && 5 * casesIn(region, week) >= 6 * before;
    }

    private boolean isHotspot(int region, WeekId week) {
        return grew(region, week)
                && IntStream.range(0, SHORTEST_RUN).anyMatch(back -> IntStream.range(0, SHORTEST_RUN)
                        .allMatch(step -> grew(region, shifted(week, step - back))));
    }

    private static WeekId inForce(FlowSeries series, WeekId week) {
        return series.weeks().stream()
                .map(Week::id)
                .filter(id -> id.compareTo(week) <= 0)
                .max(Comparator.naturalOrder())
                .orElse(series.weeks().get(0).id());
    }

    private static double[] effectiveDistances(FlowNetwork network, BitSet sources) {
        return ShortestPathLengths.fromNearest(network, LinkLength.EFFECTIVE.of(network), sources);
    }

    public Regions regions() {
        return regions;
    }

    /** By week, then region. */
    public List<Hotspot> hotspots() {
        return List.copyOf(hotspots);
    }

    @Override
    public List<Table> tables() {
        Function<WeekId, Stream<Hotspot>> inWeek = week -> hotspots.stream().filter(each -> each.week.equals(week));
        return List.of(
                Table.of("hotspots", hotspots)
                        .text("week", Hotspot::week)
                        .region("region", each -> regions.get(each.region))
                        .number("cases", Hotspot::cases)
                        .number(
                                "incidence",
                                each -> 1e5
                                        * each.cases
                                        / Optional.ofNullable(
                                                        regions.get(each.region).population())
                                                .map(Long::doubleValue)
                                                .orElse(Double.NaN))
                        .number("growth", Hotspot::growth)
                        .flag("new", Hotspot::isNew)
                        .region("nearest", each -> each.nearest < 0 ? null : regions.get(each.nearest))
                        .number("km", Hotspot::km)
                        .number("effective_distance", Hotspot::effectiveDistance)
                        .constant("what_if", rules.whatIfText())
                        .buildBrief(
                                "week",
                                "region_name",
                                "cases",
                                "growth",
                                "new",
                                "nearest_name",
                                "km",
                                "effective_distance"),
                Table.of("weekly", List.copyOf(cases.keySet()))
                        .text("week", week -> week)
                        .number("cases", week -> Arrays.stream(requireNonNull(cases.get(week)))
                                .sum())
                        .count("hotspots", week -> (double) inWeek.apply(week).count())
                        .count("new_hotspots", week -> (double)
                                inWeek.apply(week).filter(Hotspot::isNew).count())
                        .build());
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>(rules.describeWhatIfs("the networks", null));
        List<Hotspot> fresh = hotspots.stream().filter(Hotspot::isNew).toList();
        findings.add(
                fresh.isEmpty()
                        ? "No region's cases grew by 20 % or more in three weeks in a row."
                        : fresh.size() + " of " + Words.count(regions.size(), "region")
                                + " became hotspots, the first in " + fresh.get(0).week + ".");
        fresh.stream()
                .filter(each -> each.nearest >= 0)
                .max(Comparator.comparingDouble(Hotspot::km))
                .ifPresent(far -> findings.add("The longest jump was to "
                        + regions.get(far.region).name() + " in " + far.week + ", " + Words.rounded(far.km)
                        + " km from " + regions.get(far.nearest).name() + "."));
        return findings;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
