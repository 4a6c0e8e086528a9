package org.mobigraph.analytics.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mobigraph.analytics.Noise;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.Workers;

class FlowFitsTest {
    private static final Workers WORKERS = Workers.of(1);
    private static final ModelledFlows GRAVITY = ModelledFlows.DEFAULTS
            .withModel(FlowModel.GRAVITY_POWER)
            .withDecay(2.2)
            .withOriginExponent(0.7)
            .withDestinationExponent(0.9);

    private static Regions scattered(int count) {
        SplittableRandom random = new SplittableRandom(1);
        return Regions.of(IntStream.range(0, count)
                .mapToObj(at -> new Region(
                        "r" + at,
                        "r" + at,
                        new GeoPoint(random.nextDouble(3), random.nextDouble(3)),
                        (long) Math.exp(random.nextDouble(9, 12)),
                        null))
                .toList());
    }

    private static Regions onAGrid() {
        List<Region> regions = scattered(49).list();
        return Regions.of(IntStream.range(0, 49)
                .mapToObj(at -> new Region(
                        "r" + at,
                        "r" + at,
                        new GeoPoint(at / 7 * 0.4, at % 7 * 0.4),
                        regions.get(at).population(),
                        null))
                .toList());
    }

    private static FlowSeries series(FlowNetwork network, DoubleUnaryOperator count) {
        WeekFlowsBuilder flows = new WeekFlowsBuilder(Week.STATIC);
        network.edgeSet()
                .forEach(link -> flows.add(
                        network.origin(link), network.destination(link), 0, count.applyAsDouble(network.trips(link))));
        return FlowSeries.of(network.regions(), List.of(flows.build()));
    }

    private static FlowFits fit(FlowSeries series, FlowModel model, Constraint constraint) {
        return FlowFits.of(
                series,
                FlowFitOptions.DEFAULTS
                        .withModels(List.of(model))
                        .withConstraints(List.of(constraint))
                        .withDetails(true),
                WORKERS);
    }

    private static double number(FlowFits fits, String column) {
        return fits.tables().get(0).numbers(column)[0];
    }

    @ParameterizedTest
    @EnumSource
    void modelledFlowsGiveTheirParametersBack(Constraint constraint) {
        for (ModelledFlows model : List.of(
                GRAVITY, GRAVITY.withModel(FlowModel.GRAVITY_EXPONENTIAL).withDecay(0.06))) {
            FlowNetwork flows = model.withConstraint(constraint).among(scattered(30), 0);
            FlowFits fits = fit(series(flows, trips -> trips), model.model(), constraint);
            assertThat(flows.totalFlow())
                    .isCloseTo(
                            0.1 * Arrays.stream(flows.regions().populations()).sum(), withinPercentage(1e-6));
            assertThat(number(fits, "decay")).isCloseTo(model.decay(), withinPercentage(1e-5));
            assertThat(number(fits, "common_part")).isCloseTo(1, within(1e-7));
            assertThat(number(fits, "origin_exponent"))
                    .isCloseTo(
                            constraint == Constraint.TOTAL || constraint == Constraint.ATTRACTION ? 0.7 : Double.NaN,
                            within(1e-7));
            assertThat(number(fits, "destination_exponent"))
                    .isCloseTo(
                            constraint == Constraint.TOTAL || constraint == Constraint.PRODUCTION ? 0.9 : Double.NaN,
                            within(1e-7));
        }
    }

    /** From b, both a and c lie one degree away, so each counts as on the way to the other. */
    @Test
    void radiationCountsTies() {
        FlowNetwork flows =
                ModelledFlows.DEFAULTS.withTripsPerPerson(1).among(Networks.regions("a -1 10; b 0 20; c 1 30"), 0);
        double toA = 10 / (50 * 60.0);
        double toC = 30 / (30 * 60.0);
        assertThat(flows.trips(1, 0)).isCloseTo(20 * toA / (toA + toC), within(1e-12));
    }

