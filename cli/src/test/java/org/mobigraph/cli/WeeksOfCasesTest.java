package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a file of cases, through the store, to the weeks that are fitted. */
class WeeksOfCasesTest {
    private static final LocalDate MONDAY = LocalDate.of(2022, 1, 3);
    private static final int[] WEEKLY = {50, 110, 230, 470, 900, 1600, 2300, 2500};

    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void importFlows() throws IOException {
        cli = new Cli(folder.resolve("store"));
        cli.ok(
                "import flows t % --regions %",
                Files.writeString(folder.resolve("flows.csv"), "origin,destination,trips\na,a,90\na,b,10\nb,b,90\n"),
                Files.writeString(folder.resolve("regions.csv"), "id,population\na,100000\nb,100000\n"));
    }

    private static Cli.Run fit(String header, String options, Stream<String> rows) throws IOException {
        Path file = Files.writeString(
                folder.resolve("cases.csv"),
                rows.flatMap(row -> Stream.of("a," + row, "b," + row))
                        .collect(Collectors.joining("\n", "region," + header + ",cases\n", "\n")));
        cli.ok("import cases t % --replace" + options, file);
        return cli.ok("calibrate t --model sir --start 2022-01-03 --starts 1 --table weeks --format csv");
    }

    private static Stream<String> weekly(IntFunction<String> row) {
        return IntStream.range(0, WEEKLY.length).mapToObj(row);
    }

    private static String total(int weeks) {
        return MONDAY.plusWeeks(weeks).minusDays(1) + ","
                + Arrays.stream(WEEKLY, 0, weeks).sum();
    }

    @Test
    void aWeekThatNobodyReportedIsLeftOut() throws IOException {
        Cli.Run run = fit("date", "", weekly(week -> MONDAY.plusWeeks(week) + "," + (week == 3 ? "NA" : WEEKLY[week])));
        assertThat(run.column("cases")).containsExactly("100", "220", "460", "1800", "3200", "4600", "5000");
        assertThat(run.err()).contains("2022-W04");
    }

    @Test
    void aGapInRunningTotalsJoinsItsWeeks() throws IOException {
        Cli.Run run = fit(
                "date",
                " --cumulative",
                IntStream.rangeClosed(0, 8).filter(weeks -> weeks != 4).mapToObj(WeeksOfCasesTest::total));
        assertThat(run.column("cases")).containsExactly("100", "220", "460", "2740", "3200", "4600", "5000");
        assertThat(run.err()).contains("2022-W04 to 2022-W05");
    }

    @Test
    void aRunningTotalThatDipsAndReturnsAddsNoCase() throws IOException {
        Cli.Run run = fit(
                "date",
                " --cumulative",
                IntStream.rangeClosed(0, 8)
                        .mapToObj(weeks -> weeks == 4 ? total(4).replaceAll(",.*", ",0") : total(weeks)));
        assertThat(run.column("cases")).containsExactly("100", "220", "460", "2740", "3200", "4600", "5000");
    }

    @Test
    void totalsMayBeDailyFirstAndThenWeekly() throws IOException {
        Cli.Run run = fit(
                "date",
                " --cumulative",
                Stream.concat(
                        IntStream.range(0, 6).mapToObj(day -> MONDAY.plusDays(day) + "," + 5 * day),
                        IntStream.rangeClosed(0, 8).mapToObj(WeeksOfCasesTest::total)));
        assertThat(run.column("cases")).containsExactly("100", "220", "460", "940", "1800", "3200", "4600", "5000");
    }

    @ParameterizedTest
    @CsvSource({"week_start,-1", "week_start,0", "week_end,5", "week_end,6"})
    void aWeekGoesToTheIsoWeekWithMostOfItsDays(String header, int offset) throws IOException {
        Cli.Run run = fit(header, "", weekly(week -> MONDAY.plusWeeks(week).plusDays(offset) + "," + WEEKLY[week]));
        assertThat(run.column("week")).startsWith("2022-W01").hasSize(8);
        assertThat(run.column("cases")).startsWith("100", "220");
    }

    @Test
    void theCdcHasAWeek53In2025() throws IOException {
        cli.ok(
                "import cases t % --replace",
                Files.writeString(folder.resolve("cdc.csv"), "region,epiweek,cases\na,202553,4\na,202601,9\n"));
        assertThat(cli.ok(
                                "query % --format csv",
                                "MATCH (c:Cases) RETURN c.week + ' ' + toInteger(c.cases) AS week ORDER BY week")
                        .column("week"))
                .containsExactly("2026-W01 4", "2026-W02 9");
    }
}
