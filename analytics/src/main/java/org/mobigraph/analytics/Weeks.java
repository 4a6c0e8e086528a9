package org.mobigraph.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Words;

/** The measures of every weekly network of a data set, beside those of the rescaled reference week. */
public final class Weeks implements Result {
    private final FlowSeries series;
    private final WeeksOptions options;
    private final List<WeekMeasures> rows;
    private final List<WeekMeasures> byThreshold = new ArrayList<>();

    private Weeks(FlowSeries series, WeeksOptions options, Workers workers) {
        this.series = series;
        this.options = options;
        rows = measure(options.network(), workers);
        for (double threshold : options.thresholds()) {
            byThreshold.addAll(
                    threshold == options.network().threshold()
                            ? rows
                            : measure(options.network().withThreshold(threshold), workers));
        }
    }

    public static Weeks of(FlowSeries series, WeeksOptions options, Workers workers) {
        return new Weeks(series, options, workers);
    }

    private List<WeekMeasures> measure(NetworkOptions rules, Workers workers) {
        FlowNetwork reference =
                options.reference() == null ? null : series.network(options.reference(), rules.observed());
        int threadsEach = workers.threads() / series.weeks().size();
        List<WeekMeasures> measured = workers.map("Measuring", series.weeks(), week -> {
            FlowNetwork network = series.network(week.id(), rules);
            NetworkMeasures rescaled = reference == null
                    ? null
                    : NetworkMeasures.of(reference.rescaledTo(network, rules.threshold()), threadsEach);
            return new WeekMeasures(week, rules.threshold(), NetworkMeasures.of(network, threadsEach), null, rescaled);
        });
        if (reference == null) {
            return measured;
        }
        NetworkMeasures observed = rules.whatIfs().isEmpty()
                ? measured.stream()
                        .filter(row -> row.week().id().equals(options.reference()))
                        .findFirst()
                        .orElseThrow()
                        .measures()
                : NetworkMeasures.of(reference, workers.threads());
        return measured.stream()
                .map(row -> new WeekMeasures(row.week(), row.threshold(), row.measures(), observed, row.rescaled()))
                .toList();
    }

    public WeeksOptions options() {
        return options;
    }

    /** A row for each week, at the main threshold. */
    public List<WeekMeasures> rows() {
        return rows;
    }

    /** The week of the lowest efficiency. */
    public WeekMeasures leastConnected() {
        return rows.stream()
                .filter(row -> series.isStatic()
                        || !row.week().daysWithout(options.network().holidays()).isEmpty())
                .min(Comparator.comparingDouble(row -> row.measures().get(Measure.EFFICIENCY)))
                .orElse(rows.get(0));
    }

    /** A row for each further threshold and week. */
    public List<WeekMeasures> byThreshold() {
        return List.copyOf(byThreshold);
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        Table.Builder<WeekMeasures> main = withWeek(Table.of("weeks", rows))
                .count(
                        "days",
                        row -> series.isStatic()
                                ? Double.NaN
                                : row.week()
                                        .daysWithout(options.network().holidays())
                                        .size())
                .count("regions", row -> series.regions().size());
        addMeasures(main, "", (row, measure) -> row.measures().get(measure));
        if (options.reference() != null) {
            addMeasures(main, "rescaled_", WeekMeasures::rescaled);
        }
        tables.add(main.constant("what_if", options.network().whatIfText())
                .buildBrief(
                        "week",
                        "days",
                        "edges",
                        "total_flow",
                        "mean_path_length",
                        "rescaled_mean_path_length",
                        "reachable_share",
                        "clustering",
                        "mixing_time"));
        if (options.reference() != null) {
            Table.Builder<WeekMeasures> relative = withWeek(Table.of("relative", rows));
            addRatios(relative, "", WeekMeasures::relative);
            addRatios(relative, "rescaled_", WeekMeasures::rescaledRelative);
            addRatios(relative, "structural_", WeekMeasures::structuralRatio);
            tables.add(relative.buildBrief(
                    "week",
                    "edges",
                    "total_flow",
                    "mean_path_length",
                    "rescaled_mean_path_length",
                    "efficiency",
                    "clustering",
                    "mixing_time"));
        }
        if (!byThreshold.isEmpty()) {
            tables.add(thresholdTable());
        }
        return tables;
    }

