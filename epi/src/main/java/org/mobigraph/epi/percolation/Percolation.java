package org.mobigraph.epi.percolation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.percolation.internal.spread.City;
import org.mobigraph.epi.percolation.internal.spread.Course;
import org.mobigraph.epi.percolation.internal.spread.Outbreak;
import org.mobigraph.epi.percolation.internal.spread.PercolationExperiment;
import org.mobigraph.epi.percolation.internal.summary.PercolationTables;
import org.mobigraph.epi.percolation.internal.summary.PercolationWords;
import org.mobigraph.epi.percolation.internal.summary.ThresholdSearch;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.text.Words;

/** Cluster sizes over a sweep of Θ, and one outbreak in full. */
public final class Percolation implements Result {
    private static final double[] AROUND_THRESHOLD = {0.7, 0.85, 1, 1.15, 1.4};
    private static final int GROWN_IN_FULL = 12;

    private final VisitGraph graph;
    private final PercolationOptions options;
    private final @Nullable Threshold threshold;
    private final List<ClusterSizes> sweep = new ArrayList<>();
    private final ClusterSizes critical;
    private final OutbreakDetail outbreak;
    private boolean foresaw;

    private Percolation(City city, PercolationOptions options, EnsembleRunner runner) {
        this.options = options;
        graph = city.graph;
        Threshold found = options.thetas().isEmpty() ? ThresholdSearch.find(city, options, runner) : null;
        threshold = found;
        int maxSize = options.maxSizeFor(graph.personCount());
        // Rounded, so that a value copied from the table replays exactly.
        List<Double> thetas = found == null
                ? options.thetas()
                : Arrays.stream(AROUND_THRESHOLD)
                        .mapToObj(factor -> BigDecimal.valueOf(factor * found.theta())
                                .round(new MathContext(4))
                                .doubleValue())
                        .toList();
        for (double theta : thetas) {
            sweep.add(runsAt(
                    city,
                    new PercolationExperiment(theta, options.disease(), maxSize, options.maxSize() == null),
                    runner));
        }
        ClusterSizes nearest = found != null
                ? sweep.get(sweep.size() / 2)
                : Collections.max(
                        sweep,
                        Comparator.comparingDouble(sizes -> Double.isNaN(sizes.meanSize()) ? 0 : sizes.meanSize()));
        critical = nearest;
        int largest = IntStream.range(0, nearest.runs())
                .boxed()
                .max(Comparator.comparingInt(index -> nearest.isGiant(index) ? 0 : nearest.size(index)))
                .orElseThrow();
        outbreak = new OutbreakDetail(
                city,
                new PercolationExperiment(nearest.theta(), options.disease(), maxSize),
                options,
                nearest.runNumber(largest));
    }

    /**
     * Some of the runs that stopped early are grown in full. If one is not giant after all, as in a town by itself, so
     * are all.
     */
    private ClusterSizes runsAt(City city, PercolationExperiment setting, EnsembleRunner runner) {
        ClusterSizes sizes = new ClusterSizes(
                setting.theta(), setting.maxSize(), options.runs().first());
        List<Integer> early = new ArrayList<>();
        AtomicBoolean fellShort = new AtomicBoolean();
        String task = "Θ " + Words.exact(setting.theta());
        runner.run(task, city, setting, options.runs(), run -> {
            if (run.foreseen()) {
                early.add(sizes.runNumber(sizes.runs()));
            }
            fellShort.compareAndSet(false, run.fellShort());
            sizes.add(run);
        });
        PercolationExperiment full = new PercolationExperiment(setting.theta(), setting.disease(), setting.maxSize());
        List<PercolationExperiment.Run> grown = new ArrayList<>();
        early.stream()
                .limit(GROWN_IN_FULL)
                .forEach(number ->
                        runner.run(task, city, full, Runs.replay(options.runs().seed(), number), grown::add));
        // Offspring from whole towns beside those from half-grown giants would make a mean of neither.
        if ((fellShort.get() && !early.isEmpty()) || !grown.stream().allMatch(PercolationExperiment.Run::giant)) {
            return runsAt(city, full, runner);
        }
        foresaw |= early.size() > grown.size();
        return sizes;
    }

