package org.mobigraph.catalog.epidemics;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.Flows;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.fitting.CalibrationTables;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Calibration}. */
public final class CalibrateEntry implements Analysis {
    private static final CalibrationOptions USUAL = CalibrationOptions.DEFAULTS;
    private static final Option<LocalDate> UNTIL = Option.of(
                    "until", "DATE", LocalDate.class, "Fit the whole weeks up to this day, and score the later ones.")
            .without("the end of the flows");
    private static final Option<Double> REPORTING = Option.of(
                    "reporting", "P", Double.class, "The share of cases that are reported.")
            .within(Range.between(1e-4, 1))
            .orElse(USUAL.reporting());
    private static final Option<List<String>> FIX = Option.of(
                    "fix", "NAME=VALUE", String.class, "Hold a parameter, as in r0=2.5.")
            .in(Group.MORE)
            .several(Option.Arity.COMMAS);
    private static final Option<List<String>> FREE = Option.of(
                    "free",
                    "NAME",
                    String.class,
                    "Also fit a stay or a measure's strength, as in days_I or transmission_masks.")
            .in(Group.MORE)
            .several(Option.Arity.COMMAS);
    private static final Option<List<Integer>> SHIFT = Option.of(
                    "shift",
                    "DAYS",
                    Integer.class,
                    "What if mobility had changed so many days later, or earlier if negative?")
            .in(Group.MORE)
            .several(Option.Arity.COMMAS)
            .within(Range.between(-365, 365))
            .orElse(USUAL.shifts());
    private static final Option<Integer> STARTS = Option.of(
                    "starts", "N", Integer.class, "How many points the search starts from.")
            .within(Range.between(1, 1000))
            .orElse(USUAL.starts())
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                ModelRules.ALL,
                ModelRules.MODEL,
                ModelRules.START
                        .describedAs("The Monday from which the model runs and the cases are fitted.")
                        .without("the model's"),
                UNTIL,
                ModelRules.REFERENCE,
                ModelRules.ORIGIN.without("spread as the first week's cases"),
                REPORTING,
                FIX,
                FREE,
                SHIFT,
                STARTS);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(CalibrationTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "calibrate italy --model mine.json --start 2020-02-24 --reference 2020-W09 --self-flows exclude"
                        + " --out fit",
                "calibrate italy --model mine.json --start 2020-02-24 --until 2020-04-12 --free days_I");
    }

    @Override
    public Result run(Call call) {
        CompartmentModel model = ModelRules.model(call);
        Flows flows = Flows.of(call);
        SimulationOptions run = ModelRules.options(call, model, flows.series());
        call.ignoreIf(run.reference() == null, "counterfactuals need a ‹reference›", SHIFT);
        return Calibration.of(
                flows.series(),
                flows.storedCases(call),
                model,
                run,
                USUAL.withUntil(call.orNull(UNTIL))
                        .withReporting(call.get(REPORTING))
                        .withFixed(Common.numbersByName(call, FIX, Map.of()))
                        .withFree(call.get(FREE))
                        .withShifts(call.get(SHIFT))
                        .withStarts(call.get(STARTS)),
                call.workers());
    }
}
