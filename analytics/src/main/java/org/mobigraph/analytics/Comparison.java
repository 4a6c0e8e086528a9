package org.mobigraph.analytics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.analytics.internal.caveats.ThresholdLoss;
import org.mobigraph.analytics.internal.comparison.ComparisonTables;
import org.mobigraph.analytics.internal.comparison.ComparisonWords;
import org.mobigraph.analytics.internal.comparison.DistanceBins;
import org.mobigraph.analytics.internal.comparison.FlowChanges;
import org.mobigraph.analytics.internal.comparison.PathsByDistance;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.tables.TableForm;

/** Two weeks side by side on the weekdays that they share, and the first rescaled to the second's volume. */
public final class Comparison implements Result {

    private final FlowSeries series;
    private final CompareOptions options;
    private final Sides<FlowNetwork> networks;
    private final Sides<NetworkMeasures> measures;
    private final FlowChanges changes;
    private final Sides<FlowNetwork> whole;
    private final WeekPair pair;
    private final Evidence evidence;
    private final ComparisonWords words;
    private final Sides<PathsByDistance> pathsByDistance;

    private Comparison(FlowSeries series, CompareOptions options, Workers workers) {
        this.series = series;
        this.options = options;
        pair = WeekPair.of(series, options.before(), options.after(), options.network())
                .onSharedWeekdays();
        networks = Evidence.networks(pair);
        whole = Evidence.networks(pair.withRules(pair.rules().withThreshold(0)));
        DistanceBins bins = DistanceBins.of(series.regions());
        pathsByDistance = networks.map(network -> new PathsByDistance(bins));
        measures = bySide(
                workers,
                side -> NetworkMeasures.of(
                        networks.list().get(side), pathsByDistance.list().get(side)::add));
        Sides<NetworkMeasures> unthresholded = bySide(
                workers,
                side -> whole.list().get(side).linkCount()
                                == networks.list().get(side).linkCount()
                        ? measures.list().get(side)
                        : NetworkMeasures.of(whole.list().get(side)));
        evidence = new Evidence(pair, measures, workers);
        changes = new FlowChanges(networks.before(), networks.after());
        words = new ComparisonWords(this, evidence, pathsByDistance, whole, unthresholded);
    }

    private static Sides<NetworkMeasures> bySide(Workers workers, Function<Integer, NetworkMeasures> measure) {
        return Sides.of(workers.map("Measuring", List.of(0, 1, 2), measure));
    }

    public static Comparison of(FlowSeries series, CompareOptions options, Workers workers) {
        return new Comparison(series, options, workers);
    }

    public CompareOptions options() {
        return options;
    }

    public Sides<FlowNetwork> networks() {
        return networks;
    }

    public Sides<NetworkMeasures> measures() {
        return measures;
    }

    /** A measure after, over the same on the rescaled network, with its interval. */
    public StructuralRatio ratio(Measure measure) {
        return evidence.ratio(measure);
    }

    /** The ratio that the source's floor on daily counts gives by itself; NaN if the counts show no floor. */
    public double censoringOnlyRatio(Measure measure) {
        return evidence.censoringOnly(measure);
    }

    /** The change in each region's trips to and from other regions, as a share; NaN where there were none. */
    public double regionChange(int region) {
        return changes.ofRegion(region);
    }

    /** 2·Σmin(w, w′) / (Σw + Σw′) of the two weeks: 1 if they are the same, 0 if they share no link. */
    public double commonPart() {
        return FlowChanges.commonPart(networks.before(), networks.after());
    }

    /**
     * How strongly path length still rises with distance over the far half: near 0 in a small world, near 1 in a
     * lattice. NaN if unknown, or if over a tenth of the far pairs are unconnected.
     */
    public Sides<Double> farHalfRise() {
        return pathsByDistance.map(PathsByDistance::farHalfRise);
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(ComparisonTables.FORMS, new ComparisonTables(this, evidence, changes, pathsByDistance));
    }

    @Override
    public List<String> findings() {
        return findings(1);
    }

    /** For a week after that is the most extreme of so many. */
    List<String> findings(int weeks) {
        List<String> findings = new ArrayList<>(
                options.network().describeWhatIfs(options.after().toString(), options.before()));
        findings.addAll(words.findings(weeks));
        findings.addAll(changes.sentences());
        return findings;
    }

    @Override
    public List<String> summary() {
        return summary(1);
    }

    List<String> summary(int weeks) {
        return words.summary(weeks);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(ratioWarnings());
        Map<String, ThresholdLoss> losses = new LinkedHashMap<>();
        losses.put(
                options.before().toString(),
                ThresholdLoss.of(whole.before(), options.network().threshold()));
        losses.put(
                options.afterName(),
                ThresholdLoss.of(whole.after(), options.network().threshold()));
        warnings.addAll(ThresholdLoss.warnings(losses));
        SortedMap<String, NetworkMeasures> named = new TreeMap<>();
        named.put(options.before().toString(), measures.before());
        named.put(options.afterName(), measures.after());
        named.put("the rescaled network", measures.rescaled());
        warnings.addAll(Caveats.connectivity(named));
        warnings.addAll(series.regions().distanceWarnings());
        if (Caveats.moveApart(measures.before(), measures.after())) {
            warnings.add(Caveats.movingApart("from " + options.before() + " to " + options.afterName()));
        }
        return warnings;
    }

    /** The warnings on the two weeks as a pair. */
    List<String> ratioWarnings() {
        return Stream.concat(Caveats.weekdays(pair).stream(), words.warnings().stream())
                .toList();
    }
}
