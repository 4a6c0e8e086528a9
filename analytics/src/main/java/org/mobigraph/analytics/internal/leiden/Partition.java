package org.mobigraph.analytics.internal.leiden;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A division of the items from 0 into groups, which are numbered from 0 in the order of their first members. */
public final class Partition {
    private final int[] groups;
    private final int count;

    /** Items with equal labels, of 0 or more, are one group. */
    public Partition(int[] labels) {
        int[] numbers = new int[Arrays.stream(labels).max().orElse(0) + 1];
        groups = new int[labels.length];
        int next = 0;
        for (int item = 0; item < labels.length; item++) {
            if (numbers[labels[item]] == 0) {
                numbers[labels[item]] = ++next;
            }
            groups[item] = numbers[labels[item]] - 1;
        }
        count = next;
    }

    static Partition singletons(int items) {
        return new Partition(IntStream.range(0, items).toArray());
    }

    public int items() {
        return groups.length;
    }

    public int count() {
        return count;
    }

    public int of(int item) {
        return groups[item];
    }

    int[] toArray() {
        return groups.clone();
    }

    public int[] sizes() {
        int[] sizes = new int[count];
        for (int group : groups) {
            sizes[group]++;
        }
        return sizes;
    }

    /** The items that are together in both. */
    public Partition meet(Partition other) {
        Map<Long, Integer> cells = new HashMap<>();
        return new Partition(IntStream.range(0, groups.length)
                .map(item -> cells.computeIfAbsent(
                        (long) groups[item] * other.count + other.groups[item], key -> cells.size()))
                .toArray());
    }

    /** These groups joined as a partition of the groups has it. */
    Partition joined(Partition ofGroups) {
        return new Partition(Arrays.stream(groups).map(ofGroups::of).toArray());
    }

    /** This as a partition of the groups of a finer one. */
    Partition over(Partition finer) {
        int[] labels = new int[finer.count];
        for (int item = 0; item < groups.length; item++) {
            labels[finer.groups[item]] = groups[item];
        }
        return new Partition(labels);
    }

    /**
     * The adjusted Rand index (Hubert and Arabie 1985): 1 for the same division, and about 0 for unrelated ones.
     * O(items).
     */
    public double similarity(Partition other) {
        double both = meet(other).pairs();
        double mean = (pairs() + other.pairs()) / 2;
        double byChance = pairs() * other.pairs() / (groups.length * (groups.length - 1.0) / 2);
        return both == mean ? 1 : (both - byChance) / (mean - byChance);
    }

    private double pairs() {
        return Arrays.stream(sizes())
                .mapToDouble(size -> size * (size - 1.0) / 2)
                .sum();
    }
}
