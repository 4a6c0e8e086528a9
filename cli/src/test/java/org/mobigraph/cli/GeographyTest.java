package org.mobigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.model.Prerequisites;

class GeographyTest {
    @TempDir
    Path folder;

    @Test
    void italyFromFilesAsPublished() throws IOException {
        Cli cli = new Cli(folder.resolve("store"));
        cli.ok("import flows italy %", Prerequisites.shared("data/italy-provinces/flows"));
        Cli.Run regions = cli.ok(
                "import regions italy % --where administrative_area_level=3 --region-columns"
                        + " id=administrative_area_level_3 --table unmatched --format"
                        + " csv",
                Prerequisites.shared("data/sources/ITA.csv"));
        assertThat(regions.column("region"))
                .containsExactly("bolzano_bozen", "la_aquila", "reggio_calabria", "reggio_emilia");
        assertThat(regions.column("nearest"))
                .map(names -> names.split(";")[0])
                .containsExactly("Bolzano", "L'Aquila", "Reggio di Calabria", "Reggio nell'Emilia");
        cli.ok("compare italy 2020-W09 2020-W13 --self-flows exclude --out %", folder.resolve("out"));
        assertThat(folder.resolve("out/report.html"))
                .content(UTF_8)
                .contains("The maps lack 4 regions whose place is unknown: bolzano_bozen");
        assertThat(cli.refused("sir italy --week 2020-W09")).contains("la_aquila", "mobigraph import regions");
    }

    @Test
    void mergingKeepsEveryTripAndPerson() throws IOException {
        Cli cli = Stores.real();
        Path crosswalk = Prerequisites.shared("data/italy-provinces/regions.csv");
        Cli.Run merged = cli.ok("weeks italy --merge group --threshold 0 --format csv");
        assertThat(merged.number("total_flow"))
                .isCloseTo(
                        cli.ok("weeks italy --threshold 0 --format csv").number("total_flow"), withinPercentage(1e-10));
        assertThat(cli.ok("weeks italy --merge % --threshold 0 --format csv", crosswalk)
                        .out())
                .isEqualTo(merged.out());
        assertThat(cli.ok("sir italy --merge group --week 2020-W09 --origin Lombardia --deterministic --format"
                                + " csv")
                        .number("regions_reached"))
                .isEqualTo(21);
        assertThat(cli.ok("hotspots italy % --merge group --format csv", crosswalk.resolveSibling("cases.csv"))
                        .column("region"))
                .contains("Veneto");
        assertThat(cli.ok("change italy --merge group --baseline 2020-W09 --by region --format csv")
                        .column("region"))
                .contains("Lazio");
    }

    @Test
    void countiesMergeIntoTheShapesAroundThem() {
        Cli.Run states = Stores.real()
                .ok(
                        "export germany-counties --threshold 0 --merge %",
                        Prerequisites.shared("data/sources/VG1000_LAN.zip"));
        assertThat(states.column("origin").stream().distinct()).hasSize(16);
    }

    @Test
    void geoJsonHasRegionsLinksAndResults() throws IOException {
        Cli cli = Stores.small();
        JsonNode features = new ObjectMapper()
                .readTree(cli.ok("export odd --as geojson --week 2020-W10").out())
                .path("features");
        assertThat(features.findValuesAsText("layer"))
                .containsExactly("regions", "regions", "regions", "links", "links", "links");
        assertThat(features.at("/0/properties/name").asText()).isEqualTo("</script><b id=injected>");
        assertThat(features.at("/0/properties/inflow").asDouble()).isEqualTo(70);
        assertThat(features.at("/5/geometry/coordinates").toString()).isEqualTo("[[1,3],[1,1]]");
        Path results = Files.writeString(folder.resolve("r.csv"), "scenario,region,day\nx,b,1.5\ny,b,2.5\ny,c,\n");
        JsonNode mapped = new ObjectMapper()
                .readTree(cli.ok("export odd --as geojson --results % --where scenario=y", results)
                        .out());
        assertThat(mapped.findValues("day").toString()).isEqualTo("[2.5, null]");
        assertThat(mapped.at("/features/0/geometry/coordinates").toString()).isEqualTo("[2,2]");
        assertThat(cli.refused("export bare --as geojson")).contains("import regions");
    }
}
