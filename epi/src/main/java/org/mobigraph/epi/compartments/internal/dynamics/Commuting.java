package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.Arrays;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.model.internal.arrays.Buckets;

/** The shares p(i,j) of their working time that the residents of i spend in j, to multiply by either way. */
final class Commuting {
    private final Commuters commuters;
    private final Buckets byWork;
    private final int[] homesByWork;
    private final double[] shares;
    private final double[] sharesByWork;

    Commuting(Commuters commuters) {
        this.commuters = commuters;
        byWork = Buckets.of(
                commuters.work().length, commuters.regions(), at -> commuters.work()[at]);
        homesByWork =
                Arrays.stream(byWork.order()).map(at -> commuters.home()[at]).toArray();
        shares = new double[homesByWork.length];
        sharesByWork = new double[homesByWork.length];
    }

    /** {@code travel} has each compartment's factor, or is empty. Those who no longer travel stay home. */
    void set(Commuters.Phase phase, double[] travel) {
        for (int home = 0; home < commuters.regions(); home++) {
            double away = 0;
            int own = -1;
            for (int at = commuters.first()[home]; at < commuters.first()[home + 1]; at++) {
                own = commuters.work()[at] == home ? at : own;
                shares[at] = own == at
                        ? 0
                        : phase.people()[at]
                                / Math.max(1, commuters.population()[home])
                                * (travel.length == 0 ? 1 : travel[at]);
                away += shares[at];
            }
            shares[own] = Math.max(0, 1 - away);
        }
        for (int at = 0; at < shares.length; at++) {
            sharesByWork[at] = shares[byWork.order()[at]];
        }
    }

    int links() {
        return shares.length;
    }

    /** {@code targets[j] += Σ p(i,j) · values[i]}, for each row. */
    void toWork(double[][] values, double[][] targets) {
        multiply(byWork.first(), homesByWork, sharesByWork, values, targets);
    }

    /** {@code targets[i] += Σ p(i,j) · values[j]}. */
    void toHome(double[][] values, double[][] targets) {
        multiply(commuters.first(), commuters.work(), shares, values, targets);
    }

    /** By workplace, then home. */
    double[][] dense() {
        double[][] dense = new double[commuters.regions()][commuters.regions()];
        for (int at = 0; at < shares.length; at++) {
            dense[commuters.work()[at]][commuters.home()[at]] = shares[at];
        }
        return dense;
    }

    private static void multiply(int[] first, int[] others, double[] shares, double[][] values, double[][] targets) {
        int row = 0;
        for (; row + 3 < values.length; row += 4) {
            multiplyFour(first, others, shares, values, targets, row);
        }
        for (; row < values.length; row++) {
            double[] own = values[row];
            for (int region = 0; region < own.length; region++) {
                double sum = 0;
                for (int at = first[region]; at < first[region + 1]; at++) {
                    sum += shares[at] * own[others[at]];
                }
                targets[row][region] += sum;
            }
        }
    }

    /** Four ages share each link's loads, and their sums do not wait for each other. */
    private static void multiplyFour(
            int[] first, int[] others, double[] shares, double[][] values, double[][] targets, int row) {
        double[] a = values[row];
        double[] b = values[row + 1];
        double[] c = values[row + 2];
        double[] d = values[row + 3];
        for (int region = 0; region < a.length; region++) {
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int at = first[region]; at < first[region + 1]; at++) {
                sumA += shares[at] * a[others[at]];
                sumB += shares[at] * b[others[at]];
                sumC += shares[at] * c[others[at]];
                sumD += shares[at] * d[others[at]];
            }
            targets[row][region] += sumA;
            targets[row + 1][region] += sumB;
            targets[row + 2][region] += sumC;
            targets[row + 3][region] += sumD;
        }
    }
}
