package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What export writes, import reads as the same data, whatever the ids look like. */
class ExportRoundTripTest {
    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void importAwkwardIds() throws IOException {
        cli = new Cli(folder.resolve("store"));
        Path regions = Files.writeString(folder.resolve("regions.csv"), """
            id;name;lat;lon;population;group;wkt
            007;=1+1;50.5;8.25;1000;<b>;POLYGON ((8 50, 9 50, 9 51, 8 51, 8 50))
            origin;"a ""b"", c";51.5;9;20;Süd;
            2020-03-02;Köln & Co;-3.125;100;3;Süd;
            lone;lone;0.5;0.5;4;Süd;
            """);
        Path flows = Files.writeString(folder.resolve("flows.csv"), """
            from,to,trips,date
            007,origin,0.001,2020-03-09
            origin,2020-03-02,1234.567,2020-03-09
            007,007,123456789012,2020-03-09
            """);
        cli.ok("import flows own % --regions %", flows, regions);
    }

    private static String regionsOf(String name) {
        return cli.ok("export % --as geojson --layer regions --threshold 0", name)
                .out();
    }

    private static String flowsOf(String name) {
        return cli.ok("export % --threshold 0", name).out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void aNetworkComesBackWithItsRegions(String form) {
        Path file = folder.resolve("own." + form);
        cli.ok("export own % --threshold 0", file);
        cli.ok("import flows % %", form, file);
        assertThat(flowsOf(form)).isEqualTo(flowsOf("own"));
        String query =
                "MATCH (r:Region {dataset: '%s'}) RETURN r.id, r.name, r.location, r.population, r.group ORDER BY r.id";
        assertThat(cli.ok("query %", query.formatted(form)).out())
                .isEqualTo(cli.ok("query %", query.formatted("own")).out());
    }

    @Test
    void daysAndShapesComeBack() {
        Path days = folder.resolve("days.csv");
        Path shapes = folder.resolve("shapes.geojson");
        cli.ok("export own % --week all", days);
        cli.ok("export own % --layer regions --threshold 0", shapes);
        cli.ok("import flows again % --regions %", days, shapes);
        assertThat(cli.ok("export again --week all").out())
                .isEqualTo(cli.ok("export own --week all").out());
        assertThat(regionsOf("again")).isEqualTo(regionsOf("own"));
    }
}
