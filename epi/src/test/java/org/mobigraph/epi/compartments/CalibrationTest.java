package org.mobigraph.epi.compartments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.internal.likelihood.Counts;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

class CalibrationTest {
    private static final LocalDate MONDAY = LocalDate.of(2020, 3, 2);
    private static final String MODEL = Models.SIR + ",'reported':'R'";
    static final FlowSeries FALLING = weeks(week -> week < 4 ? 1 : 0.4);
    static final SimulationOptions RUN = SimulationOptions.DEFAULTS
            .withStart(MONDAY)
            .withReference(WeekId.of(MONDAY))
            .withOrigin("a")
            .withDays(84)
            .withDeterministic(true);
    private static final CalibrationOptions USUAL = CalibrationOptions.DEFAULTS.withReporting(1);

    private static FlowSeries weeks(IntToDoubleFunction mobility) {
        return Networks.series(
                Networks.regions("a 0 9000000; b 1 6000000"),
                IntStream.range(0, 12)
                        .boxed()
                        .flatMap(week -> Map.of("a a", 900, "a b", 100, "b b", 500).entrySet().stream()
                                .map(link -> link.getKey() + " " + link.getValue() * mobility.applyAsDouble(week) + " "
                                        + MONDAY.plusWeeks(week)))
                        .collect(Collectors.joining(";")));
    }

    private static double[] weekly(Simulation run) {
        double[] entered = run.table("curves").numbers("entered");
        return IntStream.range(0, 12)
                .mapToDouble(week -> IntStream.rangeClosed(7 * week + 1, 7 * week + 7)
                        .mapToDouble(day -> entered[3 * day + 2])
                        .sum())
                .toArray();
    }

    static double[] truth(FlowSeries series, String... model) {
        return weekly(Simulation.of(
                series, Models.of(model), RUN.withR0(2.0).withKappaExponent(0.9).withInfected(300), Workers.of(1)));
    }

    static Calibration fit(FlowSeries series, double[] weekly, CalibrationOptions options, String... model) {
        SortedMap<LocalDate, double[]> days = new TreeMap<>();
        IntStream.range(0, weekly.length)
                .forEach(week -> days.put(MONDAY.plusWeeks(week), new double[] {weekly[week], 0}));
        return Calibration.of(series, new CaseCounts(days), Models.of(model), RUN, options, Workers.of(2));
    }

    @Test
    void knownValuesComeBackAndTheWrittenModelRunsAsFitted() {
        Calibration fit = fit(FALLING, truth(FALLING, MODEL), USUAL, MODEL);
        assertThat(fit.documents().get(Calibration.MODEL_FILE)).contains("\"caveat\"", "may be too narrow");
        assertThat(fit.table("calibrate").numbers("estimate"))
                .usingComparatorWithPrecision(0.002)
                .startsWith(2, 0.9);
        CompartmentModel written = Models.of(
                        fit.documents().get(Calibration.MODEL_FILE).strip().replaceAll("^\\{|}$", ""))
                .withoutDraws();
        assertThat(weekly(Simulation.of(FALLING, written, written.options().withDeterministic(true), Workers.of(1))))
                .containsExactly(fit.table("weeks").numbers("expected"), within(0.05));
    }

    @Test
    void theWrittenModelGivesEachRunAJointDrawOfTheFit() {
        Well19937c random = new Well19937c(3);
        double[] noisy = Arrays.stream(truth(FALLING, MODEL))
                .map(mean -> Counts.draw(random, mean, 50))
                .toArray();
        Calibration fit = fit(FALLING, noisy, USUAL, MODEL);
        CompartmentModel written =
                Models.of(fit.documents().get(Calibration.MODEL_FILE).strip().replaceAll("^\\{|}$", ""));
        SimulationOptions solved = written.options().withDeterministic(true).withRuns(Runs.of(1, 200));
        Simulation run = Simulation.of(FALLING, written, solved, Workers.of(2));
        assertThat(run.findings() + " " + run.warnings())
                .contains("the uncertainty of the fit (", "R0 is drawn in each run")
                .doesNotContain("draws are not used");
        assertThat(Simulation.of(FALLING, written, solved.withR0(3.0).withRuns(Runs.of(1, 2)), Workers.of(2))
                        .warnings())
                .anyMatch(warning -> warning.contains("draws are not used for r0"));
        Table runs = run.table("runs");
        Function<String, double[]> drawn = name -> IntStream.range(0, runs.rowCount())
                .mapToDouble(row -> Double.parseDouble(
                        runs.cell(row, "parameters").toString().replaceAll(".*" + name + "=([\\d.]+).*", "$1")))
                .toArray();
        double low = fit.table("calibrate").numbers("low")[0];
        double high = fit.table("calibrate").numbers("high")[0];
        assertThat(Arrays.stream(drawn.apply("r0"))
                        .filter(r0 -> r0 >= low && r0 <= high)
                        .count())
                .isBetween(170L, 199L);
        assertThat(new PearsonsCorrelation().correlation(drawn.apply("r0"), drawn.apply("infected")))
                .isLessThan(-0.5);
    }

