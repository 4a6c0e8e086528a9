package org.mobigraph.epi.sir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.Samples;
import org.mobigraph.epi.sir.SirEnsemble.Outcome;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.commuters.EpidemicThreshold;
import org.mobigraph.epi.sir.internal.runs.SirExperiment;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;

class SirTest {
    private static final WeekId W10 = WeekId.parse("2020-W10");
    private static final WeekId W11 = WeekId.parse("2020-W11");
    private static final Regions TOWNS = Networks.regions("a 0 200000; b 1 50000; c 3 9000");
    private static final String NORMAL = "a a 900 D; a b 100 D; b b 300 D; b a 80 D; b c 20 D; c c 50 D; c a 30 D;";
    private static final String UNEVEN = "a a 500 D; a c 10 D; b b 280 D; b a 10 D; c c 60 D; c b 9 D;";
    private static final SirDisease MEAN_FIELD = SirDisease.DEFAULTS.withDeterministic(true);

    private static FlowSeries weeks(String... networks) {
        return Networks.series(
                TOWNS,
                IntStream.range(0, networks.length)
                        .mapToObj(week -> networks[week].replace(
                                "D", W10.monday().plusWeeks(week).toString()))
                        .collect(Collectors.joining()));
    }

    private static Sir run(
            FlowSeries series, SirNetworks networks, SirScenario scenario, SirDisease disease, int runs) {
        return Sir.of(
                series,
                new SirOptions(networks, List.of(scenario), disease, "a", Runs.of(7, runs), true),
                Workers.of(2));
    }

    private static SirNetworks week(WeekId week, WhatIf... changes) {
        return new SirNetworks(week, null, W10, 1, NetworkOptions.DEFAULTS.withWhatIfs(List.of(changes)));
    }

    private static SirNetworks throughTime() {
        return new SirNetworks(null, W10.monday().plusDays(2), W10, 1, NetworkOptions.DEFAULTS);
    }

