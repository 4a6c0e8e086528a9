package org.mobigraph.analytics;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.caveats.ThresholdLoss;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.analytics.internal.structure.Verdict;
import org.mobigraph.analytics.internal.weeks.WeeksTables;
import org.mobigraph.analytics.internal.weeks.WeeksWords;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.tables.TableForm;

/** The measures of every weekly network of a data set, beside those of the rescaled reference week. */
public final class Weeks implements Result {
    /** Intervals come unasked up to this sum of regions times links over the weeks: about a second's work. */
    private static final double CHEAP = 2e7;

    private final FlowSeries series;
    private final WeeksOptions options;
    private final List<WeekMeasures> rows;
    private final List<WeekMeasures> byThreshold = new ArrayList<>();
    private final Map<String, ThresholdLoss> losses = new LinkedHashMap<>();
    private final SortedMap<WeekId, Evidence> evidence = new TreeMap<>();

    /** Each week's efficiency over the reference's, on the weekdays that they share. */
    private final Map<WeekId, Double> likeForLike = new HashMap<>();

    private record Measured(WeekMeasures row, ThresholdLoss loss) {}

    /** The reference week on all of its days, which serves every full week. */
    private record Reference(WeekFlows flows, FlowNetwork whole, NetworkMeasures measures) {}

    private Weeks(FlowSeries series, WeeksOptions options, Workers workers) {
        this.series = series;
        this.options = options;
        List<Measured> measured = measure(options.network(), workers);
        rows = measured.stream().map(Measured::row).toList();
        measured.forEach(each -> losses.put(
                series.isStatic() ? "the network" : each.row.week().id().toString(), each.loss));
        for (double threshold : options.thresholds()) {
            (threshold == options.network().threshold()
                            ? measured
                            : measure(options.network().withThreshold(threshold), workers))
                    .forEach(each -> byThreshold.add(each.row));
        }
        if (options.reference() != null) {
            weigh(series.flows(options.reference()), workers);
        }
    }

    public static Weeks of(FlowSeries series, WeeksOptions options, Workers workers) {
        return new Weeks(series, options, workers);
    }

    private List<Measured> measure(NetworkOptions rules, Workers workers) {
        Reference reference = options.reference() == null ? null : reference(options.reference(), rules, workers);
        int threadsEach = workers.threads() / series.weeks().size();
        return workers.map("Measuring", series.weeks(), week -> measure(week, reference, rules, threadsEach));
    }

    private Reference reference(WeekId week, NetworkOptions rules, Workers workers) {
        WeekPair alone = WeekPair.of(series, week, week, rules);
        FlowNetwork whole = alone.wholeBefore();
        return new Reference(
                alone.before(), whole, NetworkMeasures.of(whole.thresholded(rules.threshold()), workers.threads()));
    }

    private Measured measure(Week week, @Nullable Reference reference, NetworkOptions rules, int threads) {
        double threshold = rules.threshold();
        WeekFlows flows = series.flows(week.id());
        WeekPair pair = new WeekPair(series.regions(), reference == null ? flows : reference.flows, flows, rules)
                .onWeekdaysOfAfter();
        FlowNetwork whole = pair.wholeAfter();
        ThresholdLoss loss = ThresholdLoss.of(whole, threshold);
        if (reference != null && pair.isOneWeek() && rules.whatIfs().isEmpty()) {
            return new Measured(
                    new WeekMeasures(week, threshold, reference.measures, reference.measures, reference.measures),
                    loss);
        }
        NetworkMeasures measures = NetworkMeasures.of(whole.thresholded(threshold), threads);
        if (reference == null) {
            return new Measured(new WeekMeasures(week, threshold, measures, null, null), loss);
        }
        boolean allDays = pair.rules().equals(rules);
        FlowNetwork before = allDays ? reference.whole : pair.wholeBefore();
        return new Measured(
                new WeekMeasures(
                        week,
                        threshold,
                        measures,
                        allDays ? reference.measures : NetworkMeasures.of(before.thresholded(threshold), threads),
                        NetworkMeasures.of(before.rescaledTo(whole, threshold), threads)),
                loss);
    }

