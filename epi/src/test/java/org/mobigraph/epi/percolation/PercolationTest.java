package org.mobigraph.epi.percolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.Samples;
import org.mobigraph.epi.percolation.PercolationOptions.Contact;
import org.mobigraph.epi.percolation.PercolationOptions.Disease;
import org.mobigraph.epi.percolation.internal.spread.City;
import org.mobigraph.epi.percolation.internal.spread.PercolationExperiment;
import org.mobigraph.model.ActivityClass;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Visits;
import org.mobigraph.model.Workers;

class PercolationTest {
    private static final int TOY = 10_000;
    private static final VisitGraph ONE_ROOM = Visits.builder(IntStream.range(0, TOY)
                    .mapToObj(person -> "p" + person + " room other 3600 7200")
                    .collect(Collectors.joining(";")))
            .build(1);

    /** The Θ at which one case in the toy infects R others. */
    private static double thetaFor(double reproduction) {
        return -Math.log1p(-reproduction / (TOY - 1)) / (4 * 3600 * 1.47);
    }

    private static Percolation toy(List<Double> thetas, int runs) {
        return Percolation.of(
                ONE_ROOM,
                new PercolationOptions(
                        thetas, Contact.EVERYBODY, Disease.FIXED, Scenario.UNRESTRICTED, 300, Runs.of(1, runs)),
                Workers.of(2));
    }

    @ParameterizedTest
    @CsvSource({
        "ROOMS, COVID, 1, 2e-4",
        "ROOMS, FIXED, 2, 4e-4",
        "EVERYBODY, COVID, 2, 1.5e-5",
        "EVERYBODY, FIXED, 1, 6e-5"
    })
    void agreesWithTheFullReplay(Contact contact, Disease disease, int days, double theta) {
        VisitGraph graph = Visits.random(3, 45, days);
        Scenario scenario = Scenario.of(Map.of(
                "sigma",
                days == 1 ? 1 : 0,
                "participation",
                Map.of("all", 0.6, "school", 0.3),
                "spaces",
                Map.of("shop", 3),
                "masks",
                Map.of("shop", "cloth", "leisure", Map.of("surgical", 0.4, "n95", 0.2))));
        City city = new City(graph, scenario, contact, 1);
        FullReplay replay = new FullReplay(
                graph, new PercolationOptions(List.of(), contact, disease, scenario, null, Runs.of(1, 1)));
        replay.useTraitsOf(city);
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> plain =
                Stream.generate(() -> replay.run(theta, random)).limit(6000).toList();
        List<int[]> fast = new PercolationExperiment(theta, disease, 100)
                .run(city, 1, 1, 30_000).stream()
                        .map(run -> new int[] {run.size(), run.seedOffspring(), run.contexts()[0]})
                        .toList();
        assertThat(fast.stream().mapToInt(run -> run[0]).average().orElseThrow())
                .isBetween(3.0, 44.0);
        for (int outcome : new int[] {0, 1, 2}) {
            Samples.assertSameDistribution(
                    "outcome " + outcome,
                    fast.stream().mapToDouble(run -> run[outcome]).toArray(),
                    plain.stream().mapToDouble(run -> run[outcome]).toArray());
        }
    }

    @Test
    void smallClustersInOneRoomFollowBorelsLaw() {
        ClusterSizes sizes = toy(List.of(thetaFor(0.8)), 100_000).critical();
        for (int bin = 0; bin < 5; bin++) {
            double borel = IntStream.range(1 << bin, 2 << bin)
                    .mapToDouble(
                            s -> Math.exp(-0.8 * s + (s - 1) * Math.log(0.8 * s) - CombinatoricsUtils.factorialLog(s)))
                    .sum();
            assertThat(sizes.shareIn(bin)).isCloseTo(borel, within(4 * sizes.errorIn(bin)));
        }
    }

    @Test
    void aboveTheThresholdTheChanceOfDyingOutIsReedAndFrosts() {
        // q = exp(2(q − 1)) has the root 0.20319.
        assertThat(toy(List.of(thetaFor(2)), 10_000).critical().giantShare())
                .isCloseTo(1 - 0.20319, within(4 * Math.sqrt(0.2 * 0.8 / 10_000)));
    }

