package org.mobigraph.epi.compartments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Runs;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

class SimulationTest {
    static final FlowSeries ALONE = Networks.series(Networks.regions("a 0 1000000"), "a a 100");
    static final FlowSeries THREE = Networks.series(
            Networks.regions("a 0 200000 west; b 1 100000 west; c 5 50000 east"),
            "a a 900; a b 100; b b 800; b a 150; b c 50; c c 990; c b 10");
    static final SimulationOptions EQUATIONS =
            SimulationOptions.DEFAULTS.withDeterministic(true).withR0(2.0).withOrigin("a");
    private static final SimulationOptions DRAWN =
            EQUATIONS.withDeterministic(false).withDays(150).withRuns(Runs.of(1, 4));
    private static final List<AgeCount> AGES = List.of(
            new AgeCount(null, new AgeBand(0, 19), 20),
            new AgeCount(null, new AgeBand(20, 39), 30),
            new AgeCount(null, new AgeBand(40, 64), 35),
            new AgeCount(null, new AgeBand(65, AgeBand.OPEN), 15));

    private static ContactMatrix contacts(String setting, double children) {
        return new ContactMatrix(
                setting,
                AGES.stream().map(AgeCount::ages).toList(),
                List.of(
                        List.of(children, 2.0, 1.0, 0.2),
                        List.of(1.0, 5.0, 2.0, 0.5),
                        List.of(1.0, 2.0, 3.0, 1.0),
                        List.of(0.1, 0.5, 1.0, 2.0)));
    }

    private static SimulationOptions withAges(SimulationOptions options) {
        return options.withAges(AGES).withContacts(List.of(contacts("home", 1), contacts("school", 9)));
    }

    static Simulation run(FlowSeries series, SimulationOptions options, String... model) {
        return Simulation.of(series, Models.of(model), options, Workers.of(2));
    }

    private static double[] column(Simulation result, String table, String state, String column) {
        Table rows = result.table(table);
        double[] values = rows.numbers(column);
        int at = result.model().states().indexOf(state);
        return IntStream.range(0, values.length)
                .filter(row -> row % result.model().states().size() == at)
                .mapToDouble(row -> values[row])
                .toArray();
    }

    static double[] infections(Simulation result) {
        return result.table("simulate").numbers("infections");
    }

    @Test
    void oneRegionGivesTheFinalSizeEquation() {
        for (String model : List.of(Models.SIR, Models.SEIRV)) {
            double left = 1 - infections(run(ALONE, EQUATIONS.withDays(800), model))[0] / 1e6;
            assertThat(left).isCloseTo((1 - 1e-4) * Math.exp(-2 * (1 - left)), within(1e-6));
        }
    }

    @Test
    void earlyGrowthAndTheFirstReproductionNumberFollowR0() {
        Table days = run(ALONE, EQUATIONS.withInfected(0.01).withDays(30), Models.SIR)
                .table("incidence");
        assertThat(Math.log(days.numbers("infectious")[30] / days.numbers("infectious")[10]) / 20)
                .isCloseTo((2 - 1) / 5.0, within(1e-3));
        assertThat(run(ALONE, withAges(EQUATIONS).withInfected(0.01).withDays(50), Models.SEIRV)
                        .table("incidence")
                        .numbers("r")[50])
                .isCloseTo(2, within(0.25));
        assertThat(run(ALONE, withAges(EQUATIONS).withInfected(0.01).withDays(30), Models.SIR)
                        .table("incidence")
                        .numbers("r")[30])
                .isCloseTo(2, within(1e-3));
    }

    @Test
    void peopleAreConservedUnderEveryMeasure() {
        String measures = "'measures':[{'imports':3}, {'from':5,'vaccination':{'doses':9000,'to':'V'}},"
                + " {'from':10,'regions':'west','travel':0.1,'contacts':{'school':0}},"
                + " {'trigger':{'above':50}, 'transmission':0.7}]";
        for (SimulationOptions options : List.of(EQUATIONS.withDays(150), DRAWN.withRuns(Runs.of(3, 1)))) {
            double[] people = run(THREE, withAges(options).withDetails(true), Models.SEIRV, measures)
                    .table("region-curves")
                    .numbers("people");
            assertThat(Arrays.stream(people).min().orElseThrow()).isGreaterThan(-1e-3);
            for (int first = 0; first < people.length; first += 6) {
                assertThat(Arrays.stream(people, first, first + 6).sum())
                        .isCloseTo(THREE.regions().populations()[first / 6 % 3], within(1e-6));
            }
        }
    }