    public static Percolation of(VisitGraph graph, PercolationOptions options, Workers workers) {
        return of(graph, options, EnsembleRunner.on(workers));
    }

    public static Percolation of(VisitGraph graph, PercolationOptions options, EnsembleRunner runner) {
        requireMemory(options, 1);
        return new Percolation(
                new City(
                        graph,
                        options.scenario(),
                        options.contact(),
                        options.runs().seed()),
                options,
                runner);
    }

    /** A run keeps its size, in a list that doubles as it grows. */
    static void requireMemory(PercolationOptions options, int scenarios) {
        int thetas = options.thetas().isEmpty()
                ? AROUND_THRESHOLD.length
                : options.thetas().size();
        Memory.require(
                (2.0 * scenarios * thetas + 1) * Integer.BYTES * options.runs().count(), "This sweep");
    }

    /** Known if no Θ was given. */
    public Optional<Threshold> threshold() {
        return Optional.ofNullable(threshold);
    }

    public List<ClusterSizes> sweep() {
        return List.copyOf(sweep);
    }

    /** The runs nearest to the threshold: at the one found, or else those with the largest mean size. */
    public ClusterSizes critical() {
        return critical;
    }

    /** The largest cluster among {@link #critical} that is not giant, if there is one. */
    public OutbreakDetail outbreak() {
        return outbreak;
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(
                PercolationTables.FORMS, new PercolationTables(this, graph, options.scenario(), outbreak.states()));
    }

    @Override
    public List<String> findings() {
        return Stream.concat(
                        words().findings().stream(),
                        Stream.of("A run with " + Words.count(Outbreak.MANY_OPEN, "open case")
                                        + " that still grew fast was stopped early and counted as giant. Up to "
                                        + GROWN_IN_FULL
                                        + " such runs of each Θ were grown in full, and all became giant."
                                        + " With ‹maxSize›, every run is.")
                                .filter(note -> foresaw))
                .toList();
    }

    PercolationWords words() {
        return new PercolationWords(
                this,
                options.maxSizeFor(graph.personCount()),
                options.scenario().sigma() > 0);
    }

    @Override
    public List<String> summary() {
        return words().summary();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> unknown = graph.activityTypes().stream()
                .filter(type -> options.scenario().classOf(type).isEmpty())
                .toList();
        if (!unknown.isEmpty()) {
            warnings.add("These activity types count as 'other': " + Words.some(unknown)
                    + ". A scenario can map them, as in {\"activities\": {\"" + unknown.get(0) + "\": \"work\"}}.");
        }
        List<String> absent = options.scenario().classes().keySet().stream()
                .filter(type -> !graph.activityTypes().contains(type))
                .sorted()
                .toList();
        if (!absent.isEmpty()) {
            warnings.add("The scenario maps activity types that the data do not have: " + Words.some(absent) + ".");
        }
        long ageless = IntStream.range(0, graph.personCount())
                .filter(person -> graph.age(person) < 0)
                .count();
        if (ageless > 0 && options.disease() == PercolationOptions.Disease.COVID) {
            warnings.add(Words.count(ageless, "person has no age, and counts", "persons have no age, and count")
                    + " as " + Course.UNKNOWN_AGE + ".");
        }
        if (options.disease() == PercolationOptions.Disease.FIXED
                && !Set.of(Durations.Stage.LATENT, Durations.Stage.INFECTIOUS)
                        .containsAll(options.scenario().durations().days().keySet())) {
            warnings.add("The disease 'fixed' takes only the scenario's latent and infectious durations.");
        }
        return warnings;
    }
}