    @Test
    void findsTheThresholdOfOneRoomAndItsExponent() {
        Percolation percolation = toy(List.of(), 20_000);
        Threshold threshold = percolation.threshold().orElseThrow();
        // While a cluster grows to the probe's size, up to this share of the room is used up.
        double depletion = (double) threshold.probeSize() / TOY;
        assertThat(threshold.theta())
                .isBetween(thetaFor(1) - 4 * threshold.error(), thetaFor(1 + depletion) + 4 * threshold.error());
        assertThat(threshold.error()).isLessThan(0.01 * threshold.theta());
        assertThat(percolation.critical().tau()).isCloseTo(2.5, within(0.07));
    }

    @Test
    void theOutbreakShownIsTheRunCountedAndEveryCaseIsInOneState() {
        VisitGraph graph = Visits.random(1, 3000, 1);
        Percolation percolation = Percolation.of(
                graph,
                new PercolationOptions(
                        List.of(1e-4),
                        Contact.ROOMS,
                        Disease.COVID,
                        Scenario.of(Map.of("death_probability", 0.5)),
                        5000,
                        Runs.of(1, 3)),
                Workers.of(1));
        int size = percolation.critical().size(percolation.outbreak().run() - 1);
        assertThat(percolation.outbreak().infections()).hasSize(size - 1).hasSizeGreaterThan(2000);
        Table days = percolation.table("outbreak");
        int last = days.rowCount() - 1;
        assertThat(days.numbers("recovered")[last] + days.numbers("deceased")[last])
                .isEqualTo(size);
        // Ages are even from 0 to 94, so 0.8 × 0.5 × the mean of serious × critical = 2.1 % die.
        assertThat(days.numbers("deceased")[last]).isCloseTo(0.021 * size, within(4 * Math.sqrt(0.021 * size)));
    }

