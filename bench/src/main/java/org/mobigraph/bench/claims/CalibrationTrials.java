package org.mobigraph.bench.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.bench.worlds.CaseSource;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.Land;
import org.mobigraph.bench.worlds.Lockdown;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.model.Table;

/**
 * Eleven weeks of a lockdown in six towns, with R0 from 2.2 to 3.2 and a κ exponent from 0.6 to 1.1. The fitted file
 * then runs five weeks further, with and without a measure. In a second epidemic, transmission does not follow travel.
 */
final class CalibrationTrials implements Trials {
    private static final int LATER_WEEKS = Lockdown.WEEKS + 5;
    private static final String DOUBT = "may be too narrow";
    private static final double BRAKE = 0.7;
    private static final String SCENARIOS = """
            {"scenarios": [{"name": "nothing"}, {"name": "brake", "measures": [{"from": %s, "transmission": %s}]}]}
            """.formatted(7 * Lockdown.WEEKS, BRAKE);

    @Override
    public List<Outcome> run(World world, Dice dice) {
        Land land = new Land(6, dice);
        Lockdown truth = new Lockdown(land, dice.between(2.2, 3.2), dice.between(0.6, 1.1), world, dice);
        Calibration fit = fit(land, truth, world, dice);
        Table parameters = fit.table("calibrate");
        List<Outcome> outcomes = new ArrayList<>();
        double[] values = {truth.r0(), truth.exponent(), truth.infected()};
        for (int row = 0; row < values.length; row++) {
            // An end that the cases do not set is open.
            outcomes.add(Outcome.interval(
                    "`calibrate`: `" + parameters.cell(row, "parameter") + "`",
                    orElse(parameters.numbers("low")[row], 0),
                    values[row],
                    orElse(parameters.numbers("high")[row], Double.POSITIVE_INFINITY)));
        }
        outcomes.addAll(counterfactuals(fit.table("counterfactuals"), truth));
        boolean doubted = Outcome.says(fit, DOUBT);
        outcomes.replaceAll(outcome -> outcome.doubtedIf(doubted));
        outcomes.addAll(bands(fit, truth, dice));
        outcomes.add(Outcome.verdict(
                "`calibrate`: regions differ from the model",
                world.has(World.UNLIKE_REGIONS) || world.has(World.FLOOR),
                doubted));
        String followed = "`calibrate`: transmission followed mobility";
        outcomes.add(Outcome.verdict(followed, true, credits(fit)));
        outcomes.add(Outcome.verdict(
                followed,
                false,
                credits(fit(land, new Lockdown(land, dice.between(1.3, 1.7), 0, world, dice), world, dice))));
        return outcomes;
    }

    private static boolean credits(Calibration fit) {
        return Outcome.says(fit, "With no change in mobility", "may be no difference", "far from")
                && !Outcome.says(fit, "do not show that transmission followed mobility");
    }

    private static double orElse(double value, double other) {
        return Double.isNaN(value) ? other : value;
    }

    private static Calibration fit(Land land, Lockdown truth, World world, Dice dice) {
        CalibrationOptions options = CalibrationOptions.DEFAULTS.withShifts(List.of(-7, 7));
        double[][] due = Arrays.stream(
                        truth.course(Lockdown.WEEKS, week -> week, week -> 1).reportable())
                .map(week -> Arrays.stream(week)
                        .map(cases -> options.reporting() * cases)
                        .toArray())
                .toArray(double[][]::new);
        CompartmentModel model = Models.of(Lockdown.MODEL, "{}");
        return Calibration.of(
                truth.flows(),
                CaseSource.reported(due, land, world, dice),
                model,
                model.options()
                        .withStart(Land.FIRST_MONDAY)
                        .withReference(Land.week(0))
                        .withOrigin(land.regions().get(0).id()),
                options,
                ONE_THREAD);
    }

    private static List<Outcome> counterfactuals(Table table, Lockdown truth) {
        List<IntUnaryOperator> travel = List.of(week -> week + 1, week -> week - 1, week -> 0);
        double cases = truth.course(Lockdown.WEEKS, week -> week, week -> 1).cases();
        return IntStream.range(0, travel.size())
                .mapToObj(row -> Outcome.interval(
                        "`calibrate`: counterfactual `" + table.cell(row, "counterfactual") + "`",
                        table.numbers("ratio_low")[row],
                        truth.course(Lockdown.WEEKS, travel.get(row), week -> 1).cases() / cases,
                        table.numbers("ratio_high")[row]))
                .toList();
    }

    private static List<Outcome> bands(Calibration fit, Lockdown truth, Dice dice) {
        CompartmentModel model =
                Models.of(Objects.requireNonNull(fit.documents().get(Calibration.MODEL_FILE)), SCENARIOS);
        Simulation run = Simulation.of(
                truth.flows(),
                model,
                model.options().withDays(7 * LATER_WEEKS).withRuns(Runs.of(dice.seed(), 100)),
                ONE_THREAD);
        Table table = run.table("simulate");
        Lockdown.Course free = truth.course(LATER_WEEKS, week -> week, week -> 1);
        Lockdown.Course braked = truth.course(LATER_WEEKS, week -> week, week -> week < Lockdown.WEEKS ? 1 : BRAKE);
        return Stream.of(
                        band(table, 0, "infections", free.infections()),
                        band(table, 0, "peak_infectious", free.peak()),
                        band(table, 1, "averted", free.infections() - braked.infections()))
                .map(outcome -> outcome.doubtedIf(Outcome.says(run, DOUBT)))
                .toList();
    }

    private static Outcome band(Table table, int row, String column, double truth) {
        return new Outcome(
                "`simulate` on a fit: `" + column + "`",
                Outcome.Kind.BAND,
                table.numbers(column + "_low")[row] <= truth && truth <= table.numbers(column + "_high")[row]);
    }
}
