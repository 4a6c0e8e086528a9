package org.mobigraph.analytics.internal;

import java.util.Arrays;
import org.mobigraph.model.FlowNetwork;

/**
 * The clustering coefficient of a weighted, directed network (Fagiolo 2007, eq. 10), as a mean over all regions.
 *
 * <p>C(i) = (S³)ᵢᵢ / (2·(d(d − 1) − 2·b)), where S = Ŵ + Ŵᵀ holds the cube roots of the weights over the largest
 * weight, d is the in- plus the out-degree, and b counts the neighbours linked both ways. Self-flows count for the
 * largest weight but form no triangles, and a region with too few neighbours has 0. JGraphT's coefficient ignores
 * weights. Each triangle is visited once, from its best-connected corner, for O(links^1.5).
 */
public final class FagioloClustering {
    private final int[][] lesser;
    private final double[][] strengths;
    private final double[] possible;
    private final double largest;

    private FagioloClustering(FlowNetwork network) {
        int size = network.regions().size();
        lesser = new int[size][];
        strengths = new double[size][];
        possible = new double[size];
        double[] roots = new double[network.linkCount()];
        int[] degrees = new int[size];
        double most = 0;
        for (int region = 0; region < size; region++) {
            most = Math.max(most, takeRoots(network, region, roots, degrees));
        }
        largest = most > 0 ? most : 1;
        double[] row = new double[size];
        for (int region = 0; region < size; region++) {
            gather(network, roots, degrees, region, row);
        }
    }

    public static double mean(FlowNetwork network) {
        FagioloClustering clustering = new FagioloClustering(network);
        return clustering.sum() / clustering.largest / network.regions().size();
    }

    /** Notes the cube roots of a region's links to others, and counts those links. Gives its largest flow. */
    private static double takeRoots(FlowNetwork network, int region, double[] roots, int[] degrees) {
        double largest = 0;
        for (int link = network.firstLink(region), end = network.firstLink(region + 1); link < end; link++) {
            double trips = network.trips(link);
            int other = network.destination(link);
            largest = Math.max(largest, trips);
            if (other != region) {
                roots[link] = Math.cbrt(trips);
                degrees[region]++;
                degrees[other]++;
            }
        }
        return largest;
    }

    /** Keeps, of a region's neighbours either way, those of lesser degree. {@code row} is left all zero. */
    private void gather(FlowNetwork network, double[] roots, int[] degrees, int region, double[] row) {
        int[] neighbours = new int[degrees[region]];
        int count = 0;
        for (int link = network.firstLink(region); link < network.firstLink(region + 1); link++) {
            if (roots[link] > 0) {
                neighbours[count++] = network.destination(link);
                row[network.destination(link)] = roots[link];
            }
        }
        for (int link : network.linksInto(region)) {
            if (roots[link] > 0 && row[network.origin(link)] == 0) {
                neighbours[count++] = network.origin(link);
            }
            row[network.origin(link)] += roots[link];
        }
        double degree = degrees[region];
        possible[region] = degree * (degree - 1) - 2 * (degree - count);
        double[] values = new double[count];
        int kept = 0;
        for (int at = 0; at < count; at++) {
            int other = neighbours[at];
            if (degrees[other] < degrees[region] || (degrees[other] == degrees[region] && other < region)) {
                values[kept] = row[other];
                neighbours[kept++] = other;
            }
            row[other] = 0;
        }
        lesser[region] = Arrays.copyOf(neighbours, kept);
        strengths[region] = Arrays.copyOf(values, kept);
    }

    /** A triangle adds its product of strengths, over the possible triangles, at each of its three corners. */
    private double sum() {
        double[] share =
                Arrays.stream(possible).map(count -> count > 0 ? 1 / count : 0).toArray();
        double[] row = new double[share.length];
        double[] sharedRow = new double[share.length];
        double total = 0;
        for (int top = 0; top < share.length; top++) {
            total += trianglesBelow(top, share, row, sharedRow);
        }
        return total;
    }

    private double trianglesBelow(int top, double[] share, double[] row, double[] sharedRow) {
        int[] others = lesser[top];
        double[] values = strengths[top];
        for (int at = 0; at < others.length; at++) {
            row[others[at]] = values[at];
            sharedRow[others[at]] = values[at] * share[others[at]];
        }
        double total = 0;
        for (int at = 0; at < others.length; at++) {
            total += values[at] * closing(others[at], share[top] + share[others[at]], row, sharedRow);
        }
        for (int other : others) {
            row[other] = 0;
            sharedRow[other] = 0;
        }
        return total;
    }

    private double closing(int middle, double upperShares, double[] row, double[] sharedRow) {
        int[] bottoms = lesser[middle];
        double[] values = strengths[middle];
        double plain = 0;
        double shared = 0;
        for (int at = 0; at < bottoms.length; at++) {
            plain += values[at] * row[bottoms[at]];
            shared += values[at] * sharedRow[bottoms[at]];
        }
        return upperShares * plain + shared;
    }
}
