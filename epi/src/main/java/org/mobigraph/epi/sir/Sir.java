package org.mobigraph.epi.sir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.PathTree;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.sir.SirEnsemble.Outcome;
import org.mobigraph.epi.sir.SirEnsemble.WeekInForce;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.commuters.EpidemicThreshold;
import org.mobigraph.epi.sir.internal.commuters.ScenarioNetworks;
import org.mobigraph.epi.sir.internal.runs.SirExperiment;
import org.mobigraph.epi.sir.internal.runs.Steps;
import org.mobigraph.epi.sir.internal.summary.ArrivalByDistance;
import org.mobigraph.epi.sir.internal.summary.EnsembleTally;
import org.mobigraph.epi.sir.internal.summary.SirTables;
import org.mobigraph.epi.sir.internal.summary.SirWords;
import org.mobigraph.epi.sir.internal.summary.StateList;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.text.Words;

/** Ensembles of the commuter SIR model, for each scenario and each R0. */
public final class Sir implements Result {
    /** The objects that stay of a run, and those of a day's curves. */
    private static final double BYTES_A_RUN = 70;

    private static final double BYTES_A_DAY = 220;

    private final Regions regions;
    private final SirOptions options;
    private final ScenarioNetworks networks;
    private final List<String> findings;
    private final List<SirEnsemble> ensembles = new ArrayList<>();
    private final Map<SirScenario, PathTree> treesFromOrigin = new EnumMap<>(SirScenario.class);

    private Sir(FlowSeries series, SirOptions options, Workers workers, EnsembleRunner runner) {
        this.options = options;
        regions = series.regions();
        networks = new ScenarioNetworks(series, options.networks());
        int[] origins = origins();
        double days = Steps.likelyDays(options.disease());
        int scenarios = options.scenarios().size();
        int runs = options.runs().count();
        Memory.require(
                (4.0 * regions.size() + 16 * days) * runs
                        + (BYTES_A_RUN * runs + BYTES_A_DAY * days)
                                * scenarios
                                * options.disease().r0().size()
                        + (options.details() ? 8.0 * StateList.NUMBERS * days * regions.size() * scenarios : 0),
                "This ensemble");
        for (SirScenario scenario : options.scenarios()) {
            Commuters commuters = networks.commuters(scenario);
            Commuters.Phase start = commuters.phases().get(0);
            FlowNetwork network = networks.firstNetwork(scenario);
            List<WeekInForce> weeks = weeks(scenario, commuters);
            double threshold =
                    weeks.stream().mapToDouble(WeekInForce::threshold).min().orElseThrow();
            if (options.origin() != null) {
                treesFromOrigin.put(scenario, PathTree.from(network, origins[0], LinkLength.EFFECTIVE));
            }
            for (double r0 : options.disease().r0()) {
                boolean byRegion = options.details() && r0 == options.mainR0();
                try (EnsembleTally tally = new EnsembleTally(commuters, options, byRegion)) {
                    runner.run(
                            scenario + ", R0 " + Words.exact(r0),
                            commuters,
                            new SirExperiment(options.disease(), r0, origins, byRegion),
                            options.runs(),
                            tally::add);
                    ensembles.add(new SirEnsemble(
                            scenario,
                            r0,
                            threshold,
                            networks.perPerson(region -> start.contact()[region]),
                            networks.perPerson(region -> start.free()[region]),
                            tally.outcomes(),
                            tally.curves(),
                            tally.arrivals(),
                            tally.regionCurves(workers),
                            options.details()
                                    ? ArrivalByDistance.of(
                                            tally.runs(), options.disease().dt(), network, workers)
                                    : List.of(),
                            tally.meanCurves(),
                            weeks));
                }
            }
        }
        findings = new SirWords(options, networks, mainEnsembles()).findings();
    }

    public static Sir of(FlowSeries series, SirOptions options, Workers workers) {
        return of(series, options, workers, EnsembleRunner.on(workers));
    }

