package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.model.Prerequisites;

class ExpectedDecisionsTest {
    @TempDir
    Path folder;

    private static void assertAgree(List<NamedCsvRecord> rows, String file, int keys, double tolerance) {
        for (NamedCsvRecord expected : Stores.expected(file)) {
            NamedCsvRecord row = rows.stream()
                    .filter(own -> own.getFields()
                            .subList(0, keys)
                            .equals(expected.getFields().subList(0, keys)))
                    .findFirst()
                    .orElseThrow();
            expected.getHeader().stream().skip(keys).forEach(column -> assertThat(
                            Double.parseDouble(row.getField(column)))
                    .as(column)
                    .isCloseTo(Double.parseDouble(expected.getField(column)), within(tolerance)));
        }
    }

    private static double[] numbers(Cli.Run run, String column) {
        return run.column(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void spread() {
        assertAgree(
                Stores.real().run("spread italy --week 2020-W09 --format csv").csv(), "italy-spread.csv", 1, 0.01);
        assertThat(Stores.real().ok("spread italy").out()).contains("no better than distance");
    }

    @Test
    void calibrate() {
        Cli.Run fit = Stores.real()
                .ok(
                        "calibrate italy --model % --start 2020-02-24 --reference 2020-W09 --self-flows exclude"
                                + " --out % --format csv",
                        Prerequisites.shared("data/models/reported.json"), folder);
        double[] estimates = numbers(fit, "estimate");
        assertThat(new double[] {estimates[0], estimates[1], estimates[2] / 1e4, estimates[4] / 100})
                .containsExactly(new double[] {2.91, 0.81, 3.02, 0.22}, within(0.005));
        assertThat(folder.resolve("fit.csv")).content().containsPattern("11,-103\\.97.*,0\\.178.*,0\\.52.*,0\\.63");
        assertThat(folder.resolve("sensitivity.csv")).content().containsPattern("without the first week,r0,3\\.3[45]");
        assertThat(folder.resolve("counterfactuals.csv")).content().containsPattern("7-days-earlier,[\\d.]+,0\\.50");
        assertThat(Stores.real()
                        .ok("simulate italy --model % --deterministic --best-fit", folder.resolve("model.json"))
                        .out())
                .contains("2.91");
        assertThat(Stores.real().refused("calibrate italy --model sir --start 2020-02-25"))
                .contains("must be a Monday, such as 2020-02-24");
        assertThat(Stores.real().refused("calibrate italy --model sir --start 2020-02-19"))
                .contains("must be a Monday, such as 2020-02-24");
        assertThat(Stores.real().refused("calibrate italy --model sir --start 2020-02-17"))
                .contains("such as that from 2020-02-24");
    }

    @Test
    void restrict() {
        Cli cli = Stores.real();
        Cli.Run plans = cli.ok(
                "restrict italy --week 2020-W09 --origin Lodi --budget 0.05,0.2 --runs 2 --out % --format csv", folder);
        assertAgree(plans.csv(), "italy-restrictions.csv", 2, 0.15);
        assertThat(numbers(plans, "delay_days")[2]).isGreaterThan(17.75);
        assertThat(numbers(plans, "delay_days")[9]).isGreaterThan(20.1);
        NamedCsvRecord between = cli
                .run(
                        "compare italy 2020-W09 --self-flows exclude --plan % --plan-budget 0.2 --format csv",
                        folder.resolve("links.csv"))
                .csv()
                .stream()
                .filter(row -> row.getField("measure").equals("total_flow"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(between.getField("after")) / Double.parseDouble(between.getField("before")))
                .isCloseTo(0.8, within(1e-9));
    }
}
