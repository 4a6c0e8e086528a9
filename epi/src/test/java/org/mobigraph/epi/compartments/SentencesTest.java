package org.mobigraph.epi.compartments;

import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mobigraph.epi.Runs;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.Sentences;
import org.mobigraph.model.Workers;

/** The findings of simulations and fits, on synthetic data. */
class SentencesTest {
    private static final SimulationOptions SOLVED = SimulationTest.EQUATIONS;
    private static final SimulationOptions DRAWN =
            SOLVED.withDeterministic(false).withRuns(Runs.of(1, 40));
    private static final LocalDate MONDAY = LocalDate.of(2020, 3, 2);
    private static final String REPORTED = Models.SIR + ",'reported':'R'";
    private static final CalibrationOptions USUAL = CalibrationOptions.DEFAULTS.withReporting(1);

    private static Simulation run(SimulationOptions options, String... model) {
        return SimulationTest.run(SimulationTest.THREE, options, model);
    }

    private static Simulation against(SimulationOptions options, String measure) {
        return run(options, Models.SIR, "'scenarios':[{'name':'free'},{'name':'act','measures':[{" + measure + "}]}]");
    }

    @TestFactory
    Stream<DynamicTest> ofASimulation() {
        return new Sentences()
                .on("solved", run(SOLVED, Models.SIR))
                .on("drawn", run(DRAWN, Models.SIR))
                .on("seeds", run(DRAWN.withInfected(1), Models.SIR))
                .on("weak", run(DRAWN.withR0(0.5), Models.SIR))
                .on(
                        "single",
                        run(
                                DRAWN.withRuns(Runs.of(1, 1))
                                        .withDays(20)
                                        .withDt(0.3)
                                        .withOrigin(null),
                                Models.SIR,
                                "'measures':{'name':'late','from':90,'transmission':0.5}"))
                .on(
                        "ranges",
                        run(
                                DRAWN.withRuns(Runs.of(1, 5)),
                                Models.SIR.replace("'days':5", "'days':{'range':[4,6]}"),
                                "'caveat':'Mind the gap.'"))
                .on("half", run(SOLVED, Models.SIR.replace("'infection':1", "'infection':0.5")))
                .on("full", run(SOLVED.withCapacities(Map.of("H", 100.0)), Models.SEIRV))
                .on("roomy", run(SOLVED.withCapacities(Map.of("H", 1e5)), Models.SEIRV))
                .check("""
                        solved    weak      there are 279,000 infections among 350,000 people in 365 days
                        drawn     solved    279,000 (278,000 to 280,000) infections
                        drawn     ranges    That covers chance alone
                        ranges    drawn     That covers chance and the given ranges of days_I
                        ranges    drawn     around day…Mind the gap.
                        ranges    drawn     With fewer than 20 runs
                        seeds     drawn     % of the runs die out early; in the others there are 279,000
                        seeds     drawn     less those that die out
                        weak      seeds     the outbreak dies out in every run
                        single    drawn     by the end, and still rising
                        single    solved    This is a single run
                        single    drawn     the largest region; choose another
                        single    drawn     lie outside the 20 days that were run: 'late'
                        single    drawn     The step is 1/4 of a day
                        half      solved    R0 is set as if infection out of 'S' had the factor 1
                        full      roomy     of the capacity of 100, and is above it for
                        roomy     full      never passes it
                        """);
    }

    @TestFactory
    Stream<DynamicTest> ofAScenario() {
        return new Sentences()
                .on("mild", against(DRAWN, "'from':0,'transmission':0.9"))
                .on("worse", against(SOLVED, "'from':0,'transmission':1.2"))
                .on("idle", against(SOLVED, "'from':0,'transmission':1"))
                .on("slow", against(SOLVED.withDays(100), "'from':0,'transmission':0.7"))
                .on("held", against(SOLVED, "'from':20,'transmission':0.2"))
                .on("single", against(DRAWN.withRuns(Runs.of(1, 1)), "'from':0,'transmission':0.9"))
                .on("seeds", against(DRAWN.withInfected(2).withRuns(Runs.of(1, 100)), "'from':0,'transmission':0.7"))
                .on("ended", against(DRAWN, "'from':0,'transmission':0.2"))
                .on("trigger", against(SOLVED, "'name':'brake','transmission':0.3,'trigger':{'above':100,'below':30}"))
                .check("""
                        mild      worse     'act' averts 22,…infections, or 8.1 %.
                        worse     mild      'act' adds 28,600 infections
                        idle      mild      makes no difference
                        slow      mild      its epidemic is not over by the last day
                        held      mild      could grow again after the last day
                        single    mild      or 8.1 %, which may be chance
                        seeds     mild      of its runs die out, and not…of an epidemic that takes off, it averts
                        ended     mild      or 99.9 %; but
                        trigger   mild      days under the measure 'brake'
                        """);
    }

