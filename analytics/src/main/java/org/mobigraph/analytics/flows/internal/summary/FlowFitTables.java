package org.mobigraph.analytics.flows.internal.summary;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The tables of {@link FlowFits}. */
public final class FlowFitTables {
    public static final List<TableForm<FlowStudy, ?>> FORMS = List.of(
            fits(),
            pairs(
                    "links",
                    "The 25 links furthest above the leading model, and the 25 furthest below, in each week.",
                    flows -> Stream.concat(flows.above().stream(), flows.below().stream())
                            .toList()),
            pairs(
                    "expected",
                    "The leading model's flows. Beyond a million rows, only the first week's, and then only pairs"
                            + " with trips or with 0.5 expected.",
                    ExpectedFlows::listed));

    private FlowFitTables() {}

    private static TableForm<FlowStudy, WeekFit> fits() {
        TableForm<FlowStudy, WeekFit> form = TableForm.of(
                        "fit-flows", "Each model under each constraint.", (FlowStudy study) -> study.fits)
                .with(table -> name(table, fit -> fit));
        List<String> names = List.of("origin_exponent", "destination_exponent", "decay");
        List<String> meanings = List.of(
                "The power of the origin's population, where it is free.",
                "The power of the destination's.",
                "The power of distance, or the rate per km.");
        IntStream.range(0, names.size())
                .forEach(at -> form.number(names.get(at), Unit.NONE, meanings.get(at), fit -> fit.solution()
                        .estimate(at)));
        form.number(
                "common_part", Unit.SHARE, "The trips that the model puts on the right pair.", fit -> fit.agreement()
                        .commonPart());
        IntStream.range(0, names.size())
                .forEach(at -> form.number(
                        names.get(at) + "_error",
                        Unit.NONE,
                        "The standard error of " + names.get(at)
                                + ", for scatter, unlike regions and a source's floor.",
                        fit -> fit.error(at)));
        return form.number("deviance", Unit.NONE, "Poisson's deviance; lower is better.", fit -> fit.agreement()
                        .deviance())
                .flag("converged", "Whether the fit reached an optimum.", (study, fit) -> fit.solution()
                        .converged())
                .whatIf(study -> study.rules().whatIfText())
                .when(study -> study.weeks.size() > 1, several -> several.brief("week"))
                .brief(
                        "model",
                        "constraint",
                        "origin_exponent",
                        "destination_exponent",
                        "decay",
                        "decay_error",
                        "common_part");
    }

    private static <R> void name(TableForm<FlowStudy, R> form, Function<R, WeekFit> fit) {
        form.text("week", "The week.", row -> fit.apply(row).week())
                .text("model", "The model.", row -> fit.apply(row).model())
                .text("constraint", "The sums that it matches.", row -> fit.apply(row)
                        .constraint());
    }

    private static TableForm<FlowStudy, ExpectedFlows.Pair> pairs(
            String name, String meaning, Function<ExpectedFlows, List<ExpectedFlows.Pair>> rows) {
        return TableForm.of(
                        name,
                        meaning,
                        (FlowStudy study) -> RowLists.grouped(
                                study.expected.stream().map(rows).toList(), List::size, List::get))
                .with(table -> name(table, ExpectedFlows.Pair::fit))
                .region("origin", "The origin.", (study, pair) -> study.geography.region(pair.from()))
                .region("destination", "The destination.", (study, pair) -> study.geography.region(pair.to()))
                .number("km", Unit.KM, "Their distance.", (study, pair) -> study.geography.km(pair.from(), pair.to()))
                .number("trips", Unit.TRIPS_A_DAY, "The observed flow.", ExpectedFlows.Pair::trips)
                .number("expected", Unit.TRIPS_A_DAY, "The model's.", ExpectedFlows.Pair::expected)
                .number(
                        "residual",
                        Unit.NONE,
                        "The root of the pair's deviance, negative below the model.",
                        ExpectedFlows.Pair::residual)
                .whatIf(study -> study.rules().whatIfText())
                .brief("week", "origin_name", "destination_name", "km", "trips", "expected", "residual");
    }
}
