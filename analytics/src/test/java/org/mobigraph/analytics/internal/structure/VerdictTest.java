package org.mobigraph.analytics.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.WeekMeasures;
import org.mobigraph.analytics.Weeks;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Result;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

/** Verdicts on synthetic weeks of which the truth is known. */
class VerdictTest {
    private static final WeekId W10 = WeekId.parse("2020-W10");
    private static final WeekId W11 = WeekId.parse("2020-W11");
    private static final String STRUCTURE = "the structure changed";

    private static Comparison compare(double[][][] before, double[][][] after) {
        return Comparison.of(
                series(before, after), new CompareOptions(W10, W11, NetworkOptions.DEFAULTS), Workers.of(1));
    }

    private static FlowSeries series(double[][][]... weeks) {
        return Networks.daily(Networks.regions(weeks[0][0].length), weeks);
    }

    private static String words(Result result) {
        return String.join(" ", result.findings());
    }

    /** A gravity law among scattered towns, with flows from well below the threshold to thousands. */
    private static double[][] gravity(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] towns =
                Stream.generate(() -> random.doubles(3).toArray()).limit(size).toArray(double[][]::new);
        return Arrays.stream(towns)
                .map(from -> Arrays.stream(towns)
                        .mapToDouble(to -> from == to
                                ? 0
                                : Math.pow(10, from[2] + to[2])
                                        / (0.01 + Math.pow(Math.hypot(from[0] - to[0], from[1] - to[1]), 2)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][][] poisson(double[][] means, double volume, long seed) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        return Networks.week(
                means,
                mean -> mean == 0 ? 0 : PoissonSampler.of(random, volume * mean).sample());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.013, 0.1, 1 / 3.0, 0.5, 0.7, 1, 2, 2.5, 1000})
    void multiplyingAllFlowsIsAllVolume(double factor) {
        for (long seed = 0; seed < 12; seed++) {
            double[][] flows = Networks.random(seed, 14);
            // One link lands on the threshold.
            flows[0][1] = 5 / factor;
            double[][][] before = Networks.week(flows, count -> count);
            double[][][] after = Networks.week(flows, count -> factor * count);
            Comparison comparison = compare(before, after);
            WeekMeasures row = Weeks.of(series(before, after), WeeksOptions.DEFAULTS.withReference(W10), Workers.of(1))
                    .rows()
                    .get(1);
            for (Measure measure : Measure.values()) {
                double value = comparison.measures().after().get(measure);
                assertThat(new double[] {comparison.measures().rescaled().get(measure), row.rescaled(measure)})
                        .as("%s, seed %d", measure, seed)
                        .containsExactly(new double[] {value, value}, within(Double.isNaN(value) ? 0 : 1e-9 * value));
            }
            assertThat(words(comparison)).doesNotContain(STRUCTURE, "NaN");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void reorderingTheRegionsChangesNothing(long seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        UnaryOperator<double[][][]> shuffled = week -> Arrays.stream(week)
                .map(day -> order.stream()
                        .map(from ->
                                order.stream().mapToDouble(to -> day[from][to]).toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        double[][][] before = poisson(gravity(12, seed), 1, 1);
        double[][][] after = poisson(gravity(12, seed), 0.2, 2);
        Comparison one = compare(before, after);
        Comparison other = compare(shuffled.apply(before), shuffled.apply(after));
        for (Measure measure : Measure.values()) {
            assertThat(other.ratio(measure).value())
                    .isCloseTo(one.ratio(measure).value(), within(1e-9));
            assertThat(other.ratio(measure).low()).isCloseTo(one.ratio(measure).low(), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3})
    void noiseAndVolumeAreCalledStructureAboutOnceInTwenty(double volume) {
        int pairs = 200;
        long called = IntStream.range(0, pairs)
                .filter(seed -> words(compare(
                                poisson(gravity(20, seed), 1, 2L * seed),
                                poisson(gravity(20, seed), volume, 2L * seed + 1)))
                        .contains(STRUCTURE))
                .count();
        System.out.println("At volume " + volume + ", " + called + " of " + pairs + " verdicts say structure.");
        assertThat((double) called / pairs).isBetween(0.01, 0.1);
    }

    @Test
    void aLossOfTheWeakLinksIsStructure() {
        double[][] flows = gravity(20, 1);
        double[][] local = Networks.week(flows, mean -> mean < 200 ? mean / 4 : mean)[0];
        assertThat(words(compare(poisson(flows, 1, 1), poisson(local, 0.5, 2)))).contains(STRUCTURE, "95 % interval");
    }

    @Test
    void aShortWeekIsSetAgainstTheSameWeekdays() {
        double[][] flows = gravity(6, 1);
        double[][][] full = Networks.week(flows, count -> count);
        full[5] = gravity(6, 2);
        full[6] = gravity(6, 3);
        double[][][] weekend = {null, null, null, null, null, full[5], full[6]};

        Comparison comparison = compare(full, weekend);
        assertThat(words(comparison)).contains("connected) stayed the same", "There is no interval");
        assertThat(comparison.warnings()).anyMatch(warning -> warning.contains("Saturday, Sunday"));

        FlowSeries series = series(full, weekend, Networks.week(flows, count -> 0.01 * count));
        Weeks weeks = Weeks.of(series, WeeksOptions.DEFAULTS.withReference(W10), Workers.of(1));
        assertThat(weeks.rows().get(1).relative(Measure.EFFICIENCY)).isEqualTo(1);
        assertThat(weeks.rows().get(1).structuralRatio(Measure.CLUSTERING)).isEqualTo(1);
        Weeks reversed = Weeks.of(series, WeeksOptions.DEFAULTS.withReference(W11), Workers.of(1));
        assertThat(reversed.ratio(W10, Measure.EFFICIENCY).orElseThrow().value())
                .isEqualTo(1);
        assertThat(reversed.warnings()).anyMatch(warning -> warning.contains("2020-W11 lacks weekdays"));
    }

    @Test
    void aRewiredNetworkIsNotCalledTheSame() {
        Comparison comparison = compare(
                Networks.week(new double[][] {{0, 50, 0}, {0, 0, 50}, {50, 0, 0}}, count -> count),
                Networks.week(new double[][] {{0, 0, 50}, {50, 0, 0}, {0, 50, 0}}, count -> count));
        assertThat(words(comparison)).contains("connected) stayed the same", "The links are all new");
        assertThat(comparison.censoringOnlyRatio(Measure.EDGES)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFloorInTheSourceIsNotStructure(boolean falling) {
        double[][] flows = gravity(20, 4);
        double[][][] busy = Networks.week(flows, count -> count < 10 ? 0 : count);
        double[][][] quiet = Networks.week(flows, count -> 0.1 * count < 10 ? 0 : 0.1 * count);
        Comparison comparison = falling ? compare(busy, quiet) : compare(quiet, busy);

        assertThat(comparison.ratio(Measure.EDGES).excludes(1)).isTrue();
        // The quiet week's total is itself censored, so the floor's effect comes out a little too large.
        assertThat(Math.log(comparison.censoringOnlyRatio(Measure.EDGES))
                        / Math.log(comparison.ratio(Measure.EDGES).value()))
                .isBetween(1.0, 1.5);
        assertThat(words(comparison)).contains("floor alone").doesNotContain(STRUCTURE);
        assertThat(comparison.warnings()).anyMatch(warning -> warning.startsWith("No daily count is below 10"));
    }

    @Test
    void whatTheThresholdDoesIsNamed() {
        double[][] flows = {{0, 100, 8, 0}, {100, 0, 100, 0}, {8, 100, 0, 6}, {0, 0, 6, 0}};
        Comparison comparison = compare(Networks.week(flows, count -> count), Networks.week(flows, count -> count / 2));
        assertThat(words(comparison))
                .contains("Clustering fell by 100.0 %", "the threshold's doing", "no threshold, it stayed the same");
        assertThat(String.join(" ", comparison.warnings()))
                .contains(
                        "drops 6.5 % of the flow",
                        "cuts 1 of 4 regions, with 25.0 % of the people", "4 regions before, 3 after");
        assertThat(comparison.farHalfRise().after()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7})
    void theIntervalIsStudents(int days) {
        double[] logs = new SplittableRandom(days).doubles(days).toArray();
        StructuralRatio ratio =
                StructuralRatio.of(2, Arrays.stream(logs).map(Math::exp).toArray());
        double margin = new TDistribution(days - 1, 1e-13).inverseCumulativeProbability(0.975)
                * Math.sqrt((days - 1) * StatUtils.populationVariance(logs));
        assertThat(ratio.high()).isCloseTo(2 * Math.exp(margin), withinPercentage(1e-8));
        assertThat(ratio.low()).isCloseTo(2 * Math.exp(-margin), withinPercentage(1e-8));
    }
}
