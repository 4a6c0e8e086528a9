package org.mobigraph.analytics;

import java.util.Arrays;

/**
 * An order of elimination that keeps a factorisation sparse: always the region with the fewest neighbours left
 * (Tinney and Walker 1967), on bit sets, until the rest is dense. Takes m²/8 bytes.
 */
final class MinimumDegreeOrder {
    private static final double DENSE_SHARE = 0.4;

    private MinimumDegreeOrder() {}

    /** Each region's position. Elimination runs from the last position down, so the dense rest comes first. */
    static int[] positions(int[][] neighbours) {
        int size = neighbours.length;
        long[][] adjacent = new long[size][(size + Long.SIZE - 1) / Long.SIZE];
        for (int region = 0; region < size; region++) {
            adjacent[region][region / Long.SIZE] |= 1L << region;
            for (int other : neighbours[region]) {
                adjacent[region][other / Long.SIZE] |= 1L << other;
                adjacent[other][region / Long.SIZE] |= 1L << region;
            }
        }
        int[] degrees =
                Arrays.stream(adjacent).mapToInt(MinimumDegreeOrder::count).toArray();
        int[] positions = new int[size];
        boolean dense = false;
        for (int left = size; left > 0; left--) {
            int next = 0;
            for (int region = 1; region < size; region++) {
                next = degrees[region] < degrees[next] ? region : next;
            }
            dense |= degrees[next] > DENSE_SHARE * left;
            if (!dense) {
                eliminate(next, adjacent, degrees);
            }
            degrees[next] = Integer.MAX_VALUE;
            positions[next] = left - 1;
        }
        return positions;
    }

    private static void eliminate(int region, long[][] adjacent, int[] degrees) {
        long[] clique = adjacent[region];
        clique[region / Long.SIZE] &= ~(1L << region);
        for (int word = 0; word < clique.length; word++) {
            for (long bits = clique[word]; bits != 0; bits &= bits - 1) {
                int other = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                long[] joined = adjacent[other];
                for (int at = 0; at < joined.length; at++) {
                    joined[at] |= clique[at];
                }
                joined[region / Long.SIZE] &= ~(1L << region);
                degrees[other] = count(joined);
            }
        }
    }

    private static int count(long[] bits) {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }
}