    /** With the runs made by {@code runner}, and only the summing up by {@code workers}. */
    public static Sir of(FlowSeries series, SirOptions options, Workers workers, EnsembleRunner runner) {
        return new Sir(series, options, workers, runner);
    }

    private int[] origins() {
        int[] population = networks.population();
        int infected = options.disease().infected();
        int[] asked = options.origin() == null
                ? IntStream.range(0, population.length).toArray()
                : new int[] {regions.find(options.origin())};
        int[] possible = Arrays.stream(asked)
                .filter(region -> population[region] >= infected)
                .toArray();
        if (possible.length == 0) {
            int largest = Arrays.stream(asked)
                    .boxed()
                    .max(Comparator.comparingInt(region -> population[region]))
                    .orElseThrow();
            throw new BadInputException(
                    infected + " infected are more than the " + Words.count(population[largest], "inhabitant") + " of "
                            + regions.get(largest).name() + (asked.length > 1 ? ", the largest region" : "")
                            + ". Lower ‹infected›.");
        }
        return possible;
    }

    private List<WeekInForce> weeks(SirScenario scenario, Commuters commuters) {
        List<WeekInForce> weeks = new ArrayList<>();
        networks.timetable().forEach((day, week) -> {
            List<Commuters.Phase> begun = commuters.phases(day + 1);
            Commuters.Phase phase = begun.get(begun.size() - 1);
            weeks.add(new WeekInForce(
                    scenario == SirScenario.BASELINE
                            ? Objects.requireNonNullElse(options.networks().reference(), week)
                            : week,
                    day,
                    networks.perPerson(region -> phase.contact()[region] * phase.free()[region]),
                    phase.day() < day
                            ? weeks.get(weeks.size() - 1).threshold()
                            : EpidemicThreshold.of(commuters, phase)));
        });
        return weeks;
    }

    public Regions regions() {
        return regions;
    }

    public double population() {
        return Arrays.stream(networks.population()).asDoubleStream().sum();
    }

    public SirOptions options() {
        return options;
    }

    /** By scenario, then R0. */
    public List<SirEnsemble> ensembles() {
        return List.copyOf(ensembles);
    }

    /** Each scenario's ensemble at {@link SirOptions#mainR0}. */
    public List<SirEnsemble> mainEnsembles() {
        return ensembles.stream()
                .filter(ensemble -> ensemble.r0() == options.mainR0())
                .toList();
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(SirTables.FORMS, new SirTables(this, treesFromOrigin));
    }

    @Override
    public List<String> findings() {
        return findings;
    }

    @Override
    public List<String> summary() {
        return new SirWords(options, networks, mainEnsembles()).summary();
    }

    /** The network by which people commute on day 0 of a scenario that was run. */
    public FlowNetwork network(SirScenario scenario) {
        return networks.firstNetwork(scenario);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(networks.warnings());
        if (options.details()) {
            warnings.addAll(regions.distanceWarnings());
        }
        if (options.origin() == null
                && options.disease().deterministic()
                && options.runs().count() == 1) {
            warnings.add("The outbreak starts in "
                    + regions.get(ensembles.get(0).outcomes().get(0).origin()).name()
                    + ", drawn at random. Choose with ‹origin›.");
        }
        long small = Arrays.stream(networks.population())
                .filter(people -> people < options.disease().infected())
                .count();
        if (options.origin() == null && small > 0) {
            warnings.add(Words.count(small, "region has", "regions have")
                    + " fewer inhabitants than ‹infected›, and no run starts there.");
        }
        long cut = ensembles.stream()
                .flatMap(ensemble -> ensemble.outcomes().stream())
                .filter(Outcome::cutShort)
                .count();
        if (cut > 0) {
            warnings.add(Words.count(cut, "run was", "runs were") + " stopped on day "
                    + options.disease().maxDays() + " with people still infected. Raise ‹maxDays›.");
        }
        return warnings;
    }
}