    @Test
    void contactsThatFallApartHaveNoThreshold() {
        assertThatThrownBy(() -> Percolation.of(
                        Visits.builder("a h home 0 9; b h home 0 9").build(1),
                        PercolationOptions.DEFAULTS,
                        Workers.of(1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("‹theta›");
    }

    @ParameterizedTest
    @CsvSource({
        "home_840,HOME",
        "Shopping_30,SHOP",
        "educ_higher,UNIVERSITY",
        "educ_kiga_3600,SCHOOL",
        "day care,SCHOOL",
        "business,WORK",
        "visit,LEISURE",
        "workout,"
    })
    void typesMapToClassesByName(String type, ActivityClass expected) {
        assertThat(Scenario.UNRESTRICTED.classOf(type)).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aScenarioIsLaidOverItsPreset() {
        Scenario scenario = Scenario.of(Map.of(
                "preset", "january-2021", "participation", Map.of("work", 0.1), "activities", Map.of("5", "school")));
        assertThat(Stream.of("home", "work", "leisure", "5", "university")
                        .map(type -> scenario.rulesOf(scenario.classOf(type).orElseThrow())
                                .participation()))
                .containsExactly(1.0, 0.1, 0.64, 0.2, 0.0);
        assertThatThrownBy(() -> Scenario.of(Map.of("mask", "cloth"))).hasMessageContaining("Did you mean 'masks'");
        assertThatThrownBy(() -> Scenario.of(Map.of("masks", Map.of("pt", "paper"))))
                .hasMessageContaining("masks.pt");
    }

    @Test
    void aScenarioSetsTheDurations() {
        // Twice the infectious days at half the rate, and a longer wait, leave Borel's e^(−R) as it is.
        Scenario longer = Scenario.of(Map.of("durations", Map.of("infectious", 8, "latent", 3)));
        Percolation percolation = Percolation.of(
                ONE_ROOM,
                new PercolationOptions(
                        List.of(thetaFor(0.4)), Contact.EVERYBODY, Disease.FIXED, longer, 300, Runs.of(1, 20_000)),
                Workers.of(2));
        assertThat(percolation.critical().shareIn(0))
                .isCloseTo(Math.exp(-0.8), within(4 * percolation.critical().errorIn(0)));
        assertThat(percolation.table("outbreak").numbers("contagious")).startsWith(0, 0, 0, 1);
        assertThatThrownBy(() -> Scenario.of(Map.of("durations", Map.of("latent", 0))))
                .hasMessageContaining("durations.latent");
    }

    @Test
    void scenariosStandSideBySideAndTheErrorCoversTheTraits() {
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        scenarios.put("plain", Scenario.UNRESTRICTED);
        scenarios.put("half", Scenario.of(Map.of("intensity", 1.47 / 2)));
        scenarios.put("traits", Scenario.of(Map.of("sigma", 1)));
        VisitGraph room = Visits.builder(IntStream.range(0, 500)
                        .mapToObj(person -> "p" + person + " room other 3600 7200")
                        .collect(Collectors.joining(";")))
                .build(1);
        ScenarioComparison comparison = ScenarioComparison.of(
                room,
                scenarios,
                new PercolationOptions(
                        List.of(), Contact.EVERYBODY, Disease.FIXED, Scenario.UNRESTRICTED, null, Runs.of(1, 500)),
                EnsembleRunner.on(Workers.of(2)));
        Table thresholds = comparison.table("threshold");
        double[] theta = thresholds.numbers("theta");
        double[] error = thresholds.numbers("error");
        assertThat(thresholds.cell(1, "scenario")).isEqualTo("half");
        assertThat(theta[1]).isCloseTo(2 * theta[0], within(4 * Math.hypot(error[1], 2 * error[0])));
        // R follows the mean of infectiousness times susceptibility, which among 500 varies by √((e² − 1)/500) = 11 %.
        assertThat(error[2] / theta[2]).isBetween(0.04, 0.2);
        assertThat(comparison.findings().get(0)).contains("the threshold of one context, 'other'");
        assertThat(comparison.findings()).anyMatch(text -> text.startsWith("mean_size leaves out"));
    }

    private static Percolation towns(int towns, int persons, Integer maxSize) {
        VisitGraph graph = Visits.builder(IntStream.range(0, persons)
                        .mapToObj(person -> "p" + person + " room" + person % towns + " other 3600 7200")
                        .collect(Collectors.joining(";")))
                .build(1);
        return Percolation.of(
                graph,
                new PercolationOptions(
                        List.of(thetaFor(2.5) * TOY * towns / persons),
                        Contact.EVERYBODY,
                        Disease.FIXED,
                        Scenario.UNRESTRICTED,
                        maxSize,
                        Runs.of(1, 40)),
                Workers.of(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aTownWithFewTiesToItsCityIsNotTakenForAGiant(int commuters) {
        VisitGraph graph = Visits.builder(Stream.concat(
                                IntStream.range(0, 60_000)
                                        .mapToObj(person -> "p" + person
                                                + (person < 4800 ? " town other 3600 45000" : " city other 3600 7200")),
                                IntStream.range(0, commuters)
                                        .mapToObj(person -> "p" + (5000 + person) + " town other 44900 45000"))
                        .collect(Collectors.joining(";")))
                .build(1);
        for (int seed = 1; seed <= 4; seed++) {
            Runs runs = Runs.of(seed, 60);
            Function<Integer, Percolation> upTo = maxSize -> Percolation.of(
                    graph,
                    new PercolationOptions(
                            List.of(thetaFor(2.5) * TOY / 55_200),
                            Contact.EVERYBODY,
                            Disease.FIXED,
                            Scenario.UNRESTRICTED,
                            maxSize,
                            runs),
                    Workers.of(2));
            Percolation early = upTo.apply(null);
            Percolation full = upTo.apply(6000);
            assertThat(early.table("runs").numbers("size"))
                    .containsExactly(full.table("runs").numbers("size"));
            assertThat(early.table("percolate").numbers("mean_offspring"))
                    .containsExactly(full.table("percolate").numbers("mean_offspring"));
        }
    }

    @Test
    void stoppingAGiantEarlyChangesNoSizeAndTownsByThemselvesAreNotTakenForGiants() {
        Percolation early = towns(1, 60_000, null);
        assertThat(early.findings()).anyMatch(finding -> finding.contains("stopped early"));
        assertThat(early.table("runs").numbers("size"))
                .containsExactly(towns(1, 60_000, 6000).table("runs").numbers("size"));
        Percolation apart = towns(12, 60_000, null);
        assertThat(apart.critical().giantShare()).isZero();
        assertThat(apart.critical().meanSize()).isGreaterThan(3000);
    }
}
