package org.mobigraph.analytics.internal.leiden;

/** Positive flows summed by label, at a cost that follows the labels met and not all there are. */
final class Neighbourhood {
    private final double[] flows;
    private final int[] labels;
    private int size;

    Neighbourhood(int labelCount) {
        flows = new double[labelCount];
        labels = new int[labelCount];
    }

    void add(int label, double flow) {
        if (flows[label] == 0) {
            labels[size++] = label;
        }
        flows[label] += flow;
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
