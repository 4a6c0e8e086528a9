package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.model.Prerequisites;

class ExpectedStructureTest {
    @TempDir
    Path folder;

    @Test
    void kansas() {
        Cli cli = new Cli(folder.resolve("store"));
        Path data = Prerequisites.shared("data/kansas");
        cli.ok(
                "import flows kansas % --regions % --distances %",
                data.resolve("flows.csv"), data.resolve("regions.csv"), data.resolve("distances.csv.gz"));
        List<NamedCsvRecord> fits = cli.run("fit-flows kansas --format csv").csv();
        List<NamedCsvRecord> expected = Stores.expected("kansas-flow-models.csv");
        assertThat(fits).hasSameSizeAs(expected);
        for (int row = 0; row < expected.size(); row++) {
            for (String column : expected.get(row).getHeader()) {
                String value = expected.get(row).getField(column);
                if (value.matches("[\\d.]+")) {
                    assertThat(Double.parseDouble(fits.get(row).getField(column)))
                            .isCloseTo(Double.parseDouble(value), withinPercentage(1e-3));
                } else {
                    assertThat(fits.get(row).getField(column)).isEqualTo(value);
                }
            }
        }
        assertThat(cli.run("communities kansas --save --format csv").number("modularity"))
                .isGreaterThan(0.617385 - 0.0005);
        assertThat(
                        cli
                                .run("query community-members -p dataset=kansas -p week=static --format csv")
                                .column("regions")
                                .stream()
                                .mapToInt(Integer::parseInt)
                                .sum())
                .isEqualTo(105);
    }

    @ParameterizedTest
    @CsvSource({"germany-counties, 0.795034", "us-counties, 0.921497"})
    void modularityIsLeidenalgsOrBetter(String dataset, double expected) {
        assertThat(Stores.real().run("communities % --format csv", dataset).number("modularity"))
                .isGreaterThan(expected - 0.0005);
    }

    @Test
    void theMembersAreACrosswalk() throws IOException {
        Cli cli = Stores.small();
        Path members = Files.writeString(
                folder.resolve("members.csv"),
                cli.ok("communities country --table members --format csv").out());
        Files.writeString(members, "2020-W20,0001,x,99,1,false\n", StandardOpenOption.APPEND);
        assertThat(cli.refused("weeks country --merge %", members)).contains("--merge-where week=");
        assertThat(cli.run("weeks country --merge % --merge-where week=2020-W09 --format csv", members)
                        .number("regions"))
                .isEqualTo(cli.run("communities country --format csv").number("communities"));
    }

    @Test
    void modelledFlowsAreCalledSo() throws IOException {
        Cli cli = Stores.small();
        Path regions = Files.writeString(
                folder.resolve("r.csv"), "id,lat,lon,population\na,0,0,1000\nb,0,1,1000\nc,0,2,1000\n");
        assertThat(cli.ok(
                                "generate flows % --regions % --model gravity-power --decay 2",
                                folder.resolve("out"), regions)
                        .out())
                .contains("Modelled")
                .doesNotContain("synthetic");
        assertThat(folder.resolve("out/flows/modelled.csv")).content().containsPattern("a,c,(20|19\\.9999|20\\.0000)");
        assertThat(cli.refused("generate flows % --regions % --model gravity-power", folder.resolve("out"), regions))
                .contains("--decay");
        assertThat(cli.refused("generate flows % --decay 2", folder.resolve("other")))
                .contains("--regions");
    }
}
