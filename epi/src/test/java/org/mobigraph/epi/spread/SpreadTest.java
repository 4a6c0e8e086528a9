package org.mobigraph.epi.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.internal.likelihood.Counts;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;

class SpreadTest {
    private static final int SIZE = 30;
    private static final LocalDate MONDAY = LocalDate.of(2020, 3, 2);

    /** Each region trades with two far ones, so flows and distance differ. */
    private static final String LINKS = IntStream.range(0, SIZE)
            .mapToObj(at -> "r" + (100 + at) + " r" + (100 + (at + 11) % SIZE) + " 50")
            .collect(Collectors.joining(";"));

    private static final FlowSeries FLOWS = Networks.series(Networks.regions(SIZE), LINKS);

    private static CaseCounts cases(long seed, double imported, int weeks) {
        Well19937c random = new Well19937c(seed);
        SortedMap<LocalDate, double[]> days = new TreeMap<>();
        double[] now = IntStream.range(0, SIZE)
                .mapToDouble(region -> Counts.draw(random, 100, 0.5))
                .toArray();
        for (int week = 0; week < weeks; week++) {
            days.put(MONDAY.plusWeeks(week), now);
            double[] shares = Vectors.scaled(now, 1 / Vectors.sum(now));
            now = IntStream.range(0, SIZE)
                    .mapToDouble(at -> Counts.draw(
                            random,
                            3000
                                    * ((0.9 - imported) * shares[at]
                                            + imported
                                                    * (shares[(at + 11) % SIZE] + shares[(at + SIZE - 11) % SIZE])
                                                    / 2
                                            + 0.1 / SIZE),
                            8))
                    .toArray();
        }
        return new CaseCounts(days);
    }

    private static Spread fit(FlowSeries series, CaseCounts cases) {
        return Spread.of(series, cases, SpreadOptions.DEFAULTS, Workers.of(1));
    }

    @Test
    void knownSharesAndSourcesComeBack() {
        Spread spread = fit(FLOWS, cases(1, 0.3, 40));
        Table table = spread.table("spread");
        assertThat(0.3).isBetween(table.numbers("imported_low")[1], table.numbers("imported_high")[1]);
        assertThat(8.0).isBetween(table.numbers("dispersion_k_low")[1] - 1, table.numbers("dispersion_k_high")[1] + 1);
        assertThat(table.numbers("log_likelihood")[2]).isGreaterThanOrEqualTo(table.numbers("log_likelihood")[1]);
        assertThat(spread.findings().get(1))
                .contains("better than distance does:")
                .doesNotContain("no better");
        Table cells = spread.table("regions");
        assertThat(cells.cell(0, "source_1")).isIn("r111", "r119");
        assertThat(cells.numbers("source_1_share")[0] + cells.numbers("source_2_share")[0])
                .isCloseTo(cells.numbers("imported")[0], within(1e-12));
        assertThat(Vectors.sum(spread.table("routes").numbers("cases")))
                .isCloseTo(Vectors.dot(cells.numbers("cases"), cells.numbers("imported")), within(1e-6));
    }

    @Test
    void regionsThatReportDifferentlyForGoodAreSeldomTakenForCoupled() {
        assertThat(IntStream.range(0, 50)
                        .filter(seed -> {
                            Well19937c random = new Well19937c(seed);
                            double[] levels = DoubleStream.generate(() -> 100 * Math.exp(0.4 * random.nextGaussian()))
                                    .limit(SIZE)
                                    .toArray();
                            SortedMap<LocalDate, double[]> days = new TreeMap<>();
                            for (int week = 0; week < 20; week++) {
                                days.put(
                                        MONDAY.plusWeeks(week),
                                        Arrays.stream(levels)
                                                .map(level -> Counts.draw(random, level, 20))
                                                .toArray());
                            }
                            return String.join(
                                            " ",
                                            fit(FLOWS, new CaseCounts(days)).findings())
                                    .matches("(?s).*(cases help|largest route).*");
                        })
                        .count())
                .isLessThanOrEqualTo(4);
    }

    @Test
    void withoutAnySpreadBetweenRegionsFewFitsClaimOne() {
        assertThat(IntStream.range(0, 60)
                        .filter(seed -> fit(FLOWS, cases(seed, 0, 10))
                                .findings()
                                .get(0)
                                .startsWith("Other regions' cases help"))
                        .count())
                .isLessThanOrEqualTo(4);
    }

    @Test
    void whatCannotBeFittedIsNamed() {
        assertThatThrownBy(() -> fit(FLOWS, new CaseCounts(new TreeMap<>(Map.of(MONDAY, new double[SIZE])))))
                .hasMessageContaining("are 0 in every whole week");
        assertThatThrownBy(() -> fit(FLOWS, cases(1, 0, 1))).hasMessageContaining("two whole weeks in a row");
        assertThatThrownBy(() -> fit(Networks.series(LINKS), cases(1, 0, 5)))
                .hasMessageContaining("population", "import regions");
        assertThatThrownBy(() -> fit(Networks.series(Networks.regions(SIZE), "r100 r101 9 2019-01-07"), cases(1, 0, 5)))
                .hasMessageContaining("none of those weeks has flows");
    }

    @Test
    void aGainThatOnlyJustCountsIsNoFirmClaim() {
        List<Spread> weak = IntStream.range(0, 25)
                .mapToObj(seed -> fit(FLOWS, cases(seed, 0.1, 8)))
                .filter(fit -> fit.findings().get(0).contains("cases may help"))
                .toList();
        assertThat(weak).isNotEmpty().allMatch(fit -> fit.findings().get(0).endsWith("one can do so by chance."));
        assertThat(fit(FLOWS, cases(1, 0.3, 40)).findings().get(0))
                .contains("cases help")
                .doesNotContain("by chance", "too few weeks");
        assertThat(fit(FLOWS, cases(1, 0.3, 3)).findings().get(0)).contains("as there are too few weeks");
    }
}
