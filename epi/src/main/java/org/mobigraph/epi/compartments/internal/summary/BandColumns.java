package org.mobigraph.epi.compartments.internal.summary;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The columns that give a value with its range over the runs. */
final class BandColumns {
    private BandColumns() {}

    static <R> Consumer<TableForm<Study, R>> scenario(Function<R, Ensemble> ensemble) {
        return form -> form.text(
                        "scenario", "The scenario.", row -> ensemble.apply(row).scenario())
                .when(study -> study.ensembles().size() > 1, several -> several.brief("scenario"));
    }

    /** The mean of a value that each run has. */
    static <R> Consumer<TableForm<Study, R>> mean(
            String column, Unit unit, String about, BiFunction<Study, R, double[]> byRun) {
        return form -> form.number(column, unit, about + " The mean of the runs.", (study, row) -> Arrays.stream(
                                byRun.apply(study, row))
                        .average()
                        .orElse(Double.NaN))
                .brief(column)
                .with(ends(column, unit, (study, row) -> Band.of(byRun.apply(study, row))));
    }

    static <R> Consumer<TableForm<Study, R>> median(String column, Unit unit, String about, Function<R, Band> band) {
        return form -> form.number(column, unit, about + " The median of the runs.", row -> band.apply(row)
                        .median())
                .brief(column)
                .with(ends(column, unit, (study, row) -> band.apply(row)));
    }

    private static <R> Consumer<TableForm<Study, R>> ends(String column, Unit unit, BiFunction<Study, R, Band> band) {
        return form -> form.number(
                        column + "_low", unit, "Its 5 % quantile over the runs.", (study, row) -> band.apply(study, row)
                                .low())
                .number(column + "_high", unit, "Its 95 % quantile.", (study, row) -> band.apply(study, row)
                        .high());
    }
}
