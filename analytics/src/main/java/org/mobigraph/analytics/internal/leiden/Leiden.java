package org.mobigraph.analytics.internal.leiden;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * One search by the Leiden algorithm (Traag, Waltman and van Eck 2019): move nodes, refine each community, aggregate
 * the refined parts, and repeat. It serves one thread.
 *
 * <p>A node v gains flow(v, C) − ρ·(out(v)·in(C) + in(v)·out(C)) by joining C, where ρ is the resolution over the total
 * flow.
 */
final class Leiden {
    /** A smaller gain, against the node's own flow, is rounding. */
    private static final double LEAST_GAIN = 1e-12;

    private final double rho;
    private final UniformRandomProvider random;
    private boolean moved;

    Leiden(double rho, UniformRandomProvider random) {
        this.rho = rho;
        this.random = random;
    }

    /** Improves a partition until a whole pass moves nothing. */
    Partition improve(Level network, Partition start) {
        return improve(network, start, Integer.MAX_VALUE);
    }

    Partition improve(Level network, Partition start, int mostPasses) {
        Partition partition = start;
        moved = true;
        for (int done = 0; moved && done < mostPasses; done++) {
            moved = false;
            partition = pass(network, partition);
        }
        return partition;
    }

    private Partition pass(Level level, Partition start) {
        Partition communities = move(level, start);
        if (communities.count() == level.size()) {
            return communities;
        }
        Partition refined = refine(level, communities);
        Partition parts = refined.count() < level.size() ? refined : communities;
        return parts.joined(pass(level.aggregate(parts), communities.over(parts)));
    }

    /** The communities of a level's nodes, with the sums that a gain needs. */
    private final class Assignment {
        final Level level;
        final int[] labels;
        final int[] sizes;
        final double[] out;
        final double[] in;
        final Neighbourhood near;

        Assignment(Level level, Partition start) {
            this.level = level;
            labels = start.toArray();
            sizes = new int[labels.length];
            out = new double[labels.length];
            in = new double[labels.length];
            near = new Neighbourhood(labels.length);
            for (int node = 0; node < labels.length; node++) {
                count(node, labels[node], 1);
            }
        }

        void count(int node, int label, int sign) {
            labels[node] = label;
            sizes[label] += sign;
            out[label] += sign * level.out()[node];
            in[label] += sign * level.in()[node];
        }

        double gain(int node, int label) {
            return near.flow(label) - rho * (level.out()[node] * in[label] + level.in()[node] * out[label]);
        }

        /** Moves a node to the best of the gathered labels, or to a free one if it is better off alone. */
        boolean settle(int node, int free) {
            int own = labels[node];
            count(node, own, -1);
            int best = own;
            double most = gain(node, own) + LEAST_GAIN * (level.out()[node] + level.in()[node]);
            if (most < 0 && sizes[own] > 0) {
                best = free;
                most = 0;
            }
            for (int at = 0; at < near.size(); at++) {
                double gain = gain(node, near.label(at));
                if (gain > most) {
                    best = near.label(at);
                    most = gain;
                }
            }
            count(node, best, 1);
            near.clear();
            return best != own;
        }
    }

    /** After a move, only the neighbours that it may have unsettled are looked at again. */
    private Partition move(Level level, Partition start) {
        int size = level.size();
        Assignment assignment = new Assignment(level, start);
        int[] queue = shuffled(size);
        boolean[] settled = new boolean[size];
        int free = 0;
        for (int head = 0, waiting = size; waiting > 0; head = (head + 1) % size, waiting--) {
            int node = queue[head];
            settled[node] = true;
            // With a community of two or more, some label is free.
            while (assignment.sizes[assignment.labels[node]] > 1 && assignment.sizes[free] > 0) {
                free = (free + 1) % size;
            }
            level.gather(node, assignment.labels, assignment.near);
            if (assignment.settle(node, free)) {
                moved = true;
                for (int at = level.first()[node]; at < level.first()[node + 1]; at++) {
                    int other = level.neighbours()[at];
                    if (settled[other] && assignment.labels[other] != assignment.labels[node]) {
                        settled[other] = false;
                        queue[(head + waiting++) % size] = other;
                    }
                }
            }
        }
        return new Partition(assignment.labels);
    }

    /**
     * Within each community, a node that is still alone joins its best neighbouring part. So every part is connected.
     */
    private Partition refine(Level level, Partition communities) {
        Assignment parts = new Assignment(level, Partition.singletons(level.size()));
        for (int node : shuffled(level.size())) {
            if (parts.sizes[parts.labels[node]] == 1) {
                for (int at = level.first()[node]; at < level.first()[node + 1]; at++) {
                    int other = level.neighbours()[at];
                    if (communities.of(other) == communities.of(node)) {
                        parts.near.add(parts.labels[other], level.flows()[at]);
                    }
                }
                parts.settle(node, node);
            }
        }
        return new Partition(parts.labels);
    }

    private int[] shuffled(int size) {
        return ArraySampler.shuffle(random, IntStream.range(0, size).toArray());
    }
}
