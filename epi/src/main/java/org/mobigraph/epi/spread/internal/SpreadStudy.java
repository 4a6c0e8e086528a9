package org.mobigraph.epi.spread.internal;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.cases.WholeWeeks;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.analytics.internal.hotspots.WeeklyCases;
import org.mobigraph.epi.spread.SpreadNetwork;
import org.mobigraph.epi.spread.SpreadOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/** The fits of all networks to one set of cases. */
public final class SpreadStudy {
    private static final int FEWEST_CELLS = 12;

    final SpreadOptions options;
    final WeekSteps steps;
    final List<SpreadFit> fits;

    /** The one with the lowest AIC among those that are supported, or else among all. */
    final SpreadFit best;

    /** The fit without a network, whether or not it was asked for. */
    final SpreadFit alone;

    /** The networks that are better than none. */
    final Set<SpreadNetwork> supported;

    private final Regions regions;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable LikelySources sources;

    private SpreadStudy(FlowSeries series, CaseCounts cases, SpreadOptions options, Workers workers) {
        this.options = options;
        regions = series.regions();
        int[] population = regions.populations();
        WholeWeeks whole = WholeWeeks.toFit(cases);
        warnings.addAll(whole.warnings(regions, false));
        steps = WeekSteps.of(whole, regions.size());
        requireEnough(population, whole);
        List<SpreadNetwork> asked = Stream.of(SpreadNetwork.values())
                .filter(network ->
                        options.networks().isEmpty() || options.networks().contains(network))
                .toList();
        List<Coupling> flows = asked.contains(SpreadNetwork.FLOWS) || asked.contains(SpreadNetwork.FLOWS_POWER)
                ? flows(series, whole)
                : List.of();
        List<Coupling> gravity = asked.contains(SpreadNetwork.GRAVITY) ? gravity() : List.of();
        fits = workers.map(
                "Fitting",
                asked.stream()
                        .filter(network -> network != SpreadNetwork.GRAVITY || !gravity.isEmpty())
                        .toList(),
                network -> SpreadFit.of(
                        network,
                        network == SpreadNetwork.NONE ? List.of() : network == SpreadNetwork.GRAVITY ? gravity : flows,
                        steps,
                        population));
        alone = fits.stream()
                .filter(fit -> fit.network() == SpreadNetwork.NONE)
                .findFirst()
                .orElseGet(() -> SpreadFit.of(SpreadNetwork.NONE, List.of(), steps, population));
        supported = fits.stream()
                .filter(fit -> fit.beats(alone))
                .map(SpreadFit::network)
                .collect(Collectors.toSet());
        best = fits.stream()
                .filter(fit -> supported.isEmpty() || supported.contains(fit.network()))
                .min(Comparator.comparingDouble(SpreadFit::aic))
                .orElseThrow();
        fits.stream()
                .filter(fit -> !fit.optimum().converged())
                .forEach(fit -> warnings.add("The fit of '" + fit.network() + "' did not converge."));
    }

    public static SpreadStudy of(FlowSeries series, CaseCounts cases, SpreadOptions options, Workers workers) {
        return new SpreadStudy(series, cases, options, workers);
    }

    private void requireEnough(int[] population, WholeWeeks whole) {
        if (regions.size() < 2 || steps.known().cardinality() < FEWEST_CELLS) {
            throw new BadInputException(
                    Words.count(regions.size(), "region") + " over " + Words.count(steps.count(), "pair")
                            + " of weeks are too few to fit the spread between regions." + whole.whyFew());
        }
        IntPredicate hasCases =
                region -> Arrays.stream(steps.cases(), region * steps.count(), (region + 1) * steps.count())
                                .sum()
                        > 0;
        List<String> empty = IntStream.range(0, population.length)
                .filter(hasCases)
                .filter(region -> population[region] == 0)
                .mapToObj(region -> regions.get(region).name())
                .toList();
        if (!empty.isEmpty()) {
            throw new BadInputException("These regions have cases and no inhabitants: " + Words.some(empty) + ". "
                    + Advice.addToRegions("their populations"));
        }
        List<String> silent = IntStream.range(0, population.length)
                .filter(hasCases.negate())
                .filter(region -> steps.cellsOf(region).findAny().isPresent())
                .mapToObj(region -> regions.get(region).name())
                .toList();
        if (!silent.isEmpty()) {
            warnings.add(Words.count(silent.size(), "region has", "regions have")
                    + " no case in any week, which is taken as a true 0: " + Words.some(silent) + ".");
        }
    }

    private List<Coupling> flows(FlowSeries series, WholeWeeks whole) {
        List<WeekId> stored = series.weeks().stream()
                .filter(week -> week.id().isStatic()
                        || !week.daysWithout(options.network().holidays()).isEmpty())
                .map(Week::id)
                .toList();
        WeekId fixed =
                options.week() != null ? series.week(options.week()).id() : series.isStatic() ? WeekId.STATIC : null;
        List<WeekId> earlier = steps.weeks().stream()
                .map(week -> WeeklyCases.shifted(week, -1))
                .toList();
        if (fixed == null && Collections.disjoint(stored, whole.periods().keySet())) {
            throw new BadInputException("The cases run " + whole.span()
                    + ", and none of those weeks has flows. Give ‹week› to use one week's flows throughout. The"
                    + " weeks are: "
                    + Words.some(stored) + ".");
        }
        List<WeekId> used = earlier.stream()
                .map(week -> fixed != null
                        ? fixed
                        : Collections.min(
                                stored,
                                Comparator.comparingLong(
                                        other -> Math.abs(ChronoUnit.DAYS.between(other.monday(), week.monday())))))
                .toList();
        List<WeekId> without = earlier.stream()
                .filter(week -> fixed == null && !stored.contains(week))
                .toList();
        if (!without.isEmpty()) {
            warnings.add(
                    "Weeks without flows take those of the nearest week that has them: " + Words.some(without) + ".");
        }
        warnings.addAll(Caveats.ofWeeks(series, used.stream().distinct().toList(), options.network()));
        List<Coupling> couplings = used.stream()
                .distinct()
                .map(week -> Coupling.ofFlows(
                        series.network(week, options.network()), used.indexOf(week), used.lastIndexOf(week) + 1))
                .toList();
        if (couplings.stream().noneMatch(Coupling::hasLinks)) {
            throw new BadInputException(
                    "No link between regions reaches the threshold. A lower ‹threshold› keeps more.");
        }
        return couplings;
    }

    private List<Coupling> gravity() {
        List<Coupling> known = Stream.of(Coupling.ofDistance(regions, steps.count(), warnings::add))
                .filter(Coupling::isKnown)
                .toList();
        String lack =
                "'gravity' needs the distances between all regions. " + Advice.addToRegions("their centres or shapes");
        if (known.isEmpty() && !options.networks().isEmpty()) {
            throw new BadInputException(lack);
        }
        if (known.isEmpty()) {
            warnings.add("Flows are not set against distance, as " + lack);
        }
        return known;
    }

    public Regions regions() {
        return regions;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** None unless a network is supported. */
    synchronized LikelySources sources() {
        sources = sources != null ? sources : new LikelySources(supported.isEmpty() ? alone : best, steps);
        return sources;
    }
}
