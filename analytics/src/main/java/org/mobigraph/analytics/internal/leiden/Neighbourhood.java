package org.mobigraph.analytics.internal.leiden;

/** Positive flows summed by label, at a cost that follows the labels met and not all there are. */
final class Neighbourhood {
    private final double[] flows;
    private final int[] labels;
    private int size;

    Neighbourhood(int labelCount) {
        flows = new double[labelCount];
        labels = new int[labelCount + 1];
    }

    void add(int label, double flow) {
        labels[size] = label;
        size += isNew(flows[label]);
        flows[label] += flow;
    }

    /** Adds some neighbours' flows under their labels. */
    void add(int[] labelOf, int[] neighbours, double[] theirFlows, int from, int to) {
        int count = size;
        for (int at = from; at < to; at++) {
            int label = labelOf[neighbours[at]];
            double before = flows[label];
            labels[count] = label;
            count += isNew(before);
            flows[label] = before + theirFlows[at];
        }
        size = count;
    }

    /** 1 for a sum of 0, and else 0. A branch here would be mispredicted half of the time. */
    private static int isNew(double sum) {
        return (int) ((Double.doubleToRawLongBits(sum) - 1) >>> (Long.SIZE - 1));
    }

    int size() {
        return size;
    }

    int label(int position) {
        return labels[position];
    }

    double flow(int label) {
        return flows[label];
    }

    void clear() {
        while (size > 0) {
            flows[labels[--size]] = 0;
        }
    }
}
