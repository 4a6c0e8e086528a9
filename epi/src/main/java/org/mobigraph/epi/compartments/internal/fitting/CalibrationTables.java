package org.mobigraph.epi.compartments.internal.fitting;

import java.util.List;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.internal.likelihood.NegativeBinomial;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The tables of {@link Calibration}. */
public final class CalibrationTables {
    public static final List<TableForm<CalibrationStudy, ?>> FORMS =
            List.of(parameters(), fit(), weeks(), regions(), sensitivity(), counterfactuals(), counterfactualWeeks());

    private record Cell<T>(T owner, int at) {}

    private CalibrationTables() {}

    private static TableForm<CalibrationStudy, Integer> parameters() {
        return TableForm.of(
                        "calibrate",
                        "Each parameter.",
                        (CalibrationStudy study) -> RowLists.indices(study.problem.parameters.size()))
                .text(
                        "parameter",
                        "r0, kappa_exponent, infected, any that was freed or fixed, reporting, and dispersion_k.",
                        (study, at) -> study.problem.parameters.get(at).name())
                .number(
                        "estimate",
                        Unit.NONE,
                        "The likeliest value. For dispersion_k, empty stands for infinity.",
                        CalibrationStudy::estimate)
                .number(
                        "low",
                        Unit.NONE,
                        "The lower end of its 95 % profile interval; empty if the cases set none.",
                        (study, at) -> study.end(at, false))
                .number("high", Unit.NONE, "The upper end.", (study, at) -> study.end(at, true))
                .text(
                        "status",
                        "fitted, fixed, or undetermined if the cases cannot tell it.",
                        (study, at) -> !study.problem.parameters.get(at).free()
                                ? "fixed"
                                : study.isTold(at) ? "fitted" : "undetermined")
                .brief("parameter", "estimate", "low", "high", "status")
                .whatIf(study -> study.problem.setup.options().network().whatIfText());
    }

    private static TableForm<CalibrationStudy, CalibrationStudy> fit() {
        return TableForm.of("fit", "How well the model does.", (CalibrationStudy study) -> List.of(study))
                .count("weeks", "The fitted weeks.", study -> study.weeks.count(study.weeks.fitted()))
                .number("log_likelihood", Unit.NONE, "Of their totals.", study -> study.estimates
                        .best()
                        .logLikelihood())
                .number(
                        "aic",
                        Unit.NONE,
                        "Akaike's criterion, to compare models on the same weeks.",
                        study -> 2.0
                                        * study.problem.parameters.stream()
                                                .filter(Parameter::free)
                                                .count()
                                - 2 * study.estimates.best().logLikelihood())
                .number(
                        "mean_error",
                        Unit.RATIO,
                        "The mean of |expected − cases| / cases.",
                        study -> study.error(study.weeks.fitted(), study::expected))
                .number(
                        "common_part",
                        Unit.SHARE,
                        "That of the regions' reported and expected totals.",
                        study -> study.commonPart(study::expectedIn))
                .number(
                        "common_part_by_population",
                        Unit.SHARE,
                        "The same for sharing the cases by population.",
                        study -> study.commonPart(study::byPopulation))
                .count(
                        "starts_agreeing",
                        "The searches that reached the best likelihood.",
                        study -> study.estimates.agreeing())
                .when(study -> !study.weeks.scored().isEmpty(), form -> form.count(
                                "later_weeks",
                                "The weeks after 'until' that are scored.",
                                study -> study.weeks.count(study.weeks.scored()))
                        .number(
                                "later_error",
                                Unit.RATIO,
                                "The model's mean error in them.",
                                study -> study.error(study.weeks.scored(), study::expected))
                        .number(
                                "last_week_error",
                                Unit.RATIO,
                                "That of taking each to be as the week before.",
                                study -> study.error(study.weeks.scored(), study::lastWeek))
                        .number(
                                "last_fitted_week_error",
                                Unit.RATIO,
                                "That of taking all to be as the last fitted week.",
                                study -> study.error(
                                        study.weeks.scored(), week -> study.asBefore(week, study.weeks.end()))));
    }