    /** The mean stay is the person-days in a state over those who entered it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3, 0.1})
    void meanStaysAreRightAtAnyStep(double dt) {
        Simulation result = run(ALONE, DRAWN.withDt(dt).withDays(400).withRuns(Runs.of(1, 1)), Models.SEIRV);
        Map.of("E", 3.0, "I", 4.0, "H", 8.0).forEach((state, days) -> assertThat(
                        Arrays.stream(column(result, "curves", state, "people")).sum()
                                / column(result, "states", state, "entered")[0])
                .isCloseTo(days, withinPercentage(1.2)));
    }

    @Test
    void anEnsembleWithManySeedsApproachesTheEquations() {
        SimulationOptions options = withAges(EQUATIONS).withInfected(5000).withDays(40);
        double[] expected = run(THREE, options, Models.SEIRV).table("regions").numbers("entered");
        double[] drawn = run(
                        THREE, options.withDeterministic(false).withDt(0.02).withRuns(Runs.of(1, 40)), Models.SEIRV)
                .table("regions")
                .numbers("entered");
        IntStream.range(0, expected.length).forEach(row -> assertThat(drawn[row])
                .isCloseTo(expected[row], within(0.015 * expected[row] + 3 * Math.sqrt(expected[row]))));
    }

    @Test
    void theDenseAndTheSparseForceAgree() {
        // A region's own ages, even equal ones but for a trace, rule the dense way out.
        List<AgeCount> own = Stream.concat(
                        AGES.stream(),
                        AGES.stream().map(count -> new AgeCount("c", count.ages(), count.people() + 1e-9)))
                .toList();
        assertThat(run(THREE, withAges(EQUATIONS).withAges(own).withDays(70), Models.SEIRV)
                        .table("regions")
                        .numbers("entered"))
                .containsExactly(
                        run(THREE, withAges(EQUATIONS).withDays(70), Models.SEIRV)
                                .table("regions")
                                .numbers("entered"),
                        within(1e-3));
    }

    @Test
    void theBytesAreTheSameOnAnyThreadsAndOneRunCanBeReplayed() {
        CompartmentModel model = Models.of(Models.SEIRV, "'r0':{'range':[1.5,3]}");
        SimulationOptions options = DRAWN.withR0(null).withRuns(Runs.of(5, 7)).withDetails(true);
        Simulation one = Simulation.of(THREE, model, options, Workers.of(1));
        Simulation three = Simulation.of(THREE, model, options, Workers.of(3));
        for (String column : List.of("people", "people_low", "entered_mean")) {
            assertThat(three.table("region-curves").numbers(column))
                    .containsExactly(one.table("region-curves").numbers(column));
        }
        assertThat(infections(Simulation.of(THREE, model, options.withRuns(new Runs(5, 4, 1)), Workers.of(1)))[0])
                .isEqualTo(one.table("runs").numbers("infections")[3]);
    }

    @Test
    void aRangeWidensTheBandsOfTheEquations() {
        Table table = run(
                        ALONE,
                        EQUATIONS.withR0(null).withDays(600).withRuns(Runs.of(1, 200)),
                        Models.SIR,
                        "'r0':{'range':[1.5,2.5]}")
                .table("simulate");
        // The final sizes at R0 1.55 and 2.45.
        assertThat(table.numbers("infections_low")[0]).isCloseTo(614_000, within(20_000.0));
        assertThat(table.numbers("infections_high")[0]).isCloseTo(886_000, within(8_000.0));
    }

    @Test
    void scenariosAreTheSameUntilTheyDiffer() {
        Simulation result = run(
                THREE,
                DRAWN,
                Models.SIR,
                "'scenarios':[{'name':'a'},{'name':'same'},{'name':'late','measures':{'from':30,'transmission':0.3}}]");
        double[] daily = result.table("incidence").numbers("infections_mean");
        assertThat(Arrays.copyOfRange(daily, 302, 333)).containsExactly(Arrays.copyOf(daily, 31));
        assertThat(result.table("simulate").numbers("averted")[1]).isZero();
        assertThat(result.table("simulate").numbers("averted")[2])
                .isCloseTo(infections(result)[0] - infections(result)[2], within(1e-6))
                .isGreaterThan(100_000);
        assertThat(String.join(" ", result.findings())).doesNotContain("'same' averts");
    }

    @Test
    void aFactorOnTransmissionOrOnAllContactsIsOneOnR0() {
        SimulationOptions options = withAges(EQUATIONS).withDays(100);
        double lower = infections(run(THREE, options.withR0(1.5), Models.SIR))[0];
        for (String effect : List.of("'transmission':0.75", "'contacts':{'home':0.75,'school':0.75}")) {
            assertThat(infections(run(
                            THREE,
                            options,
                            Models.SIR,
                            "'measures':[{'regions':'west'," + effect + "},{'regions':'c'," + effect + "}]"))[0])
                    .isCloseTo(lower, withinPercentage(1e-6));
        }
    }

    @Test
    void aClosedBorderKeepsTheDiseaseOut() {
        double[] entered = column(
                run(THREE, EQUATIONS, Models.SIR, "'measures':{'travel':{'cut_off':'c'}}"), "regions", "I", "entered");
        assertThat(entered[1]).isGreaterThan(70_000);
        assertThat(entered[2]).isZero();
    }

    @Test
    void dosesGoToTheOldestFirstAndNeverExceedThePeople() {
        String measure = "'measures':{'vaccination':{'doses':10000,'to':'V','uptake':0.8}}";
        SimulationOptions options = withAges(EQUATIONS).withR0(0.0).withInfected(1);
        assertThat(Vectors.sum(column(
                        run(ALONE, withAges(DRAWN).withR0(0.0).withDays(15), Models.SEIRV, measure),
                        "ages",
                        "V",
                        "entered")))
                .isEqualTo(150_000);
        assertThat(column(run(ALONE, options.withDays(15), Models.SEIRV, measure), "ages", "V", "entered"))
                .containsExactly(new double[] {0, 0, 30_000, 120_000}, within(1.0));
        assertThat(column(run(ALONE, options, Models.SEIRV, measure), "states", "V", "final")[0])
                .isCloseTo(800_000, within(1.0));
    }

    @Test
    void aTriggerComesOnLateByItsDelayAndGoesOffBelowItsLevel() {
        Simulation result = run(
                ALONE,
                EQUATIONS.withDays(60),
                Models.SIR,
                "'measures':{'trigger':{'on':'I','above':1000,'below':100,'delay':3},'transmission':0}");
        double[] infectious = column(result, "curves", "I", "people");
        int passed = IntStream.range(0, 61)
                .filter(day -> infectious[day] > 10_000)
                .findFirst()
                .orElseThrow();
        int fell = IntStream.range(passed, 61)
                .filter(day -> infectious[day] < 1000)
                .findFirst()
                .orElseThrow();
        assertThat(column(result, "states", "I", "peak_day")[0]).isEqualTo(passed + 3);
        assertThat(result.table("measures").numbers("days")[0]).isEqualTo(fell - passed);
    }

    @Test
    void importsAndSeedsCountAsInfections() {
        assertThat(infections(run(
                        THREE,
                        DRAWN.withR0(0.0).withOrigin(null).withSeeds(Map.of("a", 7.0, "c", 3.0)),
                        Models.SIR,
                        "'measures':{'from':10,'until':20,'imports':4}"))[0])
                .isEqualTo(50);
    }

    @Test
    void theLoadIsCountedAgainstACapacityAndWeeksAreSummedForHubs() {
        Simulation result = run(ALONE, EQUATIONS.withDays(140).withCapacities(Map.of("I", 50_000.0)), Models.SIR);
        assertThat(result.table("capacity").numbers("days_above")[0])
                .isEqualTo(Arrays.stream(column(result, "curves", "I", "people"))
                        .filter(people -> people > 50_000)
                        .count());
        assertThat(result.table("hubverse").numbers("value")[23])
                .isCloseTo(
                        Arrays.stream(column(result, "curves", "I", "entered"), 8, 15)
                                .sum(),
                        within(1e-6));
    }

    @Test
    void throughTimeEachWeekBringsItsKappa() {
        FlowSeries weeks = Networks.series(Networks.regions("a 0 100000000"), "a a 100 2020-03-02; a a 25 2020-03-09");
        double[] r = run(
                        weeks,
                        EQUATIONS
                                .withStart(LocalDate.of(2020, 3, 2))
                                .withReference(WeekId.parse("2020-W10"))
                                .withKappaExponent(0.5)
                                .withDays(20),
                        Models.SIR)
                .table("incidence")
                .numbers("r");
        assertThat(new double[] {r[7], r[8], r[20]}).containsExactly(new double[] {2, 1, 1}, within(1e-3));
    }
}
