package org.mobigraph.epi.spread.internal;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;
import org.mobigraph.model.internal.text.Words;

/** The tables of {@link Spread}. */
public final class SpreadTables {
    private static final List<String> TERMS = List.of("local", "imported", "background");
    private static final List<String> MEANINGS = List.of(
            "that follow the region's own cases of the week before.",
            "that follow those of other regions, through the network.",
            "that fall by population alone.");

    public static final List<TableForm<SpreadStudy, ?>> FORMS = List.of(networks(), regions(), routes());

    private SpreadTables() {}

    private static TableForm<SpreadStudy, SpreadFit> networks() {
        TableForm<SpreadStudy, SpreadFit> form = TableForm.of(
                        "spread", "The fit with each network.", (SpreadStudy study) -> study.fits)
                .text("network", "none, flows, flows-power or gravity.", SpreadFit::network)
                .number("log_likelihood", Unit.NONE, "Of the cases, at the best parameters.", fit -> fit.optimum()
                        .logLikelihood());
        IntStream.range(0, TERMS.size())
                .forEach(term -> form.number(
                        TERMS.get(term),
                        Unit.SHARE,
                        "The expected cases " + MEANINGS.get(term),
                        fit -> fit.share(term)));
        form.number(
                        "dispersion_k",
                        Unit.NONE,
                        "The variance is μ + μ²/k. Empty for infinity, where it is Poisson's.",
                        fit -> fit.dispersion(0))
                .number(
                        "power",
                        Unit.NONE,
                        "The fitted power of the flows, or of the inverse distance.",
                        fit -> fit.power(0))
                .number("aic", Unit.NONE, "Akaike's criterion; lower is better.", SpreadFit::aic)
                .number(
                        "delta_aic",
                        Unit.NONE,
                        "That less the lowest.",
                        (study, fit) -> fit.aic()
                                - study.fits.stream()
                                        .mapToDouble(SpreadFit::aic)
                                        .min()
                                        .orElseThrow());
        IntStream.range(0, TERMS.size())
                .forEach(term -> interval(form, TERMS.get(term), Unit.SHARE, (fit, side) -> fit.share(term, side)));
        interval(form, "dispersion_k", Unit.NONE, SpreadFit::dispersion);
        interval(form, "power", Unit.NONE, SpreadFit::power);
        return form.flag("converged", "Whether the search settled.", (study, fit) -> fit.optimum()
                        .converged())
                .flag(
                        "supported",
                        "Whether it is better than 'none': clearly, and steadily over both weeks and regions.",
                        (study, fit) -> study.supported.contains(fit.network()))
                .brief(
                        "network",
                        "log_likelihood",
                        "local",
                        "imported",
                        "background",
                        "dispersion_k",
                        "power",
                        "delta_aic",
                        "supported")
                .whatIf(study -> study.options.network().whatIfText());
    }

    private static void interval(
            TableForm<SpreadStudy, SpreadFit> form,
            String column,
            Unit unit,
            ToDoubleBiFunction<SpreadFit, Integer> end) {
        form.number(column + "_low", unit, "The lower end of its 95 % interval.", fit -> end.applyAsDouble(fit, -1))
                .number(column + "_high", unit, "The upper end.", fit -> end.applyAsDouble(fit, 1));
    }

    private static TableForm<SpreadStudy, Integer> regions() {
        TableForm<SpreadStudy, Integer> form = TableForm.of(
                        "regions",
                        "Each region and known week, in the fit with the lowest AIC; among the supported"
                                + " ones, if there are any.",
                        (SpreadStudy study) ->
                                study.steps.known().stream().boxed().toList())
                .region("region", "The region.", (study, cell) -> study.regions()
                        .get(cell / study.steps.count()))
                .text("week", "The week.", (study, cell) -> study.steps.weeks().get(cell % study.steps.count()))
                .text("network", "That fit's network.", (study, cell) -> study.best.network())
                .number("cases", Unit.PERSONS, "The reported cases.", (study, cell) -> study.steps
                        .cases()[cell])
                .number("expected", Unit.PERSONS, "The model's.", (study, cell) -> study.best.optimum()
                        .means()[cell]);
        IntStream.range(0, TERMS.size())
                .forEach(term -> form.number(
                        TERMS.get(term),
                        Unit.SHARE,
                        "Those " + MEANINGS.get(term),
                        (study, cell) -> study.best.parts()[term][cell]
                                / study.best.optimum().means()[cell]));
        IntStream.range(0, LikelySources.EACH).forEach(rank -> form.region(
                        "source_" + (rank + 1),
                        rank == 0
                                ? "The likeliest source of the imported ones, if the network is supported."
                                : "The next.",
                        (study, cell) -> study.sources().share(cell, rank) > 0
                                ? study.regions().get(study.sources().region(cell, rank))
                                : null)
                .number(
                        "source_" + (rank + 1) + "_share",
                        Unit.SHARE,
                        "Its part of all expected cases.",
                        (study, cell) -> study.sources().share(cell, rank)));
        return form.brief(
                "region_name", "week", "cases", "expected", "local", "imported", "background", "source_1_name");
    }

    private static TableForm<SpreadStudy, LikelySources.Route> routes() {
        return TableForm.of(
                        "routes",
                        "The " + Words.count(LikelySources.MOST_ROUTES, "route")
                                + " that carry the most cases in that fit, over all weeks. Empty unless it is"
                                + " supported.",
                        (SpreadStudy study) -> study.sources().routes())
                .region("origin", "The source.", (study, route) -> study.regions()
                        .get(route.origin()))
                .region("destination", "Where the cases were reported.", (study, route) -> study.regions()
                        .get(route.destination()))
                .number(
                        "cases",
                        Unit.PERSONS,
                        "The reported cases that the model puts down to it.",
                        LikelySources.Route::cases)
                .brief("origin_name", "destination_name", "cases");
    }
}