    /** Six regions have enough compartments for the small ones to go their own way. Some runs outlast an epoch. */
    @ParameterizedTest
    @CsvSource({
        "3, 1, 2.5, 0.1, 3000",
        "3, 1, 1.1, 0.5, 6000",
        "3, 4, 9, 2, 3000",
        "3, 150, 3, 1, 400",
        "3, 4000, 1.4, 1, 60",
        "6, 1, 2.5, 0.1, 600",
        "6, 60, 3, 1, 300"
    })
    void theFastEngineAgreesWithThePlainOne(int regions, int scale, double r0, double dt, int runs) {
        int[][] people = Stream.of(
                        "30 8 2 1 3 1", "5 20 0 2 1 1", "0 3 12 1 1 2", "2 1 1 25 4 1", "1 2 0 3 15 1", "1 1 2 1 1 9")
                .limit(regions)
                .map(row -> Stream.of(row.split(" "))
                        .limit(regions)
                        .mapToInt(n -> Integer.parseInt(n) * scale)
                        .toArray())
                .toArray(int[][]::new);
        double[] kappa = Arrays.copyOf(new double[] {1, 0.6, 1.3, 1, 0.8, 1.1}, regions);
        int[] population =
                Arrays.stream(people).mapToInt(row -> Arrays.stream(row).sum()).toArray();
        int all = Arrays.stream(population).sum();
        FlowNetwork network = Networks.of(Arrays.stream(people)
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toArray(double[][]::new));
        Commuters commuters = Commuters.of(
                population, List.of(new Commuters.Week(0, network, false, kappa, Vectors.ones(regions))), false);
        List<SirRun> fast = new SirExperiment(
                        new SirDisease(List.of(r0), 0.125, dt, 1, 10_000, false), r0, new int[] {0}, false)
                .run(commuters, 1, 0, 4 * runs);
        SplittableRandom random = new SplittableRandom(1);
        double[] beta = Arrays.stream(kappa).map(factor -> factor * r0 * 0.125).toArray();
        List<double[]> plain = Stream.generate(() -> PlainSir.run(people, beta, 0.125, dt, random))
                .limit(runs)
                .toList();
        List<ToDoubleFunction<SirRun>> outcomes = List.of(
                run -> run.everInfected() / all,
                run -> run.peak() / all,
                run -> run.peakStep() * dt,
                run -> run.arrivalStep()[2] < 0 ? -1 : run.arrivalStep()[2] * dt);
        for (int index = 0; index < outcomes.size(); index++) {
            int which = index;
            Samples.assertSameDistribution(
                    "outcome " + which,
                    fast.stream().mapToDouble(outcomes.get(which)).toArray(),
                    plain.stream().mapToDouble(run -> run[which]).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "DISTANCING", "ISOLATION", "DISTANCING_RESCALED"})
    void aUniformFallGivesTheWellMixedFinalSizeAndThreshold(SirScenario scenario) {
        SirEnsemble ensemble = run(
                        weeks(NORMAL), week(W10, new WhatIf.Scale(0.6)), scenario, MEAN_FIELD.withInfected(1), 1)
                .ensembles()
                .get(0);
        // The roots of z = 1 − exp(−3z) and of z = 1 − exp(−1.8z).
        double expected = scenario == SirScenario.NONE
                ? 0.9404797907
                : 0.7324299666 * (scenario == SirScenario.ISOLATION ? 0.6 : 1);
        assertThat(ensemble.wellMixedAttackRate(3)).isCloseTo(expected, within(1e-9));
        assertThat(ensemble.mean(Outcome::attackRate)).isCloseTo(expected, within(1e-5));
        assertThat(ensemble.threshold()).isCloseTo(scenario == SirScenario.NONE ? 1 : 1 / 0.6, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theThresholdAgreesWithTheFullNextGenerationMatrix(long seed) {
        FlowNetwork network = Networks.of(Networks.random(seed, 9));
        SplittableRandom random = new SplittableRandom(seed);
        int regions = network.regions().size();
        Commuters commuters = Commuters.of(
                random.ints(regions, 100, 9000).toArray(),
                List.of(new Commuters.Week(
                        0,
                        network,
                        false,
                        random.doubles(regions, 0.2, 1.5).toArray(),
                        random.doubles(regions, 0.2, 1).toArray())),
                false);
        Commuters.Phase phase = commuters.phases().get(0);
        int[] work = commuters.work();
        int[] home = commuters.home();
        double[][] matrix = new double[work.length][work.length];
        for (int to = 0; to < work.length; to++) {
            int workplace = work[to];
            double workers = IntStream.range(0, work.length)
                    .filter(at -> work[at] == workplace)
                    .mapToDouble(at -> phase.people()[at])
                    .sum();
            for (int from = 0; from < work.length && workers > 0; from++) {
                matrix[to][from] = phase.free()[home[to]]
                        * phase.people()[to]
                        / 2
                        * ((home[from] == home[to]
                                        ? phase.contact()[home[to]] / commuters.population()[home[to]]
                                        : 0)
                                + (work[from] == workplace ? phase.contact()[workplace] / workers : 0));
            }
        }
        double radius = Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues())
                .max()
                .orElseThrow();
        assertThat(EpidemicThreshold.of(commuters, phase)).isCloseTo(1 / radius, withinPercentage(1e-8));
    }

    /** With a step of one day, a region's recoveries are Binomial(I, 1 − e^(−μ)). Anyone lost or doubled would show. */
    @ParameterizedTest
    @EnumSource(names = {"ISOLATION", "DISTANCING"})
    void throughTimeNobodyAppearsVanishesOrBecomesSusceptibleAgain(SirScenario scenario) {
        SirEnsemble ensemble = run(
                        weeks(NORMAL, UNEVEN, NORMAL, UNEVEN, NORMAL),
                        throughTime(),
                        scenario,
                        new SirDisease(List.of(3.0), 0.125, 1, 5000, 10_000, false),
                        1)
                .ensembles()
                .get(0);
        double chance = -Math.expm1(-0.125);
        double neverInfected = 0;
        for (List<SirEnsemble.State> days : ensemble.regionCurves()) {
            for (int day = 1; day < days.size(); day++) {
                double before = days.get(day - 1).infected().median();
                double now = days.get(day).infected().median();
                double fellIll = days.get(day - 1).susceptible().median()
                        - days.get(day).susceptible().median();
                double recovered = before + fellIll - now;
                assertThat(fellIll).isNotNegative();
                assertThat(recovered)
                        .as("day %d", day)
                        .isCloseTo(chance * before, within(1 + 4.5 * Math.sqrt(before * chance * (1 - chance))));
            }
            neverInfected += days.get(days.size() - 1).susceptible().median();
        }
        assertThat(ensemble.mean(Outcome::attackRate)).isCloseTo(1 - neverInfected / 259_000, within(1e-9));
    }

    /**
     * The reference is the model of the manual written out for every compartment, under Runge and Kutta's classical
     * method.
     */
    @ParameterizedTest
    @EnumSource(names = {"ISOLATION", "DISTANCING"})
    void throughTimeEveryDayIsThatOfThePlainEquations(SirScenario scenario) {
        FlowSeries series = weeks(NORMAL, UNEVEN, NORMAL, UNEVEN);
        List<List<SirEnsemble.State>> curves = run(series, throughTime(), scenario, MEAN_FIELD.withInfected(5000), 1)
                .ensembles()
                .get(0)
                .regionCurves();
        PlainEquations plain = new PlainEquations(series, scenario == SirScenario.ISOLATION, 5000);
        for (int day = 0; day < 60; day++) {
            plain.enter(series.weeks().get(Math.min(3, (day + 2) / 7)).id());
            for (int home = 0; home < 3; home++) {
                SirEnsemble.State state = curves.get(home).get(day);
                assertThat(new double[] {
                            state.susceptible().median(), state.infected().median()
                        })
                        .as("day %d", day)
                        .containsExactly(plain.neverAndNowInfected(home), within(1e-4));
            }
            plain.passDay();
        }
    }

    @Test
    void equalWeeksThroughTimeAreOneWeekAndDrawsFollowTheMeanField() {
        ToDoubleFunction<Sir> peak = sir -> sir.ensembles().get(0).mean(Outcome::peakPrevalence);
        assertThat(peak.applyAsDouble(
                        run(weeks(NORMAL, NORMAL, NORMAL), throughTime(), SirScenario.DISTANCING, MEAN_FIELD, 1)))
                .isCloseTo(
                        peak.applyAsDouble(run(weeks(NORMAL), week(W10), SirScenario.NONE, MEAN_FIELD, 1)),
                        withinPercentage(1e-5));
        FlowSeries changing = weeks(NORMAL, UNEVEN, NORMAL, UNEVEN);
        SirDisease fine = new SirDisease(List.of(3.0), 0.125, 0.02, 3000, 200, false);
        assertThat(peak.applyAsDouble(run(changing, throughTime(), SirScenario.ISOLATION, fine, 30)))
                .isCloseTo(
                        peak.applyAsDouble(
                                run(changing, throughTime(), SirScenario.ISOLATION, fine.withDeterministic(true), 1)),
                        withinPercentage(1));
    }

    @Test
    void aRunIsTheSameAloneAndOnAnyThreads() {
        SirOptions options = SirOptions.DEFAULTS.withRuns(Runs.of(3, 9));
        List<Outcome> one =
                Sir.of(weeks(NORMAL), options, Workers.of(1)).ensembles().get(0).outcomes();
        assertThat(Sir.of(weeks(NORMAL), options, Workers.of(4))
                        .ensembles()
                        .get(0)
                        .outcomes())
                .isEqualTo(one)
                .doesNotHaveDuplicates();
        assertThat(Sir.of(weeks(NORMAL), options.withRuns(Runs.replay(3, 6)), Workers.of(1))
                        .ensembles()
                        .get(0)
                        .outcomes())
                .containsExactly(one.get(5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void emptyAndCutOffRegionsAreNeverReached(boolean meanField) {
        FlowSeries series = Networks.series(Networks.regions("a 0 5000; b 1 0; c 2 700"), "a b 40; b a 10");
        Sir sir = run(
                series, SirNetworks.DEFAULTS, SirScenario.NONE, SirDisease.DEFAULTS.withDeterministic(meanField), 3);
        assertThat(sir.table("arrivals").numbers("arrival_day")).containsExactly(0, Double.NaN, Double.NaN);
        assertThat(sir.ensembles().get(0).mean(Outcome::attackRate)).isBetween(0.8, 5000 / 5700.0);
        assertThat(sir.warnings()).anyMatch(warning -> warning.contains("numbers of commuters"));
    }

    @Test
    void warnsWhenSelfFlowsHideTheFall() {
        FlowSeries series = weeks(NORMAL, "a a 990 D; a b 10 D; b b 390 D; c c 80 D;");
        assertThat(run(series, week(W11), SirScenario.DISTANCING, MEAN_FIELD, 1).warnings())
                .anyMatch(warning -> warning.contains("‹selfFlows exclude›"));
    }

    @Test
    void badInputIsRefusedBeforeAnyRun() {
        assertThatThrownBy(() -> Sir.of(Networks.series("x y 9"), SirOptions.DEFAULTS, Workers.of(1)))
                .hasMessageContaining("missing for x, y");
        assertThatThrownBy(() -> run(weeks(NORMAL), week(W10), SirScenario.NONE, MEAN_FIELD.withInfected(200_001), 1))
                .hasMessageContaining("200,000 inhabitants of a");
        assertThatThrownBy(() -> run(weeks(NORMAL), SirNetworks.DEFAULTS, SirScenario.ISOLATION, MEAN_FIELD, 1))
                .hasMessageContaining("‹reference›");
        assertThatThrownBy(() -> new SirDisease(List.of(3.0), 0.1, 0, 1, 9, false))
                .hasMessageContaining("‹dt› must be a positive");
    }
}