    private static Calibration fit(
            double[] weekly, DoubleBinaryOperator byWeek, CalibrationOptions options, String... model) {
        double[] cases = IntStream.range(0, weekly.length)
                .mapToDouble(week -> byWeek.applyAsDouble(week, weekly[week]))
                .toArray();
        return CalibrationTest.fit(CalibrationTest.FALLING, cases, options, model);
    }

    /** Both regions have their share of the people's cases, the second times a factor. */
    private static Calibration byRegion(double[] weekly, double factor) {
        SortedMap<LocalDate, double[]> days = new TreeMap<>();
        IntStream.range(0, weekly.length)
                .forEach(week -> days.put(MONDAY.plusWeeks(week), new double[] {
                    0.6 * weekly[week], 0.4 * factor * weekly[week] * (week % 2 == 0 ? 0.98 : 1.02)
                }));
        return Calibration.of(
                CalibrationTest.FALLING,
                new CaseCounts(days),
                Models.of(REPORTED),
                CalibrationTest.RUN.withOrigin(null).withSeeds(Map.of("a", 180.0, "b", 120.0)),
                USUAL,
                Workers.of(2));
    }

    @TestFactory
    Stream<DynamicTest> ofAFit() {
        double[] truth = CalibrationTest.truth(CalibrationTest.FALLING, REPORTED);
        DoubleBinaryOperator noisy = (week, cases) -> cases * (week % 2 == 0 ? 0.95 : 1.05);
        CalibrationOptions until = USUAL.withUntil(MONDAY.plusDays(55));
        return new Sentences()
                .on("good", fit(truth, noisy, USUAL, REPORTED))
                .on("alike", byRegion(truth, 1))
                .on("unlike", byRegion(truth, 2))
                .on("far", fit(truth, (week, cases) -> cases * (week % 2 == 0 ? 0.2 : 3), USUAL, REPORTED))
                .on("later", fit(truth, (week, cases) -> cases, until, REPORTED))
                .on("stuck", fit(truth, (week, cases) -> week < 8 ? cases : truth[7], until, REPORTED))
                .on("none", fit(truth, (week, cases) -> week < 8 ? cases : 0, until, REPORTED))
                .on(
                        "odd",
                        fit(
                                truth,
                                noisy,
                                USUAL.withUntil(MONDAY.plusDays(200)).withStarts(1),
                                Models.SIR.replace("'days':5", "'days':{'range':[4,6]}"),
                                "'scenarios':[{'name':'real','measures':[{'transmission':0.9,"
                                        + "'trigger':{'above':100,'below':30}}]},{'name':'other'}]"))
                .check("""
                        alike     far       R0 is 2 (1.99 to 2.01), the κ exponent is 0.9 (
                        unlike    alike     but regions stay above or below the model for weeks
                        unlike    alike     times the cases (…, or wider)
                        far       alike     far from the country's weekly cases…say little
                        far       alike     times the cases…but it is far from the real cases
                        far       alike     Try a model with other stays
                        alike     far       The estimates move with such choices
                        alike     odd       With no change in mobility, the model has 22 times the cases (22 to 22).
                        alike     good      do not rely on the model for single regions
                        later     stuck     It did better this once
                        stuck     later     That shows no skill at forecasting
                        none      later     The later weeks have no cases
                        odd       good      Only one search reached
                        odd       good      names no 'reported' state
                        odd       good      The first scenario, 'real', is taken as what happened.
                        odd       good      A triggered measure makes the likelihood jump
                        odd       good      Held at the median of their distributions: days_I.
                        odd       later     No whole week of cases follows ‹until›
                        """);
    }
}
