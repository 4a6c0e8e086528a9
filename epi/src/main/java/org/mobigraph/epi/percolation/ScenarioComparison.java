package org.mobigraph.epi.percolation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.percolation.internal.summary.PercolationTables;
import org.mobigraph.epi.percolation.internal.summary.PercolationWords;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Words;

/** {@link Percolation} under several scenarios, side by side. Every table gets a first column {@code scenario}. */
public final class ScenarioComparison implements Result {
    private final Map<String, Percolation> results = new LinkedHashMap<>();

    private ScenarioComparison() {}

    /**
     * Runs each named scenario in place of the one in {@code options}. The first is the one that the others are set
     * against.
     */
    public static ScenarioComparison of(
            VisitGraph graph, Map<String, Scenario> scenarios, PercolationOptions options, EnsembleRunner runner) {
        Checks.positive("The number of scenarios", scenarios.size());
        Percolation.requireMemory(options, scenarios.size());
        ScenarioComparison comparison = new ScenarioComparison();
        scenarios.forEach((name, scenario) -> {
            try {
                comparison.results.put(name, Percolation.of(graph, options.withScenario(scenario), runner));
            } catch (BadInputException e) {
                throw new BadInputException("In the scenario '" + name + "': " + e.getMessage(), e);
            }
        });
        return comparison;
    }

    /** By name, in the order given. */
    public Map<String, Percolation> results() {
        return Collections.unmodifiableMap(results);
    }

    @Override
    public List<Table> tables() {
        Map<String, Map<String, Table>> byTable = new LinkedHashMap<>();
        results.forEach((scenario, result) -> result.tables()
                .forEach(table -> byTable.computeIfAbsent(table.name(), name -> new LinkedHashMap<>())
                        .put(scenario, table)));
        return byTable.values().stream()
                .map(parts -> Table.stacked(PercolationTables.SCENARIO.name(), parts))
                .toList();
    }

    @Override
    public List<String> findings() {
        Map.Entry<String, Percolation> first = results.entrySet().iterator().next();
        List<String> findings = new ArrayList<>();
        results.forEach((name, result) -> findings.add("Under '" + name + "', "
                + result.threshold()
                        .map(threshold -> "the threshold is Θ = " + PercolationWords.withError(threshold)
                                + (name.equals(first.getKey())
                                        ? ""
                                        : against(
                                                threshold,
                                                first.getValue().threshold().orElseThrow(),
                                                first.getKey()))
                                + "." + result.words().context())
                        .orElseGet(() -> giantShares(result))));
        findings.add("Each ± is one standard error.");
        results.values().stream()
                .flatMap(result -> result.words().giants().stream())
                .findFirst()
                .ifPresent(findings::add);
        return findings;
    }

    private static String against(Threshold threshold, Threshold base, String name) {
        double ratio = threshold.theta() / base.theta();
        double error = ratio * Math.hypot(threshold.error() / threshold.theta(), base.error() / base.theta());
        return ", which is " + Words.withError(ratio, error) + " times that of '" + name + "'"
                + (Math.abs(ratio - 1) <= 2 * error ? " and may be the same" : "");
    }

    private static String giantShares(Percolation result) {
        return "the share of runs that become giant is "
                + Words.all(result.sweep().stream()
                        .map(sizes -> Words.withError(
                                        100 * sizes.giantShare(),
                                        result.words().traits()
                                                ? 0
                                                : 100
                                                        * Math.sqrt(sizes.giantShare()
                                                                * (1 - sizes.giantShare())
                                                                / sizes.runs()))
                                + " % at Θ = " + Words.rounded(sizes.theta(), 4))
                        .toList())
                + (result.words().traits() ? ", for this seed's draw of the persons' traits." : ".");
    }

    @Override
    public List<String> warnings() {
        return results.values().stream()
                .flatMap(result -> result.warnings().stream())
                .distinct()
                .toList();
    }
}
