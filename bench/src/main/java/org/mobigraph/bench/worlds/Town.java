package org.mobigraph.bench.worlds;

import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.VisitGraphBuilder;

/**
 * Persons who each have a household and a workplace, paired at random, so that the percolation threshold is known.
 *
 * <p>Where everybody meets and the disease is {@code fixed}, each group is a Reed–Frost chain. An outbreak passes from
 * households to workplaces and back, and is critical where the mean numbers of others whom one case brings down in the
 * two multiply to 1 (Ball, Mollison and Scalia-Tomba 1997).
 */
public record Town(VisitGraph visits, double threshold) {
    private static final int HOUR = 3600;
    private static final int INFECTIOUS_DAYS = 4;
    private static final double HOME_EXPOSURE = 14.0 * HOUR;
    private static final double WORK_EXPOSURE = 1.47 * 8 * HOUR;

    /** Households have 1 to {@code largestHome} members, and workplaces {@code leastWork} to {@code largestWork}. */
    public static Town of(int persons, int largestHome, int leastWork, int largestWork, Dice dice) {
        VisitGraphBuilder builder = new VisitGraphBuilder();
        int[] order = IntStream.range(0, persons)
                .map(person -> builder.person("p" + person))
                .toArray();
        int[] homes = groups(builder, order, "home", 0, 14, () -> 1 + dice.below(largestHome));
        for (int at = persons - 1; at > 0; at--) {
            int other = dice.below(at + 1);
            int person = order[at];
            order[at] = order[other];
            order[other] = person;
        }
        int[] works = groups(builder, order, "work", 15, 23, () -> leastWork + dice.below(largestWork - leastWork + 1));
        double logTheta = new BrentSolver(1e-10)
                .solve(
                        200,
                        log -> others(homes, Math.exp(log) * HOME_EXPOSURE)
                                        * others(works, Math.exp(log) * WORK_EXPOSURE)
                                - 1,
                        -20,
                        -10);
        return new Town(builder.build(1), Math.exp(logTheta));
    }

    /** Gives the size of each group. */
    private static int[] groups(
            VisitGraphBuilder builder, int[] order, String activity, int fromHour, int toHour, IntSupplier sizes) {
        IntStream.Builder made = IntStream.builder();
        for (int first = 0; first < order.length; ) {
            int size = Math.min(order.length - first, sizes.getAsInt());
            int place = builder.facility(activity + first);
            Arrays.stream(order, first, first + size)
                    .forEach(person ->
                            builder.visit(person, place, fromHour * HOUR, toHour * HOUR, builder.activity(activity)));
            made.add(size);
            first += size;
        }
        return made.build().toArray();
    }

    /**
     * The others whom a random person's infection reaches within their group, from the law of a random graph's pieces.
     */
    private static double others(int[] sizes, double dailyHazard) {
        double escape = Math.exp(-INFECTIOUS_DAYS * dailyHazard);
        int largest = Arrays.stream(sizes).max().orElseThrow();
        double[] connected = new double[largest + 1];
        double[] reached = new double[largest + 1];
        for (int size = 1; size <= largest; size++) {
            connected[size] = 1;
            for (int piece = 1; piece < size; piece++) {
                double chance = CombinatoricsUtils.binomialCoefficientDouble(size - 1, piece - 1)
                        * connected[piece]
                        * Math.pow(escape, piece * (size - piece));
                connected[size] -= chance;
                reached[size] += chance * (piece - 1);
            }
            reached[size] += connected[size] * (size - 1);
        }
        return Arrays.stream(sizes).mapToDouble(size -> size * reached[size]).sum()
                / Arrays.stream(sizes).sum();
    }
}