    private Table thresholdTable() {
        Table.Builder<WeekMeasures> table =
                withWeek(Table.of("thresholds", byThreshold).number("threshold", WeekMeasures::threshold));
        addMeasures(table, "", (row, measure) -> row.measures().get(measure));
        if (options.reference() != null) {
            addRatios(table, "relative_", WeekMeasures::relative);
            addRatios(table, "structural_", WeekMeasures::structuralRatio);
        }
        return table.buildBrief(
                "threshold",
                "week",
                "edges",
                "mean_path_length",
                "relative_mean_path_length",
                "efficiency",
                "structural_efficiency");
    }

    private static Table.Builder<WeekMeasures> withWeek(Table.Builder<WeekMeasures> table) {
        return table.text("week", row -> row.week().id());
    }

    private interface Value {
        double of(WeekMeasures row, Measure measure);
    }

    private static void addMeasures(Table.Builder<WeekMeasures> table, String prefix, Value value) {
        for (Measure measure : Measure.values()) {
            measure.addColumn(table, prefix, row -> value.of(row, measure));
        }
    }

    private static void addRatios(Table.Builder<WeekMeasures> table, String prefix, Value value) {
        for (Measure measure : Measure.values()) {
            table.number(prefix + measure.column(), row -> value.of(row, measure));
        }
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>(options.network().describeWhatIfs("every week", options.reference()));
        WeekMeasures weakest = leastConnected();
        NetworkMeasures measures = weakest.measures();
        if (rows.size() == 1) {
            findings.add("The network has " + Words.count((long) measures.get(Measure.EDGES), "link") + " among "
                    + Words.count(series.regions().size(), "region") + ".");
        } else if (weakest.reference() == null) {
            findings.add("The network is least connected in " + weakest.week().id()
                    + ", by its efficiency. Give --reference WEEK" + " to see how much of each change is only volume.");
        } else if (Double.isFinite(weakest.relative(Measure.EFFICIENCY))
                && Double.isFinite(weakest.structuralRatio(Measure.EFFICIENCY))) {
            findings.add("The network is least connected in " + weakest.week().id() + ": against " + options.reference()
                    + " its efficiency " + Words.movement(weakest.relative(Measure.EFFICIENCY) - 1)
                    + ", while with the change in volume alone it "
                    + Words.movement(weakest.rescaledRelative(Measure.EFFICIENCY) - 1) + ".");
            List<String> ratios = byThreshold.stream()
                    .filter(row -> row.week().equals(weakest.week())
                            && Double.isFinite(row.structuralRatio(Measure.EFFICIENCY)))
                    .map(row -> Words.rounded(row.structuralRatio(Measure.EFFICIENCY)) + " at "
                            + Words.exact(row.threshold()))
                    .toList();
            if (!ratios.isEmpty()) {
                findings.add("By threshold, that week's efficiency over the rescaled network's is " + Words.all(ratios)
                        + ".");
            }
        }
        return findings;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(options.network().partialWeekWarnings(series.weeks()));
        SortedMap<String, NetworkMeasures> networks = new TreeMap<>();
        rows.forEach(row -> networks.put(row.week().id().toString(), row.measures()));
        warnings.addAll(Caveats.connectivity(networks));
        NetworkMeasures base =
                Objects.requireNonNullElse(rows.get(0).reference(), rows.get(0).measures());
        List<WeekId> apart = rows.stream()
                .filter(row -> Caveats.moveApart(base, row.measures()))
                .map(row -> row.week().id())
                .toList();
        if (!apart.isEmpty()) {
            warnings.add(Caveats.movingApart("from "
                    + Objects.requireNonNullElse(
                            options.reference(), rows.get(0).week().id()) + " to " + Words.some(apart)));
        }
        return warnings;
    }
}