    private static TableForm<CalibrationStudy, Integer> weeks() {
        return TableForm.of(
                        "weeks",
                        "The whole country by week.",
                        (CalibrationStudy study) ->
                                List.copyOf(study.weeks.cases().keySet()))
                .text("week", "The week.", (study, week) -> study.weeks.name(week))
                .flag("fitted", "Whether the fit saw it.", (study, week) -> week < study.weeks.end())
                .number(
                        "cases",
                        Unit.PERSONS,
                        "The reported cases, of the regions that are known.",
                        (study, week) -> study.weeks.total(week))
                .number("expected", Unit.PERSONS, "The model's.", CalibrationStudy::expected)
                .number(
                        "expected_low",
                        Unit.PERSONS,
                        "The 2.5 % quantile of the noise around that, at the best values.",
                        (study, week) -> NegativeBinomial.quantile(
                                study.expected(week), study.estimates.best().sigma(), 0.025))
                .number(
                        "expected_high",
                        Unit.PERSONS,
                        "The 97.5 % quantile.",
                        (study, week) -> NegativeBinomial.quantile(
                                study.expected(week), study.estimates.best().sigma(), 0.975))
                .number("last_week", Unit.PERSONS, "The cases of the week before.", CalibrationStudy::lastWeek)
                .count(
                        "weeks",
                        "The weeks in this row, from that one on: more than 1 if they are known only together.",
                        (study, week) -> study.weeks.period(week).weeks());
    }

    private static TableForm<CalibrationStudy, Integer> regions() {
        return TableForm.of(
                        "regions",
                        "Each region over the fitted weeks. These were not fitted.",
                        (CalibrationStudy study) ->
                                RowLists.indices(study.regions().size()))
                .region("region", "The region.", (study, region) -> study.regions()
                        .get(region))
                .number("cases", Unit.PERSONS, "The reported cases.", (study, region) -> study.weeks.inRegion(region))
                .number("expected", Unit.PERSONS, "The model's.", CalibrationStudy::expectedIn)
                .number(
                        "by_population",
                        Unit.PERSONS,
                        "Its share of all cases by population.",
                        CalibrationStudy::byPopulation);
    }

    private static TableForm<CalibrationStudy, Cell<CalibrationStudy.Variant>> sensitivity() {
        return TableForm.of(
                        "sensitivity",
                        "The fit again under other choices.",
                        (CalibrationStudy study) ->
                                RowLists.grouped(study.variants, variant -> study.problem.parameters.size(), Cell::new))
                .text("variant", "The choice.", cell -> cell.owner.name())
                .text(
                        "parameter",
                        "The parameter.",
                        (study, cell) -> study.problem.parameters.get(cell.at).name())
                .number("estimate", Unit.NONE, "Its likeliest value then.", (study, cell) -> study.problem
                        .parameters
                        .get(cell.at)
                        .outward(cell.owner.optimum().values()[cell.at]))
                .number("log_likelihood", Unit.NONE, "That fit's, on its own weeks.", cell -> cell.owner
                        .optimum()
                        .logLikelihood());
    }

    private static TableForm<CalibrationStudy, Counterfactual> counterfactuals() {
        return TableForm.of(
                        "counterfactuals",
                        "The fitted weeks with other mobility, which gets the credit for the whole change in"
                                + " transmission. Needs a reference.",
                        (CalibrationStudy study) -> study.counterfactuals)
                .text("counterfactual", "Its name.", Counterfactual::name)
                .number(
                        "cases",
                        Unit.PERSONS,
                        "The model's reported cases.",
                        (study, world) -> world.ratio()
                                * Vectors.sum(study.estimates.best().means()))
                .number("ratio", Unit.RATIO, "Those over the model's with the real mobility.", Counterfactual::ratio)
                .number("ratio_low", Unit.RATIO, "The lower end of its 95 % profile interval.", Counterfactual::low)
                .number("ratio_high", Unit.RATIO, "The upper end.", Counterfactual::high)
                .text("assumption", "What it takes for granted.", Counterfactual::assumption)
                .brief("counterfactual", "cases", "ratio", "ratio_low", "ratio_high")
                .onlyIf(study -> !study.counterfactuals.isEmpty());
    }

    private static TableForm<CalibrationStudy, Cell<Counterfactual>> counterfactualWeeks() {
        return TableForm.of(
                        "counterfactual-weeks",
                        "The same by week.",
                        (CalibrationStudy study) ->
                                RowLists.grouped(study.counterfactuals, world -> world.weekly().length, Cell::new))
                .text("counterfactual", "Its name.", cell -> cell.owner.name())
                .text("week", "The week.", (study, cell) -> study.weeks.name(cell.at))
                .number("cases", Unit.PERSONS, "The model's reported cases.", cell -> cell.owner
                        .weekly()[cell.at])
                .onlyIf(study -> !study.counterfactuals.isEmpty());
    }
}
