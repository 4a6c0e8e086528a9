package org.mobigraph.epi.compartments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mobigraph.epi.compartments.SimulationTest.ALONE;
import static org.mobigraph.epi.compartments.SimulationTest.EQUATIONS;
import static org.mobigraph.epi.compartments.SimulationTest.infections;
import static org.mobigraph.epi.compartments.SimulationTest.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.epi.Runs;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.Merger;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;

/** Where people start, where they go, and what is said of it. */
class CourseOfPeopleTest {
    private static final String SIRV = Models.SIR.replace("'R']", "'R','V']");
    private static final SimulationOptions NO_EPIDEMIC = EQUATIONS.withR0(0.0).withInfected(1e-6);

    private static double ofState(Simulation result, String state, String column) {
        return result.table("states").numbers(column)[result.model().states().indexOf(state)];
    }

    private static String said(Simulation result) {
        return String.join(" ", result.findings());
    }

    private static String campaign(String days, double uptake) {
        return "{" + days + ",'vaccination':{'doses':20000,'to':'V','uptake':" + uptake + "}}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"'A':0.05,'B':'rest'", "'B':'rest','A':0.05"})
    void seedsAreSplitAsInfectionsAreInAnyOrderOfKeys(String shares) {
        Simulation result = run(
                ALONE,
                EQUATIONS.withDays(10),
                "'states':['S','A','B','R'],'infectious':{'A':1,'B':1},'transitions':[{'from':'S','to':{" + shares
                        + "},'infection':1},{'from':'A','to':'R','days':4},{'from':'B','to':'R','days':4}]");
        assertThat(ofState(result, "A", "entered")).isCloseTo(0.05 * infections(result)[0], withinPercentage(1e-6));
    }

    @Test
    void uptakesDoNotAdd() {
        Simulation result = run(
                ALONE,
                NO_EPIDEMIC,
                SIRV,
                "'measures':[" + campaign("'until':60", 0.4) + "," + campaign("'from':60", 0.7) + "]");
        assertThat(ofState(result, "V", "final")).isCloseTo(700_000, within(0.01));
        assertThat(said(result)).contains("doses");
    }

    @Test
    void thoseWhoRefuseAreInfectedLikeTheOthers() {
        Simulation result = run(ALONE, EQUATIONS.withDays(600), SIRV, "'measures':" + campaign("'from':500", 0.5));
        assertThat(ofState(result, "V", "final"))
                .isCloseTo(ofState(result, "S", "final"), withinPercentage(1e-4))
                .isGreaterThan(100_000);
    }

    @Test
    void thoseWhoseProtectionWanesAreVaccinatedAgain() {
        Simulation result = run(
                ALONE,
                NO_EPIDEMIC.withDays(500),
                SIRV.replace("5}]", "5},{'from':'V','to':'S','days':50}]"),
                "'measures':{'vaccination':{'doses':4000,'to':'V'}}");
        assertThat(ofState(result, "V", "entered")).isCloseTo(2_000_000, within(0.01));
        assertThat(said(result)).doesNotContain("doses");
    }

    @Test
    void initialImmunityEntersTheFinalSizeEquation() {
        double share = infections(run(ALONE, EQUATIONS.withDays(1500), Models.SIR, "'initial':{'R':0.3}"))[0] / 1e6;
        assertThat(0.7 - share).isCloseTo((0.7 - 1e-4) * Math.exp(-2 * share), within(1e-6));
    }

    @Test
    void aSeasonMultipliesTransmission() {
        SimulationOptions early = EQUATIONS.withInfected(0.001).withDays(20);
        double days = IntStream.range(0, 20)
                .mapToDouble(day -> 1 + 0.4 * Math.cos(2 * Math.PI * (day - 50) / 365.25))
                .sum();
        assertThat(ofState(run(ALONE, early, Models.SIR, "'season':{'amplitude':0.4,'peak':50}"), "I", "final"))
                .isCloseTo(0.001 * Math.exp(0.4 * days - 0.2 * 20), withinPercentage(0.01));
    }

    @Test
    void labelsWordTheFindings() {
        assertThat(said(run(
                        ALONE,
                        EQUATIONS.withCapacities(Map.of("H", 10.0)),
                        Models.SEIRV,
                        "'labels':{'H':'on a ward'}")))
                .contains("on a ward");
    }

    @Test
    void infectionsThatReturnAfterAMeasureAreOnlyPutOff() {
        String scenarios =
                "'scenarios':[{'name':'none'},{'name':'closed','measures':{'from':10,'until':350,'transmission':0.4}}]";
        assertThat(said(run(ALONE, EQUATIONS.withDays(365), Models.SIR, scenarios)))
                .contains("only put off");
        assertThat(said(run(ALONE, EQUATIONS.withDays(1200), Models.SIR, scenarios)))
                .doesNotContain("only put off");
    }

    @Test
    void runsThatDieOutAreSetApart() {
        SimulationOptions drawn = EQUATIONS.withDeterministic(false).withRuns(Runs.of(1, 100));
        Simulation fromOne = run(ALONE, drawn.withInfected(1), Models.SIR);
        // The others peak at 1 − (1 + ln R0)/R0 of the people.
        assertThat(said(fromOne))
                .containsPattern("[45]\\d % of the .*runs die out")
                .containsPattern("15[345],000");
        assertThat(said(run(ALONE, drawn, Models.SIR))).doesNotContain("die out");
    }

    @Test
    void eachScenarioListsItsOwnDraws() {
        Table runs = run(
                        ALONE,
                        EQUATIONS.withRuns(Runs.of(1, 1)),
                        Models.SIR,
                        "'scenarios':[{'name':'mild','measures':{'transmission':{'range':[0.7,0.8]}}},"
                                + "{'name':'hard','measures':{'transmission':{'range':[0.2,0.3]}}}]")
                .table("runs");
        double[] drawn = IntStream.range(0, 2)
                .mapToDouble(row -> Double.parseDouble(
                        runs.cell(row, "parameters").toString().replace("transmission_1=", "")))
                .toArray();
        assertThat(drawn[0]).isBetween(0.7, 0.8);
        assertThat(drawn[1]).isCloseTo(drawn[0] - 0.5, within(1e-4));
    }

    @Test
    void aGapInTheAgesIsNamed() {
        SimulationOptions options = EQUATIONS.withAges(List.of(
                new AgeCount(null, new AgeBand(0, 19), 20), new AgeCount(null, new AgeBand(30, AgeBand.OPEN), 70)));
        assertThat(run(ALONE, options, Models.SIR).warnings()).anyMatch(warning -> warning.contains("20-29"));
    }

    @Test
    void mergedCommuterCountsKeepThoseWhoStayAtHome() {
        Regions regions = Networks.regions("a1 0 50000 a; a2 1 50000 a; b1 2 80000 b");
        String counts = "a1 a2 900; a2 a1 400; a1 b1 100; b1 a2 50";
        Function<String, double[]> merged = links -> run(
                        Merger.byGroup(regions).merge(Networks.series(regions, links)),
                        EQUATIONS.withDays(30),
                        Models.SIR)
                .table("regions")
                .numbers("entered");
        assertThat(merged.apply(counts))
                .containsExactly(merged.apply(counts + "; a1 a1 49000; a2 a2 49600; b1 b1 79950"), within(1e-6));
    }
}
