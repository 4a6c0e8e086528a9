package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mobigraph.analytics.trips.TripLaw;
import org.mobigraph.analytics.trips.TripRange;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.TripFile;
import org.mobigraph.model.Prerequisites;
import org.mobigraph.model.TripLengths;

class ExpectedTravelTest {
    private final Cli cli = Stores.real();

    @Test
    void fitsAreAtLeastAsGoodAsExpected() {
        assertThat(Stores.expected("trip-fits.csv")).hasSize(9).allSatisfy(row -> {
            Cli.Run run = cli.run(
                    "fit-trips % --min-km % --max-km % --diameter-km % --model % --format csv",
                    Prerequisites.shared("data/trips/" + row.getField("dataset") + ".csv"),
                    row.getField("min_km"),
                    row.getField("max_km"),
                    row.getField("diameter_km"),
                    row.getField("model"));
            // The expected scores have four decimals. Only the amplified law has other minima, which may be lower.
            double expected = Double.parseDouble(row.getField("smape"));
            assertThat(run.number("smape"))
                    .as(row.toString())
                    .isBetween(row.getField("model").equals("amplified") ? 0 : expected - 0.00005, expected + 0.00005);
        });
    }

    @Test
    void theExpectedParametersGetTheExpectedScore() {
        assertThat(Stores.expected("trip-fits.csv"))
                .filteredOn(row -> row.getField("model").equals("amplified"))
                .hasSize(3)
                .allSatisfy(row -> {
                    ToDoubleFunction<String> number = column -> Double.parseDouble(row.getField(column));
                    TripRange range = new TripRange(
                            number.applyAsDouble("min_km"),
                            number.applyAsDouble("max_km"),
                            number.applyAsDouble("diameter_km"));
                    TripLengths trips = TripFile.read(
                                    Prerequisites.shared("data/trips/" + row.getField("dataset") + ".csv"),
                                    Columns.USUAL,
                                    false,
                                    List.of(),
                                    ReadOptions.DETECT)
                            .lengths();
                    double[] points = IntStream.range(0, 1000)
                            .mapToDouble(at -> range.minKm() + at * (range.maxKm() - range.minKm()) / 999)
                            .toArray();
                    double[] law = TripLaw.AMPLIFIED.ccdf(
                            points,
                            range,
                            Arrays.stream(row.getField("parameters").split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray());
                    DoubleUnaryOperator from =
                            km -> trips.weight(trips.firstFrom(km), trips.firstFrom(Math.nextUp(range.diameterKm())));
                    double smape = IntStream.range(0, 1000)
                            .mapToDouble(at -> {
                                double data = from.applyAsDouble(points[at]) / from.applyAsDouble(range.minKm());
                                return 2 * Math.abs(law[at] - data) / (law[at] + data);
                            })
                            .average()
                            .orElseThrow();
                    // The parameters are given to three decimals.
                    assertThat(smape).isCloseTo(number.applyAsDouble("smape"), within(0.001));
                });
    }

    @Test
    void surveyCodesForMissingAreCounted() {
        Cli.Run run = cli.run("fit-trips % --format csv", Prerequisites.shared("data/trips/nhts-2022-trips.csv.gz"));
        assertThat(run.column("model")).hasSize(8);
        assertThat(run.err()).contains("missing or negative");
    }

    @Test
    void cityAndVillage() {
        assertThat(Stores.expected("city-village.csv")).hasSize(8).allSatisfy(row -> {
            Cli.Run run = cli.run(
                    "travel --vacation-index % --trip-days % --format csv",
                    row.getField("vacation_index"), row.getField("trip_days"));
            row.getHeader().forEach(column -> assertThat(run.number(column))
                    .as(column)
                    .isCloseTo(Double.parseDouble(row.getField(column)), withinPercentage(1e-4)));
        });
    }

    @Test
    void italyKeepsItsPeopleWithOnwardLegs() {
        Cli.Run run = cli.run("travel italy --return-chance 0.7 --format csv");
        ToDoubleFunction<String> sum = column ->
                run.column(column).stream().mapToDouble(Double::parseDouble).sum();
        assertThat(run.csv()).hasSize(105);
        assertThat(sum.applyAsDouble("present")).isCloseTo(sum.applyAsDouble("population"), withinPercentage(1e-6));
    }
}