    @Test
    void aCounterfactualIsTheModelOnThoseFlows() {
        double real = Vectors.sum(truth(FALLING, MODEL));
        double[] ratios = fit(FALLING, truth(FALLING, MODEL), USUAL.withShifts(List.of(-7)), MODEL)
                .table("counterfactuals")
                .numbers("ratio");
        assertThat(ratios[0])
                .isCloseTo(Vectors.sum(truth(weeks(week -> week < 3 ? 1 : 0.4), MODEL)) / real, withinPercentage(0.1));
        assertThat(ratios[1]).isCloseTo(Vectors.sum(truth(weeks(week -> 1), MODEL)) / real, withinPercentage(0.1));
        assertThat(ratios[2]).isCloseTo(1, within(1e-6));
    }

    @Test
    void casesThatIgnoreALockdownDoNotCreditIt() {
        String doubt = "do not show that transmission followed mobility";
        assertThat(fit(FALLING, truth(weeks(week -> 1), MODEL), USUAL, MODEL).findings())
                .anyMatch(finding -> finding.contains(doubt))
                .filteredOn(finding -> finding.startsWith("With "))
                .isNotEmpty()
                .allMatch(finding -> finding.endsWith("may be no difference."));
        assertThat(fit(FALLING, truth(FALLING, MODEL), USUAL, MODEL).findings())
                .noneMatch(finding -> finding.contains(doubt));
    }

    @Test
    void whereMobilityNeverChangedItsEffectIsUndetermined() {
        Calibration fit = fit(weeks(week -> 1), truth(weeks(week -> 1), MODEL), USUAL, MODEL);
        assertThat(fit.table("calibrate").cell(1, "status")).isEqualTo("undetermined");
        assertThat(fit.findings())
                .anyMatch(finding -> finding.contains("cannot tell the κ exponent"))
                .filteredOn(finding -> finding.startsWith("With "))
                .isNotEmpty()
                .allMatch(finding -> finding.endsWith("may be no difference."));
    }

    @Test
    void aMeasureCanBeFreedAndAnotherParameterFixed() {
        String masks = "'measures':{'name':'masks','from':56,'transmission':%s}";
        Table table = fit(
                        FALLING,
                        truth(FALLING, MODEL, masks.formatted(0.6)),
                        USUAL.withFree(List.of("transmission_masks")).withFixed(Map.of("r0", 2.0)),
                        MODEL,
                        masks.formatted(1))
                .table("calibrate");
        assertThat(table.cell(0, "status")).isEqualTo("fixed");
        assertThat(table.numbers("estimate")[3]).isCloseTo(0.6, within(0.002));
    }

    @Test
    void laterWeeksAreScoredAndDoNotEnterTheFit() {
        double[] cases = truth(FALLING, MODEL);
        Arrays.fill(cases, 8, 12, 5 * cases[7]);
        Calibration fit = fit(FALLING, cases, USUAL.withUntil(MONDAY.plusDays(55)), MODEL);
        assertThat(fit.table("calibrate").numbers("estimate")[0]).isCloseTo(2, within(0.002));
        assertThat(fit.table("fit").numbers("last_week_error")[0]).isCloseTo(0.2, within(1e-12));
        assertThat(fit.findings()).anyMatch(finding -> finding.contains("no skill at forecasting"));
    }

    @Test
    void whatCannotBeFittedIsNamed() {
        double[] cases = truth(FALLING, MODEL);
        assertThatThrownBy(() -> fit(FALLING, new double[9], USUAL, MODEL))
                .hasMessageContaining("are 0 in every whole week");
        assertThatThrownBy(() -> fit(FALLING, Arrays.copyOf(cases, 4), USUAL, MODEL))
                .hasMessageContaining("4 whole weeks of cases cannot tell 4 parameters");
        assertThatThrownBy(() -> fit(FALLING, cases, USUAL.withFree(List.of("day_I")), MODEL))
                .hasMessageContaining("Did you mean 'days_I'?");
        assertThatThrownBy(() -> fit(FALLING, cases, USUAL.withFixed(Map.of("days_I", -1.0)), MODEL))
                .hasMessageContaining("transitions[1].days");
        assertThatThrownBy(() -> fit(FALLING, cases, USUAL.withUntil(MONDAY.minusDays(90)), MODEL))
                .hasMessageContaining("no cases in the whole weeks");
    }
}
