package org.mobigraph.analytics;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Week;
import org.mobigraph.model.Workers;

/** Two weekly networks side by side, with the first rescaled to the second's volume between them. */
public final class Comparison implements Result {
    private static final int LINKS_LISTED = 100;

    private final FlowSeries series;
    private final CompareOptions options;
    private final Sides<FlowNetwork> networks;
    private final Sides<NetworkMeasures> measures;
    private final FlowChanges changes;
    private final Sides<PathsByDistance> pathsByDistance;

    private Comparison(FlowSeries series, CompareOptions options, Workers workers) {
        this.series = series;
        this.options = options;
        FlowNetwork before = series.network(options.before(), options.network().observed());
        FlowNetwork after = series.network(options.after(), options.network());
        networks = new Sides<>(
                before, after, before.rescaledTo(after, options.network().threshold()));
        DistanceBins bins = DistanceBins.of(series.regions());
        pathsByDistance = networks.map(network -> new PathsByDistance(bins));
        measures = Sides.of(workers.map(
                "Measuring",
                List.of(0, 1, 2),
                side -> NetworkMeasures.of(
                        networks.list().get(side), pathsByDistance.list().get(side)::add)));
        changes = new FlowChanges(before, after);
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
     * lattice. NaN if unknown.
     */
    public Sides<Double> farHalfRise() {
        return pathsByDistance.map(PathsByDistance::farHalfRise);
    }

    private record Row(String measure, Sides<Double> values) {}

    @Override
    public List<Table> tables() {
        List<Row> rows = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            rows.add(new Row(measure.column(), measures.map(each -> each.get(measure))));
        }
        rows.add(new Row("flow_between_regions", measures.map(NetworkMeasures::flowBetweenRegions)));
        rows.add(new Row("common_part", networks.map(network -> FlowChanges.commonPart(networks.before(), network))));
        rows.add(new Row("far_half_rise", farHalfRise()));
        List<Table> tables = new ArrayList<>();
        tables.add(Sides.addColumns(Table.of("measures", rows).text("measure", Row::measure), Row::values)
                .number(
                        "structural_ratio",
                        row -> row.values().after() / row.values().rescaled())
                .constant("what_if", options.network().whatIfText())
                .buildBrief("measure", "before", "after", "rescaled", "structural_ratio"));
        tables.add(changes.links(LINKS_LISTED));
        tables.add(changes.regions());
        tables.add(Distributions.degrees(networks));
        if (series.regions().hasDistances()) {
            tables.add(Distributions.linkLengths(networks));
            tables.add(PathsByDistance.table(pathsByDistance));
        }
        return tables;
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>(
                options.network().describeWhatIfs(options.after().toString(), options.before()));
        findings.addAll(new ComparisonWords(this).sentences());
        findings.addAll(changes.sentences());
        return findings;
    }

    @Override
    public List<String> warnings() {
        List<Week> weeks = Stream.of(options.before(), options.after())
                .distinct()
                .map(series::week)
                .toList();
        List<String> warnings = new ArrayList<>(options.network().partialWeekWarnings(weeks));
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
}