    /** The counts scatter by half their mean, which Poisson's own errors would take for overwhelming evidence. */
    @ParameterizedTest
    @EnumSource
    void errorsCoverOverdispersedCounts(Constraint constraint) {
        FlowNetwork truth = GRAVITY.withConstraint(constraint).among(onAGrid(), 0);
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
        long covered = IntStream.range(0, 100)
                .mapToObj(trial -> fit(
                        series(truth, mean -> PoissonSampler.of(
                                        random,
                                        mean
                                                * AhrensDieterMarsagliaTsangGammaSampler.of(random, 4, 0.25)
                                                        .sample())
                                .sample()),
                        FlowModel.GRAVITY_POWER,
                        constraint))
                .filter(fits -> Math.abs(number(fits, "decay") - 2.2) < 1.96 * number(fits, "decay_error"))
                .count();

        assertThat(covered).isBetween(88L, 99L);
    }

    /** Two of these regions lie so near each other that 1.96 errors cover only about 85 % of noisy trials. */
    @Test
    void errorsThatRestOnAFewLinksAreDoubted() {
        assertThat(fit(
                                series(GRAVITY.withConstraint(Constraint.TOTAL).among(scattered(40), 0), Math::rint),
                                FlowModel.GRAVITY_POWER,
                                Constraint.TOTAL)
                        .warnings())
                .anyMatch(warning -> warning.contains("errors may be too small"));
    }

    @Test
    void leavingOutTheZerosFlattensTheDecay() {
        FlowSeries counts = series(GRAVITY.withTripsPerPerson(0.001).among(scattered(40), 0), Math::rint);
        FlowFitOptions one = FlowFitOptions.DEFAULTS
                .withModels(List.of(FlowModel.GRAVITY_POWER))
                .withConstraints(List.of(Constraint.PRODUCTION));
        assertThat(number(FlowFits.of(counts, one.withNonZero(true), WORKERS), "decay"))
                .isLessThan(number(FlowFits.of(counts, one, WORKERS), "decay") - 0.1);
    }

    @Test
    void oddRegionsGetANoteAndNoNaN() {
        Regions regions = Networks.regions("a 0 100; b 0 200; c 1 300; d 3 400; e 4 0; f 7 500; g 9 50");
        FlowFits fits = FlowFits.of(
                Networks.series(
                        regions,
                        "a b 9; a c 7; b c 8; c a 5; c d 4; d c 6; d e 3; d f 2; f d 3; f a 1; a d 1; b d 2; c b 3"),
                FlowFitOptions.DEFAULTS.withDetails(true),
                WORKERS);
        assertThat(String.join("\n", fits.warnings()))
                .contains("no people or no known place: e", "such as a and b", "from other regions: g")
                .doesNotContain("converge");
        assertThat(fits.tables().get(0).numbers("common_part")).hasSize(12).doesNotContain(Double.NaN);
        assertThat(Arrays.stream(fits.table("expected").numbers("expected")).sum())
                .isCloseTo(42, within(1e-7));
        assertThat(String.join(" ", fits.findings())).doesNotContain("NaN");
    }

    @ParameterizedTest
    @EnumSource
    void tripsToTheNearestAloneHaveNoFiniteDecay(Constraint constraint) {
        FlowFits fits = fit(
                Networks.series(Networks.regions("a 0 100; b 1 200; c 5 300; d 6 400"), "a b 5; b a 5; c d 7; d c 7"),
                FlowModel.GRAVITY_POWER,
                constraint);
        assertThat(fits.tables().get(0).cell(0, "converged")).isEqualTo(false);
        assertThat(fits.warnings()).anyMatch(warning -> warning.contains("did not converge"));
    }

    @Test
    void aSteeperDecayIsToldFromNoise() {
        Regions regions = Networks.regions(12);
        DoubleFunction<double[][]> flows = decay -> IntStream.range(0, 12)
                .mapToObj(from -> IntStream.range(0, 12)
                        .mapToDouble(to -> from == to ? 0 : 500 * Math.pow(Math.abs(from - to), -decay))
                        .toArray())
                .toArray(double[][]::new);
        assertThat(FlowFits.of(
                                Noise.poisson(regions, 1, flows.apply(2), flows.apply(2), flows.apply(2.5)),
                                FlowFitOptions.DEFAULTS,
                                WORKERS)
                        .findings()
                        .get(1))
                .contains("steepest in 2020-W12");
        assertThat(FlowFits.of(
                                Noise.poisson(regions, 1, flows.apply(2), flows.apply(2), flows.apply(2)),
                                FlowFitOptions.DEFAULTS,
                                WORKERS)
                        .findings()
                        .get(1))
                .startsWith("No other week");
    }
}
