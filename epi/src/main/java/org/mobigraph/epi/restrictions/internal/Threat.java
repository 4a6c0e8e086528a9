package org.mobigraph.epi.restrictions.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.commuters.ScenarioNetworks;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/**
 * The epidemic that plans are made against, and the trips that they may cut. A plan is the share cut of each of the
 * commuters' compartments.
 */
public final class Threat {
    /** A region that only a plan keeps the epidemic from counts as reached on this day. */
    static final double NEVER = 1000;

    final RestrictionOptions options;
    final FlowNetwork network;
    final Commuters commuters;
    final List<String> warnings;

    /** Each compartment's share of the trips between regions; 0 for those who work at home. */
    final double[] costs;

    /** Each origin, with its share of the sample. */
    final SortedMap<Integer, Double> origins = new TreeMap<>();

    /** The people who count, by region. */
    final double[] weights;

    public Threat(FlowSeries series, RestrictionOptions options) {
        this.options = options;
        double largest = Collections.max(options.budgets());
        if (largest > options.maxCut()) {
            throw new BadInputException(
                    "A ‹budget› of " + Words.exact(largest) + " cannot be spent, as ‹maxCut› allows only "
                            + Words.exact(options.maxCut()) + " of each link. Lower the one, or raise the other.");
        }
        ScenarioNetworks networks =
                new ScenarioNetworks(series, new SirNetworks(options.week(), null, null, 1, options.network()));
        commuters = networks.commuters(SirScenario.NONE);
        network = networks.firstNetwork(SirScenario.NONE);
        warnings = networks.warnings();
        double between = network.flowBetweenRegions();
        if (between == 0) {
            throw new BadInputException(
                    "No link between regions reaches the threshold, so there is nothing to cut. A lower ‹threshold›"
                            + " keeps more.");
        }
        costs = IntStream.range(0, commuters.work().length)
                .mapToDouble(at -> commuters.home()[at] == commuters.work()[at]
                        ? 0
                        : network.trips(commuters.home()[at], commuters.work()[at]) / between)
                .toArray();
        int[] sample = sample(options.origins());
        Arrays.stream(sample).forEach(origin -> origins.merge(origin, 1.0 / sample.length, Double::sum));
        BitSet counted = new BitSet();
        options.protect().forEach(name -> counted.or(regions().findRegionOrGroup(name)));
        weights = IntStream.range(0, commuters.regions())
                .mapToDouble(region ->
                        counted.isEmpty() || counted.get(region) ? commuters.population()[region] : 0)
                .toArray();
    }

    Regions regions() {
        return network.regions();
    }

    SirDisease disease() {
        return options.disease();
    }

    double r0() {
        return disease().r0().get(0);
    }

    /**
     * The given origin, or else the homes of evenly spaced people among the regions that could hold the first infected.
     */
    int[] sample(int size) {
        int[] population = commuters.population();
        int[] possible = (options.origin() == null
                        ? IntStream.range(0, population.length)
                        : IntStream.of(regions().find(options.origin())))
                .filter(region -> population[region] >= disease().infected())
                .toArray();
        if (possible.length == 0) {
            throw new BadInputException(disease().infected() + " infected are more than the inhabitants of "
                    + Objects.requireNonNullElse(options.origin(), "any region") + ". Lower ‹infected›.");
        }
        if (possible.length == 1) {
            return possible;
        }
        double[] below = Arrays.stream(possible)
                .mapToDouble(region -> population[region])
                .toArray();
        Arrays.parallelPrefix(below, Double::sum);
        return IntStream.range(0, size)
                .map(at -> Arrays.binarySearch(below, (at + 0.5) / size * below[below.length - 1]))
                .map(found -> possible[found < 0 ? -found - 1 : found])
                .toArray();
    }

    double cost(double[] plan) {
        return Vectors.dot(costs, plan);
    }

    /** The compartments that travel. */
    IntStream links() {
        return IntStream.range(0, costs.length).filter(at -> costs[at] > 0);
    }

    double km(int link) {
        return regions().distanceKm(commuters.home()[link], commuters.work()[link]);
    }

    /** Cuts links as far as is allowed, in an order, until the budget is spent. The last one is cut partly. */
    double[] inOrder(int[] links, double budget) {
        double[] plan = new double[costs.length];
        double left = budget;
        for (int at = 0; at < links.length && left > 0; at++) {
            plan[links[at]] = Math.min(options.maxCut(), left / costs[links[at]]);
            left = plan[links[at]] < options.maxCut() ? 0 : left - options.maxCut() * costs[links[at]];
        }
        return plan;
    }

    /** Cuts some links alike, as far as is allowed and the budget goes. */
    double[] alike(IntPredicate chosen, double budget) {
        double[] plan = new double[costs.length];
        links().filter(chosen).forEach(link -> plan[link] = 1);
        return cost(plan) == 0 ? plan : Vectors.scaled(plan, Math.min(options.maxCut(), budget / cost(plan)));
    }
}
