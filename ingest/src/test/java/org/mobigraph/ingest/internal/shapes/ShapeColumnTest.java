package org.mobigraph.ingest.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.flows.Zones;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.geometry.Shapes;

class ShapeColumnTest {
    private static final String SQUARE = "POLYGON ((10 50, 12 50, 12 52, 10 52, 10 50))";
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private static RegionImport read(Path file) {
        return RegionImport.read(Regions.of(List.of(Region.of("A"))), RegionImportOptions.of(List.of(file)));
    }

    @Test
    void wellKnownTextGivesShapesAndCentres() {
        Regions read = read(files.write(
                        "regions.csv", "id;population;centre;geometry\nA;1.000,0;POINT (0 0);" + SQUARE + "\nB;5;;"))
                .regions();
        assertThat(read.get(0)).isEqualTo(new Region("A", "A", new GeoPoint(51, 11), 1000L, null));
        assertThat(read.outlines()).containsOnlyKeys("A");
    }

    /** On its central meridian, UTM zone 32 has 9° east at 500 km, and 50° north at 5,538,630.7 m. */
    @Test
    void theSystemComesFromPostGisOrGeoParquet() throws IOException {
        Geometry point = Shapes.FACTORY.createPoint(new Coordinate(500_000, 5_538_630.7));
        point.setSRID(25832);
        for (String cell : List.of(
                "SRID=25832;POINT(500000 5538630.7)", HexFormat.of().formatHex(new WKBWriter(2, true).write(point)))) {
            assertThat(read(files.write("regions.csv", "id,geom\nA," + cell))
                            .regions()
                            .get(0)
                            .centre()
                            .distanceKm(new GeoPoint(50, 9)))
                    .isLessThan(0.001);
        }
        try (InputStream in = getClass().getResourceAsStream("/geo.parquet")) {
            assertThat(read(files.write("geo.parquet", in.readAllBytes()))
                            .regions()
                            .get(0)
                            .centre()
                            .distanceKm(new GeoPoint(50, 9)))
                    .isCloseTo(0.5, within(0.002));
        }
    }

    @Test
    void aBrokenShapeCostsOnlyTheShapes() {
        RegionImport read = read(files.write("regions.csv", "id;population;wkt\nA;7;" + SQUARE.substring(0, 24)));
        assertThat(read.regions().get(0).population()).isEqualTo(7);
        assertThat(read.warnings())
                .anyMatch(warning -> warning.contains("column 'wkt' were not used") && warning.contains("line 2"));
    }

    @Test
    void theyServeAsZones() {
        Path zones = files.write("zones.csv", "id;wkt\nA;" + SQUARE);
        assertThat(FlowFolder.read(files.flows("start_lat,start_lon,end_lat,end_lon\n51,11,50.5,10.5")
                                .withCountRows(true)
                                .withZones(Zones.of(zones.toString())))
                        .lines())
                .containsExactly("A A 1");
    }
}
