package org.mobigraph.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Arnoldi's iteration (1951), unrestarted and reorthogonalised. Its Ritz values approach an operator's eigenvalues of
 * largest modulus first, and are all of its distinct eigenvalues once the space is exhausted. It works on vectors whose
 * first entry is 0. A step costs one application and O(m · steps).
 */
final class Arnoldi {
    private static final double BREAKDOWN = 1e-14;

    private final UnaryOperator<double[]> operator;
    private final int dimensions;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> hessenbergColumns = new ArrayList<>();
    private boolean exhausted;

    Arnoldi(int length, UnaryOperator<double[]> operator) {
        this.operator = operator;
        dimensions = length - 1;
        // Any start will do that no symmetry of the network makes orthogonal to an eigenvector.
        double[] start = new SplittableRandom(1).doubles(length, -1, 1).toArray();
        start[0] = 0;
        basis.add(Vectors.scaled(start, 1 / Math.sqrt(Vectors.dot(start, start))));
    }

    boolean isExhausted() {
        return exhausted;
    }

    int steps() {
        return hessenbergColumns.size();
    }

    void advance(int steps) {
        for (int step = 0; step < steps && !exhausted; step++) {
            double[] next = operator.apply(basis.get(basis.size() - 1));
            double before = Math.sqrt(Vectors.dot(next, next));
            double[] column = new double[basis.size() + 1];
            for (int pass = 0; pass < 2; pass++) {
                for (int earlier = 0; earlier < basis.size(); earlier++) {
                    double overlap = Vectors.dot(basis.get(earlier), next);
                    Vectors.addScaled(basis.get(earlier), -overlap, next);
                    column[earlier] += overlap;
                }
            }
            double left = Math.sqrt(Vectors.dot(next, next));
            column[basis.size()] = left;
            hessenbergColumns.add(column);
            exhausted = steps() == dimensions || !(left > BREAKDOWN * before);
            basis.add(Vectors.scaled(next, 1 / left));
        }
    }

    /** The Ritz values, largest modulus first; none if the QR iteration does not converge on this step's matrix. */
    List<Complex> ritzValues() {
        int size = steps();
        // Commons Math tells real from complex by an absolute 1e-12, which is right only for a norm near 1.
        double norm = Math.sqrt(hessenbergColumns.stream()
                .mapToDouble(column -> Vectors.dot(column, column))
                .sum());
        if (norm == 0) {
            return List.of(Complex.ZERO);
        }
        double scale = Math.scalb(1.0, 6 - Math.getExponent(norm));
        double[][] matrix = new double[size][size];
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < Math.min(size, column + 2); row++) {
                matrix[row][column] = scale * hessenbergColumns.get(column)[row];
            }
        }
        try {
            EigenDecomposition decomposition = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
            return IntStream.range(0, size)
                    .mapToObj(
                            at -> new Complex(decomposition.getRealEigenvalue(at), decomposition.getImagEigenvalue(at))
                                    .divide(scale))
                    .sorted(Comparator.comparingDouble(Complex::abs).reversed())
                    .toList();
        } catch (MaxCountExceededException | MathArithmeticException e) {
            return List.of();
        }
    }
}
