package org.mobigraph.ingest.internal.zones;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mobigraph.ingest.FlowFolder.read;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.flows.Zones;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.shapes.ShapeFiles;
import org.mobigraph.model.GeoPoint;

class ZoningTest {
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private FlowFolder.Read zoned(String text, String rule) {
        return read(files.flows(text).withZones(Zones.of(rule)));
    }

    @Test
    void theLimitOnRegionsAppliesToTheZones() {
        String places = IntStream.rangeClosed(0, Limits.REGIONS)
                .mapToObj(place -> "A" + place + ",B" + place + ",1")
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> read(files.flows(places))).hasMessageContaining("‹zones›");
        assertThat(zoned(places, "prefix:1").lines()).containsExactly("A B 100001");
    }

    @Test
    void aPrefixOfAnIdThatLostItsZeroIsDoubted() {
        assertThat(zoned("1001,12001,5", "prefix:2").notes()).contains("lost a leading zero");
    }

    /** The cells are those of the examples in H3's documentation, in San Francisco. */
    @Test
    void h3CellsComeFromFinerCellsOrFromPoints() {
        FlowFolder.Read cells = zoned("8928308280fffff,617700169958293503,3", "h3:5");
        assertThat(cells.lines()).containsExactly("85283083fffffff 85283083fffffff 3");
        assertThat(cells.regions().get(0).centre().distanceKm(new GeoPoint(37.776, -122.418)))
                .isLessThan(10);
        FlowImportOptions rides = files.flows(
                        "start_lat,start_lng,end_lat,end_lng\n37.7759,-122.4180,37.7759,-122.4180\n0,0,37.7,-122.4")
                .withCountRows(true)
                .withSkipUnknown(true);
        assertThat(read(rides.withZones(Zones.of("h3:9"))).lines())
                .containsExactly("8928308280fffff 8928308280fffff 1");
        assertThatThrownBy(() -> zoned("85283083fffffff,85283083fffffff,3", "h3:7"))
                .hasMessageContaining("coarser");
        assertThatThrownBy(() -> zoned("a,b,3", "h3:7")).hasMessageContaining("'a' is no H3 cell");
    }

    @ParameterizedTest
    @ValueSource(strings = {"01,N\n02,N\n03,S", "block,county\n01,N\n02,N\n03,S", "zone;x;id\nN;;1\nN;;2\nS;;3"})
    void aCrosswalkSumsListsAndMatrices(String crosswalk) {
        String rule = files.write("zones.csv", crosswalk).toString();
        assertThat(zoned("01,02,1\n01,03,2\n02,03,4", rule).lines()).containsExactly("N N 1", "N S 6");
        assertThat(zoned(",01,02,03\n01,0,1,2\n02,0,0,4\n03,0,0,0", rule).lines())
                .containsExactly("N N 1", "N S 6");
        assertThatThrownBy(() -> zoned("01,09,1", rule)).hasMessageContaining("'09' is not in the crosswalk");
    }

    @Test
    void aLargeCrosswalkTellsIdsApartByTheirZeros() {
        Map<String, String> zones = IntStream.range(0, 5000)
                .boxed()
                .flatMap(id -> Stream.of("" + id, "0" + id))
                .collect(Collectors.toMap(id -> id, id -> "z" + id.hashCode() % 7));
        CodeTable table = new CodeTable(zones);
        zones.forEach((id, zone) -> assertThat(table.zoneOf(id)).isEqualTo(zone));
        assertThat(Stream.of("5000", "007", "7.0", "x", "").map(table::zoneOf)).containsOnlyNulls();
    }

    @Test
    void shapesPlacePointsAndCountThoseOutside() {
        Path shapes = ShapeFiles.shapefile(
                files,
                "zones",
                UTF_8,
                "a:POLYGON((1 1,5 1,5 5,1 5,1 1),(2 2,3 2,3 3,2 3,2 2))",
                "b:POLYGON((5 1,9 1,9 5,5 5,5 1))",
                "c:POLYGON((178 1,182 1,182 5,178 5,178 1))",
                "d:POLYGON((20 1,21 1,21 5,20 1))");
        FlowImportOptions rides = files.flows(
                        "start_lon,start_lat,end_lon,end_lat\n4,4,6,4\n5,3,-179,3\n179,3,4,4\n2.5,2.5,6,4\n0,0,50,50")
                .withCountRows(true)
                .withZones(Zones.of(shapes.toString()));
        FlowFolder.Read read = read(rides);
        assertThat(read.lines()).containsExactly("a b 1", "a c 1", "c a 1");
        assertThat(read.notes()).contains("Points outside every zone, of 10: 3");
        assertThat(read.regions().outlines()).containsOnlyKeys("a", "b", "c");
        assertThat(read.regions().get(1).centre()).isEqualTo(new GeoPoint(3, 7));
        assertThatThrownBy(() -> zoned("a,b,1", shapes.toString()))
                .hasMessageContaining("give the shapes as ‹regions›");
    }

    @Test
    void aPlaceHasOneZone() {
        assertThatThrownBy(() ->
                        zoned("a,a,1", files.write("zones.csv", "a,N\na,S").toString()))
                .hasMessageContaining("also in 'N'")
                .hasMessageContaining("id=2,zone=1");
    }
}
