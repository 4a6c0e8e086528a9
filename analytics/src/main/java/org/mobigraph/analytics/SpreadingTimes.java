package org.mobigraph.analytics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The relaxation and mixing times of a strongly connected network (Schlosser et al. 2020, appendix C).
 *
 * <p>Each is 1/Re λ for the non-zero eigenvalue of least real part of D⁻¹L, with L the Laplacian: D = I for
 * relaxation, and D = diag(outflow) for mixing, since I − P = D⁻¹L. One factorisation of L serves both, and Arnoldi's
 * iteration on the inverse finds the eigenvalues nearest 0.
 *
 * <p>The nearest need not have the least real part: a long one-way ring has eigenvalues close to the imaginary axis.
 * But all lie in the sector |arg λ| ≤ θ that holds the numerical range of ΠL, with Π the stationary distribution, and
 * sin θ is the spectral radius of (ΠL)⁻¹K, K being the skew part of ΠL. So the search ends once every eigenvalue with
 * |λ| ≤ Re λ₂ / cos θ has settled. A time is NaN if the solver does not converge.
 */
record SpreadingTimes(double relaxation, double mixing) {
    private static final int FIRST_STEPS = 10;
    private static final double SETTLED = 1e-11;
    private static final double ROUGHLY_SETTLED = 1e-3;
    private static final double MARGIN = 1.1;

    static SpreadingTimes of(Core core) {
        int size = core.size();
        if (size < 2) {
            return new SpreadingTimes(Double.NaN, Double.NaN);
        }
        LaplacianFactors factors = new LaplacianFactors(core);
        double[] stationary = factors.stationary();
        double[] ones = new double[size];
        double[] outflows = new double[size];
        for (int region = 0; region < size; region++) {
            ones[region] = 1;
            outflows[factors.position(region)] = core.outflows()[region];
        }
        double reach = MARGIN / sectorCosine(core, factors, stationary);
        return new SpreadingTimes(
                1 / gap(factors, stationary, ones, reach), 1 / gap(factors, stationary, outflows, reach));
    }

    private static double sectorCosine(Core core, LaplacianFactors factors, double[] stationary) {
        // No Laplacian of m regions has an eigenvalue outside this sector (Dmitriev and Dynkin 1946).
        double widest = Math.sin(Math.PI / core.size());
        Arnoldi arnoldi =
                new Arnoldi(core.size(), vector -> factors.solve(skewPart(core, factors, stationary, vector)));
        double cosine = Double.NaN;
        for (arnoldi.advance(FIRST_STEPS / 2); ; arnoldi.advance(2 + arnoldi.steps() / 2)) {
            double before = cosine;
            double sine = arnoldi.ritzValues().stream()
                    .mapToDouble(Complex::abs)
                    .findFirst()
                    .orElse(1);
            cosine = sine < 1 ? Math.max(widest, Math.sqrt(1 - sine * sine)) : widest;
            if (arnoldi.isExhausted() || Math.abs(cosine - before) < 0.01 * cosine) {
                return cosine;
            }
        }
    }

    /** Π⁻¹Kx. */
    private static double[] skewPart(Core core, LaplacianFactors factors, double[] stationary, double[] vector) {
        double[] sent = new double[vector.length];
        double[] received = new double[vector.length];
        for (int region = 0; region < vector.length; region++) {
            int from = factors.position(region);
            int[] neighbours = core.neighbours()[region];
            double[] flows = core.flows()[region];
            double carried = stationary[from] * vector[from];
            double sum = 0;
            for (int at = 0; at < neighbours.length; at++) {
                int to = factors.position(neighbours[at]);
                sum += flows[at] * vector[to];
                received[to] += flows[at] * carried;
            }
            sent[from] = sum;
        }
        Arrays.setAll(sent, at -> (received[at] / stationary[at] - sent[at]) / 2);
        return sent;
    }

    /** The least real part among the non-zero eigenvalues of D⁻¹L, on vectors taken up to a constant. */
    private static double gap(LaplacianFactors factors, double[] stationary, double[] diagonal, double reach) {
        double[] weights = new double[diagonal.length];
        Arrays.setAll(weights, at -> stationary[at] * diagonal[at]);
        double total = Arrays.stream(weights).sum();
        Arnoldi arnoldi = new Arnoldi(diagonal.length, vector -> {
            double mean = Vectors.dot(weights, vector) / total;
            double[] balanced = new double[vector.length];
            Arrays.setAll(balanced, at -> diagonal[at] * (vector[at] - mean));
            return factors.solve(balanced);
        });
        List<Complex> before = List.of();
        for (arnoldi.advance(FIRST_STEPS); ; arnoldi.advance(2 + arnoldi.steps() / 4)) {
            List<Complex> eigenvalues = arnoldi.ritzValues().stream()
                    .filter(value -> value.abs() > 0)
                    .map(Complex::reciprocal)
                    .toList();
            List<Complex> rivals = rivals(eigenvalues, reach);
            Optional<Complex> least = rivals.stream()
                    .filter(value -> value.getReal() > 0)
                    .min(Comparator.comparingDouble(Complex::getReal));
            List<Complex> earlier = before;
            if (arnoldi.isExhausted()
                    || (least.filter(value -> isAmong(value, earlier, SETTLED * value.getReal()))
                                    .isPresent()
                            && rivals.stream()
                                    .allMatch(value -> isAmong(value, earlier, ROUGHLY_SETTLED * value.abs())))) {
                return least.map(Complex::getReal).orElse(Double.NaN);
            }
            before = eigenvalues;
        }
    }

    /**
     * Of eigenvalues in ascending order of modulus, those near enough to 0 that they could have the least real part.
     */
    private static List<Complex> rivals(List<Complex> eigenvalues, double reach) {
        double least = Double.POSITIVE_INFINITY;
        int count = 0;
        for (; count < eigenvalues.size() && eigenvalues.get(count).abs() <= reach * least; count++) {
            double real = eigenvalues.get(count).getReal();
            least = real > 0 ? Math.min(least, real) : least;
        }
        return eigenvalues.subList(0, count);
    }

    private static boolean isAmong(Complex value, List<Complex> others, double tolerance) {
        return others.stream().anyMatch(other -> other.subtract(value).abs() <= tolerance);
    }
}
