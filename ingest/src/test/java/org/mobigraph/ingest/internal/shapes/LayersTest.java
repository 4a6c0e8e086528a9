package org.mobigraph.ingest.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mobigraph.ingest.internal.shapes.ShapeFiles.assertCentre;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.regions.RegionFile;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Prerequisites;
import org.mobigraph.model.Regions;

class LayersTest {
    private static final String HOLED =
            "a:MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0),(2 1,3 1,3 3,2 3,2 1)),((8 0,9 0,9 2,8 2,8 0)))";
    private static final String UTM = "a:POLYGON((499000 0,501000 0,501000 2000,499000 2000,499000 0))";
    private static final String TOPOLOGY = """
      {"type":"Topology","transform":{"scale":[2,1],"translate":[10,50]},
       "arcs":[[[1,0],[0,2]],[[1,2],[-1,0],[0,-2],[1,0]],[[1,0],[1,0],[0,2],[-1,0]]],
       "objects":{
        "parts":{"type":"GeometryCollection","geometries":[
          {"type":"Polygon","arcs":[[0,1]],"id":"a"},{"type":"Polygon","arcs":[[2,-1]],"id":"b"}]},
        "whole":{"type":"Polygon","arcs":[[2,1]],"id":"w"}}}""";

    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private static Regions read(Path path, ReadOptions options) {
        return RegionFile.read(List.of(path), Regions.of(List.of()), Columns.USUAL, options, new Notes())
                .regions();
    }

    private static Regions read(Path path) {
        return read(path, ReadOptions.DETECT);
    }

    private Path shapefile(String... features) {
        return ShapeFiles.shapefile(files, "zones", UTF_8, features);
    }

