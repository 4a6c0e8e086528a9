package org.mobigraph.epi.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountFitTest {
    private static CountFit constant(double least, double... counts) {
        Means means = new Means() {
            @Override
            public double[] at(double[] values) {
                return Arrays.stream(counts).map(count -> Math.exp(values[0])).toArray();
            }

            @Override
            public double[] slopes(double[] values, double[] own, int parameter) {
                return own;
            }
        };
        return new CountFit(new NegativeBinomial(counts), means, new double[] {least, 0}, new double[] {30, 30}, 1e-10);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 29, 31, 5000})
    void theLikelihoodAndQuantilesAreThoseOfCommonsMath(int k) {
        PascalDistribution exact = new PascalDistribution(null, k, k / (k + 12.5));
        assertThat(new NegativeBinomial(new double[] {0, 7, 7, 60})
                        .logLikelihood(new double[] {12.5, 12.5, 12.5, 12.5}, 1 / Math.sqrt(k)))
                .isCloseTo(
                        IntStream.of(0, 7, 7, 60)
                                .mapToDouble(exact::logProbability)
                                .sum(),
                        within(1e-8));
        assertThat(NegativeBinomial.quantile(12.5, 1 / Math.sqrt(k), 0.975))
                .isEqualTo(exact.inverseCumulativeProbability(0.975));
    }

    @Test
    void countsWithoutExtraSpreadArePoisson() {
        Optimum best = constant(-9, 9, 10, 11, 10).from(new double[] {0, 1});
        assertThat(best.values()).containsExactly(new double[] {Math.log(10), 0}, within(1e-5));
        assertThat(best.converged()).isTrue();
        assertThat(constant(3, 9, 10, 11, 10).from(new double[] {9, 1}).values()[0])
                .isEqualTo(3);
    }

    @Test
    void intervalsFromSixCountsCoverAsTheySay() {
        Well19937c random = new Well19937c(1);
        long covered = Stream.generate(() -> constant(
                        -9,
                        DoubleStream.generate(() -> Counts.draw(random, 1000, 20))
                                .limit(6)
                                .toArray()))
                .limit(600)
                .filter(fit -> {
                    Optimum best = fit.from(new double[] {5, 1});
                    Profile profile = new Profile(fit, best);
                    return profile.end(best, 0, -1).point().values()[0] < Math.log(1000)
                            && Math.log(1000) < profile.end(best, 0, 1).point().values()[0];
                })
                .count();
        assertThat(covered / 600.0).isBetween(0.925, 0.975);
    }
}
