package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import org.mobigraph.analytics.internal.Vectors;

/** Sums of rows, in the few shapes that the JIT vectorises. */
final class Combinations {
    private Combinations() {}

    /**
     * {@code targets[t] += Σ weights[t][k] · rows[k]}. Four rows at a time serve every target while they are in the
     * cache.
     */
    static void add(double[][] weights, double[][] rows, double[][] targets) {
        int k = 0;
        for (; k + 3 < rows.length; k += 4) {
            for (int target = 0; target < targets.length; target++) {
                double[] own = weights[target];
                if (own[k] != 0 || own[k + 1] != 0 || own[k + 2] != 0 || own[k + 3] != 0) {
                    add(
                            own[k],
                            rows[k],
                            own[k + 1],
                            rows[k + 1],
                            own[k + 2],
                            rows[k + 2],
                            own[k + 3],
                            rows[k + 3],
                            targets[target]);
                }
            }
        }
        for (; k < rows.length; k++) {
            for (int target = 0; target < targets.length; target++) {
                Vectors.addScaled(rows[k], weights[target][k], targets[target]);
            }
        }
    }

    private static void add(
            double a,
            double[] first,
            double b,
            double[] second,
            double c,
            double[] third,
            double d,
            double[] fourth,
            double[] target) {
        for (int at = 0; at < target.length; at++) {
            target[at] += a * first[at] + b * second[at] + c * third[at] + d * fourth[at];
        }
    }

    /** {@code target += one · other}, entry by entry. */
    static void addProduct(double[] one, double[] other, double[] target) {
        for (int at = 0; at < target.length; at++) {
            target[at] += one[at] * other[at];
        }
    }

    /** {@code target = one · other}, entry by entry. */
    static void multiply(double[] one, double[] other, double[] target) {
        for (int at = 0; at < target.length; at++) {
            target[at] = one[at] * other[at];
        }
    }

    static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }
}