    @Test
    void holesAndIslandsCountInEveryForm() throws Exception {
        Path shp = shapefile(HOLED);
        Path zip = files.folder().resolve("packed.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String ending : List.of("shp", "dbf")) {
                out.putNextEntry(new ZipEntry("inner/ZONES." + ending.toUpperCase(Locale.ROOT)));
                Files.copy(shp.resolveSibling("zones." + ending), out);
            }
        }
        for (Path path : List.of(
                shp,
                shp.resolveSibling("zones.dbf"),
                files.folder(),
                zip,
                ShapeFiles.geoPackage(
                        Files.createDirectory(zip.resolveSibling("a ?#")).resolve("z.gpkg"), 4326, HOLED))) {
            assertCentre(read(path), "a", (16 * 2 - 2 * 2.5 + 2 * 8.5) / 16, (16 * 2 - 2 * 2 + 2 * 1) / 16.0);
        }
    }

    @Test
    void severalRowsMakeOneRegionAlsoOnTheDateLine() {
        assertCentre(
                read(shapefile(
                        "a:POLYGON((179 0,180 0,180 2,179 2,179 0))",
                        "a:POLYGON((-180 0,-177 0,-177 2,-180 2,-180 0))")),
                "a",
                -179,
                1);
    }

    @Test
    void aMissingOrUnknownSystemAsksForOne() throws Exception {
        Path shp = shapefile(UTM);
        assertThatThrownBy(() -> read(shp)).hasMessageContainingAll(".prj", "‹crs›");
        files.write("zones.prj", "PROJCS[\"Odd\"]");
        assertThatThrownBy(() -> read(shp)).hasMessageContainingAll("Odd", "‹crs›");
        assertCentre(read(shp, ReadOptions.DETECT.withCrs("EPSG:32632")), "a", 9, 0.009047);
        assertCentre(read(ShapeFiles.geoPackage(shp.resolveSibling("z.gpkg"), 32632, UTM)), "a", 9, 0.009047);
        assertCentre(
                read(files.write("r.csv", "id,x,y\na,500000,1000"), ReadOptions.DETECT.withCrs("32632")),
                "a",
                9,
                0.009047);
    }

    @Test
    void aNamedSystemIsTakenWhereItCanBeMeant() throws Exception {
        Path table = files.write("r.csv", "id,lat,lon\na,35.69677,139.70323");
        assertCentre(read(table, ReadOptions.DETECT.withCrs("EPSG:4301")), "a", 139.7, 35.7);
        assertCentre(read(table, ReadOptions.DETECT.withCrs("EPSG:30169")), "a", 139.70323, 35.69677);
        Path projected = ShapeFiles.geoPackage(table.resolveSibling("z.gpkg"), 32632, UTM);
        assertCentre(read(projected, ReadOptions.DETECT.withCrs("EPSG:4301")), "a", 9, 0.009047);
    }

    @Test
    void severalPointsInJsonGiveTheirMiddle() {
        assertCentre(read(files.write("g.json", """
        {"type":"Feature","id":"a","geometry":{"type":"MultiPoint","coordinates":[[1,2],[3,6,99]]}}""")), "a", 2, 4);
        assertCentre(read(files.write("t.json", """
        {"type":"Topology","transform":{"scale":[2,1],"translate":[10,50]},"arcs":[],
         "objects":{"o":{"type":"MultiPoint","id":"a","coordinates":[[1,2],[3,6]]}}}""")), "a", 14, 54);
    }

    @ParameterizedTest
    @CsvSource({
        "Kraków, UTF-8, ''",
        "Kraków, windows-1252, ''",
        "Łódź, windows-1250, 1250",
        "Łódź, ISO-8859-2, 88592",
        "Київ, windows-1251, ANSI 1251"
    })
    void namesAreInTheEncodingOfTheCpg(String name, Charset encoding, String page) {
        files.write("zones.cpg", page);
        assertThat(read(ShapeFiles.shapefile(files, "zones", encoding, name + HOLED.substring(1)))
                        .ids())
                .containsExactly(name);
    }

    @Test
    void aTopologyHasLayersOfSharedArcs() {
        Path file = files.write("t.json", TOPOLOGY);
        assertCentre(read(file), "a", 11, 51);
        assertCentre(read(file), "b", 13, 51);
        assertCentre(read(Path.of(file + "#whole")), "w", 12, 51);
        assertThat(RegionFile.read(
                                List.of(file),
                                Networks.regions("w 0 1"),
                                Columns.USUAL,
                                ReadOptions.DETECT,
                                new Notes())
                        .idsInOrder())
                .containsExactly("w");
        assertThatThrownBy(() -> read(Path.of(file + "#x"))).hasMessageContaining("parts, whole");
        assertThatThrownBy(() -> FlowFolder.read(files.flows("w,w,1").withRegions(List.of(file), Columns.USUAL)))
                .hasMessageContaining("#LAYER");
    }

    @Test
    void anOversizedFileIsRefusedByItsHeader() throws IOException {
        Path shp = shapefile(HOLED);
        files.write(
                "zones.shp",
                ByteBuffer.wrap(Files.readAllBytes(shp))
                        .putInt(24, Integer.MAX_VALUE)
                        .array());
        assertThatThrownBy(() -> read(shp)).hasMessageContaining("20,000,000 points");
    }

    @Test
    void partsThatDoNotBelongTogetherAreRefused() throws IOException {
        byte[] one = Files.readAllBytes(shapefile(HOLED));
        Path shp = shapefile(HOLED, HOLED);
        files.write("zones.shp", one);
        assertThatThrownBy(() -> read(shp)).hasMessageContaining("1 shape, but its table has 2 rows");
        Files.delete(shp.resolveSibling("zones.dbf"));
        assertThatThrownBy(() -> read(shp)).hasMessageContaining("no .dbf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones.shp", "zones.dbf", "zones.gpkg", "zones.json"})
    void damageGivesAResultOrAMessage(String name) throws Exception {
        shapefile(HOLED, HOLED);
        ShapeFiles.geoPackage(files.folder().resolve("zones.gpkg"), 4326, HOLED, HOLED);
        files.write("zones.json", TOPOLOGY);
        byte[] whole = Files.readAllBytes(files.folder().resolve(name));
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = Arrays.copyOf(whole, seed % 5 == 0 ? random.nextInt(whole.length) : whole.length);
            random.ints(seed % 5, 0, whole.length)
                    .forEach(at ->
                            bytes[at] = (byte) (name.endsWith("json") ? "-09[],\"".charAt(at % 7) : random.nextInt()));
            Throwable thrown = Assertions.catchThrowable(() -> read(files.write(name, bytes)));
            if (thrown != null && !(thrown instanceof BadInputException)) {
                throw new AssertionError("Seed " + seed, thrown);
            }
        }
    }

    @Test
    void theRealFiles() {
        Path sources = Prerequisites.shared("data/sources");
        Regions states = RegionFile.read(
                        List.of(sources.resolve("VG1000_LAN.zip")),
                        Regions.of(List.of()),
                        Columns.USUAL.where("GF=4"),
                        ReadOptions.DETECT,
                        new Notes())
                .regions();
        assertThat(states.size()).isEqualTo(16);
        assertThat(states.get(7).name()).isEqualTo("Baden-Württemberg");
        // GDAL's centroids.
        assertCentre(states, "01", 9.815511, 54.184594);
        assertCentre(read(sources.resolve("distritos_mitma.gpkg")), "01001", -2.511265, 42.829071);
        Regions counties = read(sources.resolve("counties-10m.topojson.gz"));
        assertThat(counties.outlines()).hasSize(3231);
        assertThat(Math.abs(counties.get(counties.indexOf("02016")).centre().longitude()))
                .as("the Aleutians")
                .isGreaterThan(170);
    }
}