    /** Sets each week against the reference as {@link Comparison} does. */
    private void weigh(WeekFlows reference, Workers workers) {
        double work = rows.stream()
                .mapToDouble(row ->
                        row.measures().get(Measure.EDGES) * series.regions().size())
                .sum();
        boolean intervals = options.intervals() || work <= CHEAP;
        Set<LocalDate> holidays = options.network().holidays();
        boolean fullReference =
                series.isStatic() || reference.week().daysWithout(holidays).size() == DayOfWeek.values().length;
        for (WeekMeasures row : rows) {
            likeForLike.put(row.week().id(), row.relative(Measure.EFFICIENCY));
            if (intervals || !fullReference) {
                WeekPair pair = new WeekPair(
                                series.regions(),
                                reference,
                                series.flows(row.week().id()),
                                options.network())
                        .onSharedWeekdays();
                Sides<NetworkMeasures> sides = fullReference
                        ? new Sides<>(requireNonNull(row.reference()), row.measures(), requireNonNull(row.rescaled()))
                        : Evidence.networks(pair).map(network -> NetworkMeasures.of(network, workers.threads()));
                likeForLike.put(
                        row.week().id(),
                        sides.after().get(Measure.EFFICIENCY) / sides.before().get(Measure.EFFICIENCY));
                if (intervals) {
                    evidence.put(row.week().id(), new Evidence(pair, sides, workers));
                }
            }
        }
    }

    public WeeksOptions options() {
        return options;
    }

    public Regions regions() {
        return series.regions();
    }

    /** A week's network as it was measured. It is built anew, so its source must still be open. */
    public FlowNetwork network(WeekId week) {
        return series.network(week, options.network());
    }

    /** A row for each week, at the main threshold. */
    public List<WeekMeasures> rows() {
        return rows;
    }

    /**
     * The week of the lowest efficiency against the same weekdays of the reference. Without a reference, the lowest of
     * the weeks that have the most days, as a lone Sunday would otherwise win.
     */
    public WeekMeasures leastConnected() {
        ToIntFunction<WeekMeasures> days =
                row -> row.week().daysWithout(options.network().holidays()).size();
        int fewest = likeForLike.isEmpty() ? rows.stream().mapToInt(days).max().orElse(0) : 1;
        return rows.stream()
                .filter(row -> days.applyAsInt(row) >= fewest)
                .min(Comparator.<WeekMeasures>comparingDouble(
                                row -> likeForLike.getOrDefault(row.week().id(), 0.0))
                        .thenComparingDouble(row -> row.measures().get(Measure.EFFICIENCY)))
                .orElse(rows.get(0));
    }

    /** A row for each further threshold and week. */
    public List<WeekMeasures> byThreshold() {
        return List.copyOf(byThreshold);
    }

    /** A week's ratio with its interval, as {@link Comparison} gives it; empty unless the intervals were worked out. */
    public Optional<StructuralRatio> ratio(WeekId week, Measure measure) {
        return Optional.ofNullable(evidence.get(week)).map(each -> each.ratio(measure));
    }

    /** The ratio that the source's floor gives by itself; NaN without a floor, or without the intervals. */
    public double censoringOnlyRatio(WeekId week, Measure measure) {
        Evidence own = evidence.get(week);
        return own == null ? Double.NaN : own.censoringOnly(measure);
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(WeeksTables.FORMS, new WeeksTables(this, series, evidence));
    }

    @Override
    public List<String> summary() {
        WeekId week = leastConnected().week().id();
        Evidence own = evidence.get(week);
        return own == null
                        || own.isOneWeek()
                        || !Double.isFinite(leastConnected().relative(Measure.EFFICIENCY))
                ? Result.super.summary()
                : List.of(
                        "Against " + options.reference() + ", the regions were least connected"
                                + " in " + week
                                + (options.network().whatIfs().isEmpty() ? "." : ", under the what-if."),
                        new Verdict(own).plainly(rows.size() - 1, false));
    }

    @Override
    public List<String> findings() {
        return new WeeksWords(this, series, evidence).findings();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(weekWarnings().stream(), new WeeksWords(this, series, evidence).ratioWarnings().stream())
                .toList();
    }

    List<String> weekWarnings() {
        return new WeeksWords(this, series, evidence).warnings(losses);
    }
}
