package org.mobigraph.epi.restrictions.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.internal.RandomStreams;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.text.Words;

/**
 * Seeks the plan with the latest arrival, by Frank and Wolfe's (1956) method: rank the links by their gain per trip at
 * the present plan, and move towards the plan that cuts the best of them.
 *
 * <p>A cut gains more once the other ways round are cut too, so there are many local optima. The search therefore
 * starts from several plans, and then shakes the best one's ranking.
 */
final class PlanSearch {
    private static final int SMALL_STEPS = 20;
    private static final int MOST_CLIMBS = 12;
    private static final int SHAKES = 32;
    private static final int SHAKES_AT_ONCE = 2;
    private static final double NOISE = 0.25;
    private static final double SMALLEST_STEP = 0.2;
    private static final double WORTHWHILE_DAYS = 1e-3;

    private final Threat threat;

    /** For each origin, every region's part in the mean over all origins. */
    private final Map<Integer, double[]> shares = new TreeMap<>();

    /** A plan, its quick score, and the days that each link's cut gains for its cost. */
    record Point(double[] plan, double arrivalDay, double[] gains) {}

    /** {@code normal} are the runs without a plan. */
    PlanSearch(Threat threat, List<SirRun> normal) {
        this.threat = threat;
        for (SirRun run : normal) {
            double[] people = IntStream.range(0, threat.weights.length)
                    .mapToDouble(region -> run.arrivalStep()[region] < 0 ? 0 : threat.weights[region])
                    .toArray();
            if (Vectors.sum(people) > 0) {
                shares.put(
                        run.origin(),
                        Vectors.scaled(people, requireNonNull(threat.origins.get(run.origin())) / Vectors.sum(people)));
            }
        }
    }

    double arrivalDay(double[] plan) {
        double[] people = threat.commuters.peopleCutBy(plan);
        return shares.entrySet().stream()
                .mapToDouble(origin -> new QuickSir(threat, people, origin.getKey(), origin.getValue()).arrivalDay())
                .sum();
    }

    Point at(double[] plan) {
        Commuters commuters = threat.commuters;
        double[] people = commuters.peopleCutBy(plan);
        double[] slopes = new double[plan.length];
        double day = 0;
        for (Map.Entry<Integer, double[]> origin : shares.entrySet()) {
            QuickSir run = new QuickSir(threat, people, origin.getKey(), origin.getValue());
            day += run.arrivalDay();
            Vectors.addScaled(run.slopes(), 1, slopes);
        }
        double[] normal = commuters.phases().get(0).people();
        int[] own = IntStream.range(0, commuters.regions()).map(commuters::own).toArray();
        double[] gains = new double[plan.length];
        threat.links()
                .forEach(link -> gains[link] =
                        normal[link] * (slopes[own[commuters.home()[link]]] - slopes[link]) / threat.costs[link]);
        return new Point(plan, day, gains);
    }

    /** Cuts the links that gain most. One that gains nothing is left alone. */
    private double[] leading(double[] gains, double budget) {
        // The gain's leading bits above the link's number sort both at once.
        long[] keys = threat.links()
                .filter(link -> gains[link] > 0)
                .mapToLong(link -> (long) -Float.floatToIntBits((float) gains[link]) << Integer.SIZE | link)
                .sorted()
                .toArray();
        return threat.inOrder(Arrays.stream(keys).mapToInt(key -> (int) key).toArray(), budget);
    }

    private static double[] between(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(at -> from[at] == to[at] ? to[at] : (1 - share) * from[at] + share * to[at])
                .toArray();
    }

    private Point climb(double[] start, double budget) {
        Point best = at(start);
        double share = 1;
        for (int round = 0; round < MOST_CLIMBS && share >= SMALLEST_STEP; round++) {
            double[] target = leading(best.gains, budget);
            double[] days = Vectors.product(best.gains, threat.costs);
            if (Vectors.dot(days, target) - Vectors.dot(days, best.plan) < WORTHWHILE_DAYS) {
                break;
            }
            Point next = at(between(best.plan, target, share));
            share = next.arrivalDay > best.arrivalDay ? 1 : share / 2;
            best = next.arrivalDay > best.arrivalDay ? next : best;
        }
        return best;
    }

    /** Spends the budget in small steps, and ranks the links anew after each. */
    private double[] bitByBit(double budget) {
        double[] plan = new double[threat.costs.length];
        for (int step = 1; step <= SMALL_STEPS; step++) {
            plan = leading(at(plan).gains, budget * step * step / SMALL_STEPS / SMALL_STEPS);
        }
        return plan;
    }

    /** Lets a uniform cut drift towards the best links, so that none is settled on early. */
    private double[] drifted(double budget) {
        double[] plan = threat.alike(link -> true, budget);
        for (int step = 0; step < SMALL_STEPS; step++) {
            plan = between(plan, leading(at(plan).gains, budget), 3.0 / SMALL_STEPS);
        }
        return plan;
    }

    /** The best plan found from these and its own starts. The result does not depend on the threads. */
    double[] best(double budget, List<double[]> starts, Workers workers) {
        List<Supplier<double[]>> all = new ArrayList<>(List.of(() -> bitByBit(budget), () -> drifted(budget)));
        starts.forEach(start -> all.add(() -> start));
        Comparator<Point> byDay = Comparator.comparingDouble(Point::arrivalDay);
        String task = "Planning for " + Words.percent(budget);
        Point best = Collections.max(workers.map(task, all, start -> climb(start.get(), budget)), byDay);
        for (int round = 0; round < SHAKES; round += SHAKES_AT_ONCE) {
            Point from = best;
            best = Stream.concat(
                            Stream.of(from),
                            workers
                                    .map(
                                            task,
                                            IntStream.range(round, round + SHAKES_AT_ONCE)
                                                    .boxed()
                                                    .toList(),
                                            number -> climb(shaken(from, budget, number), budget))
                                    .stream())
                    .max(byDay)
                    .orElseThrow();
        }
        return best.plan;
    }

    /** A region's links gain together, so the noise goes by region. */
    private double[] shaken(Point point, double budget, int number) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(
                RandomStreams.of(threat.options.runs().seed(), -1 - number));
        double[] factors = DoubleStream.generate(() -> Math.exp(NOISE * (1 + number % 3) * normal.sample()))
                .limit(threat.weights.length)
                .toArray();
        return leading(
                IntStream.range(0, point.gains.length)
                        .mapToDouble(link -> point.gains[link]
                                * factors[threat.commuters.home()[link]]
                                * factors[threat.commuters.work()[link]])
                        .toArray(),
                budget);
    }
}
