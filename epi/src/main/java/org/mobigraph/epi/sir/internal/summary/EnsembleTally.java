package org.mobigraph.epi.sir.internal.summary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirEnsemble;
import org.mobigraph.epi.sir.SirEnsemble.Arrival;
import org.mobigraph.epi.sir.SirEnsemble.Outcome;
import org.mobigraph.epi.sir.SirEnsemble.State;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.runs.PackedCurves;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.epi.sir.internal.runs.Steps;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.bytes.Spool;

/**
 * Gathers the runs of one ensemble. Curves by region wait on disk, so that memory does not follow runs × days ×
 * regions.
 */
public final class EnsembleTally implements AutoCloseable {
    private static final double MINOR_OUTBREAK = 0.01;

    private final Commuters commuters;
    private final SirOptions options;
    private final List<SirRun> runs = new ArrayList<>();
    private final List<List<Spool.Chunk>> spooled = new ArrayList<>();
    private final @Nullable Spool spool;

    public EnsembleTally(Commuters commuters, SirOptions options, boolean byRegion) {
        this.commuters = commuters;
        this.options = options;
        spool = byRegion ? new Spool() : null;
    }

    public void add(SirRun run) {
        if (spool != null) {
            spooled.add(Arrays.stream(run.regionCurves())
                    .map(ByteBuffer::wrap)
                    .map(spool::put)
                    .toList());
        }
        runs.add(new SirRun(
                run.origin(),
                run.everInfected(),
                run.peak(),
                run.peakStep(),
                run.arrivalStep(),
                run.susceptible(),
                run.infected(),
                new byte[0][],
                run.cutShort()));
    }

    public List<SirRun> runs() {
        return runs;
    }

    public List<Outcome> outcomes() {
        SirDisease disease = options.disease();
        double population = commuters.totalPopulation();
        List<Outcome> outcomes = new ArrayList<>();
        for (SirRun run : runs) {
            IntSummaryStatistics steps =
                    Arrays.stream(run.arrivalStep()).filter(step -> step >= 0).summaryStatistics();
            outcomes.add(new Outcome(
                    options.runs().first() + outcomes.size(),
                    run.origin(),
                    run.everInfected() / population,
                    run.peak() / population,
                    Steps.dayOf(disease, run.peakStep()),
                    (int) steps.getCount(),
                    steps.getCount() == 0 ? Double.NaN : steps.getAverage() * disease.dt(),
                    !run.cutShort() && run.everInfected() - disease.infected() < MINOR_OUTBREAK * population,
                    run.cutShort()));
        }
        return outcomes;
    }

    private int days() {
        return runs.stream().mapToInt(run -> run.infected().length).max().orElse(0);
    }

    public List<State> curves() {
        double population = commuters.totalPopulation();
        return IntStream.range(0, days())
                .mapToObj(day -> state(onDay(SirRun::susceptible, day), onDay(SirRun::infected, day), population))
                .toList();
    }

    public List<SirEnsemble.MeanState> meanCurves() {
        double population = commuters.totalPopulation();
        return IntStream.range(0, days())
                .mapToObj(day -> {
                    double susceptible = Arrays.stream(onDay(SirRun::susceptible, day))
                            .average()
                            .orElseThrow();
                    double infected = Arrays.stream(onDay(SirRun::infected, day))
                            .average()
                            .orElseThrow();
                    return new SirEnsemble.MeanState(
                            susceptible, infected, Math.max(0, population - susceptible - infected));
                })
                .toList();
    }

    private double[] onDay(Function<SirRun, double[]> curve, int day) {
        return runs.stream()
                .map(curve)
                .mapToDouble(values -> values[Math.min(day, values.length - 1)])
                .toArray();
    }

    public List<Arrival> arrivals() {
        return IntStream.range(0, commuters.regions())
                .mapToObj(region -> {
                    double[] days = runs.stream()
                            .mapToInt(run -> run.arrivalStep()[region])
                            .filter(step -> step >= 0)
                            .mapToDouble(step -> Steps.dayOf(options.disease(), step))
                            .toArray();
                    return new Arrival(
                            (double) days.length / runs.size(),
                            Arrays.stream(days).average().orElse(Double.NaN),
                            Band.of(days));
                })
                .toList();
    }

    public List<List<State>> regionCurves(Workers workers) {
        List<List<State>> curves = new ArrayList<>();
        if (spool != null) {
            Spool source = spool;
            workers.inOrder("Taking quantiles", spooled.get(0).size(), block -> block(source, block), curves::addAll);
        }
        return curves;
    }

    private List<List<State>> block(Spool source, int block) {
        int first = block * PackedCurves.BLOCK;
        int regions = Math.min(PackedCurves.BLOCK, commuters.regions() - first);
        int days = days();
        List<ByteBuffer> packed =
                spooled.stream().map(chunks -> source.get(chunks.get(block))).toList();
        double[][] values = new double[runs.size()][2 * regions];
        double[][] states = new double[3][runs.size()];
        MovingBand[] bands = Stream.generate(() -> new MovingBand(runs.size()))
                .limit(3L * regions)
                .toArray(MovingBand[]::new);
        List<StateList> curves =
                Stream.generate(() -> new StateList(days)).limit(regions).toList();
        for (int day = 0; day < days; day++) {
            int changed = day == 0 ? -1 : 0;
            for (int run = 0; run < values.length; run++) {
                changed |=
                        PackedCurves.nextDay(packed.get(run), options.disease().deterministic(), values[run]);
            }
            for (int region = 0; region < regions; region++) {
                if ((changed >>> (2 * region) & 3) == 0) {
                    curves.get(region).repeat(day);
                    continue;
                }
                split(values, region, commuters.population()[first + region], states);
                for (int state = 0; state < states.length; state++) {
                    curves.get(region).put(day, state, bands[3 * region + state].next(states[state]));
                }
            }
        }
        return List.copyOf(curves);
    }

    /** Fills in one region's susceptible, infected and removed, by run. */
    private static void split(double[][] values, int region, double population, double[][] states) {
        for (int run = 0; run < values.length; run++) {
            states[0][run] = values[run][2 * region];
            states[1][run] = values[run][2 * region + 1];
            states[2][run] = Math.max(0, population - states[0][run] - states[1][run]);
        }
    }

    @Override
    public void close() {
        if (spool != null) {
            spool.close();
        }
    }

    private static State state(double[] susceptible, double[] infected, double population) {
        double[] removed = new double[susceptible.length];
        Arrays.setAll(removed, run -> Math.max(0, population - susceptible[run] - infected[run]));
        return new State(Band.of(susceptible), Band.of(infected), Band.of(removed));
    }
}
