package org.mobigraph.analytics.internal.structure;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The columns of a structural ratio. */
public final class RatioColumns {
    private RatioColumns() {}

    public static <S, R> void add(
            TableForm<S, R> form, Function<R, StructuralRatio> ratio, ToDoubleFunction<R> censoringOnly) {
        form.number(
                        "structural_ratio",
                        Unit.RATIO,
                        "The week over its rescaled network; 1 means that volume explains it.",
                        row -> ratio.apply(row).value())
                .number(
                        "ratio_low",
                        Unit.RATIO,
                        "The lower end of its 95 % interval, for the counts as published. It takes 3 shared weekdays.",
                        row -> ratio.apply(row).low())
                .number("ratio_high", Unit.RATIO, "The upper end.", row -> ratio.apply(row)
                        .high())
                .number(
                        "censoring_only_ratio",
                        Unit.RATIO,
                        "The ratio that a floor on the source's daily counts gives by itself.",
                        censoringOnly);
    }
}
