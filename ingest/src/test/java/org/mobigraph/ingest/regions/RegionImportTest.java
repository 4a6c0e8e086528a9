package org.mobigraph.ingest.regions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.internal.shapes.ShapeFiles;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;

class RegionImportTest {
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    /** Each is "id" or "id=name". */
    private static Regions stored(String... regions) {
        return Regions.of(Stream.of(regions)
                .map(each -> each.split("="))
                .map(parts -> new Region(parts[0], parts[parts.length - 1], null, null, null))
                .toList());
    }

    private RegionImportOptions file(String text) {
        return RegionImportOptions.of(List.of(files.write("regions.csv", text)));
    }

    private static List<Long> populations(RegionImport read) {
        return read.regions().list().stream().map(Region::population).toList();
    }

    @Test
    void idsComeFirstAndThenNames() {
        RegionImport read = RegionImport.read(
                stored("01", "forli_cesena", "giessen", "x=São Paulo"),
                file("id,name,pop\n1,One,1\n7,Forlì-Cesena,2\n8,Gießen,3\n9,SAO PAULO,4\n10,Else,5"));
        assertThat(populations(read)).containsExactly(1L, 2L, 3L, 4L);
        assertThat(read.regions().get(1).name()).isEqualTo("Forlì-Cesena");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aCodeWithOtherDigitsIsNoCandidate() {
        Table unmatched = RegionImport.read(
                        stored("E09000001", "E09000002", "E06000003"),
                        file("id,population\nE09000002,1\nE92000001,2\nGB06000003,3"))
                .table("unmatched");
        assertThat(unmatched.cell(0, "nearest")).isEqualTo("GB06000003");
        assertThat(unmatched.cell(1, "nearest")).isEqualTo("");
    }

    @Test
    void itNeverGuessesBetweenTwo() {
        RegionImport read = RegionImport.read(
                stored("1=Adams", "2=Adams", "3=Lake", "4=Polk"),
                file("name,state,population\nAdams,CO,1\nLake,CO,2\nLake,IL,3\nPolk,IA,4"));
        assertThat(populations(read)).containsExactly(null, null, null, 4L);
        assertThat(read.table("unmatched").cell(2, "nearest")).isEqualTo("Lake in CO; Lake in IL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "la_aquila,L'Aquila\nsud,Carbonia\nsud,Medio",
                "alias;id\nL'Aquila;la_aquila\nCarbonia;sud\nMedio;sud"
            })
    void aliasesPairTheRestInEitherOrder(String aliases) {
        Regions stored = stored("la_aquila", "roma", "sud");
        RegionImportOptions census = file("name,population\nL'Aquila,1\nRoma,2\nCarbonia,3\nMedio,4");
        assertThat(RegionImport.read(stored, census).warnings())
                .anyMatch(note -> note.contains("la_aquila (nearest: L'Aquila)"));
        RegionImport read = RegionImport.read(stored, census.withAliases(files.write("aliases.csv", aliases)));
        assertThat(populations(read)).containsExactly(1L, 2L, 7L);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void valuesAreCorrectedAndEmptyCellsChangeNothing() {
        RegionImport read = RegionImport.read(
                Networks.regions("a 1 10 G; b 2 20 G"), file("id,lat,lon,population\na,5,6,\nb,,,21"));
        assertThat(read.regions().list())
                .containsExactly(
                        new Region("a", "a", new GeoPoint(5, 6), 10L, "G"),
                        new Region("b", "b", new GeoPoint(0, 2), 21L, "G"));
        assertThat(read.tables().get(0).cell(0, "centres")).isEqualTo(1L);
    }

    @Test
    void aCentroidReplacesOnlyAnotherCentroidUnlessAsked() {
        RegionImportOptions first = RegionImportOptions.of(
                List.of(ShapeFiles.shapefile(files, "one", UTF_8, "a:POLYGON((0 0,2 0,2 2,0 2,0 0))")));
        RegionImportOptions second = RegionImportOptions.of(
                List.of(ShapeFiles.shapefile(files, "two", UTF_8, "a:POLYGON((0 0,4 0,4 4,0 4,0 0))")));
        Regions centred = Networks.regions("a 1 10");
        assertThat(RegionImport.read(centred, first).regions().get(0).centre()).isEqualTo(new GeoPoint(0, 1));
        Regions moved = RegionImport.read(centred, first.withCentroids(true)).regions();
        assertThat(moved.get(0).centre()).isEqualTo(new GeoPoint(1, 1));
        assertThat(RegionImport.read(moved, second).regions().get(0).centre()).isEqualTo(new GeoPoint(2, 2));
    }

    @Test
    void rowNumbersAreNotTakenForIds() {
        Regions stored = stored("1=Kiel", "2=Ulm", "3=Jena");
        RegionImportOptions numbered = file("id,name,population\n1,Jena,3\n2,Kiel,1\n3,Ulm,2");
        assertThatThrownBy(() -> RegionImport.read(stored, numbered))
                .hasMessageContainingAll("1 is Jena in the file and Kiel", "id=none");
        assertThat(populations(RegionImport.read(stored, numbered.withColumns(Columns.parse("id=none")))))
                .containsExactly(1L, 2L, 3L);
    }

    @Test
    void aFileThatMatchesNothingPointsToABetterColumn() {
        assertThatThrownBy(() -> RegionImport.read(stored("DE1", "DE2"), file("id,nuts,population\n8,DE1,5\n9,DE2,6")))
                .hasMessageContainingAll("none of its 2", "'nuts' has 2");
    }

    @Test
    void aCensusTableReadsAsPublished() {
        assertThat(populations(RegionImport.read(
                        stored("01001"),
                        file("GEO_ID,NAME,B01003_001E\nGeography,Geographic"
                                + " Area Name,Estimate!!Total\n0500000US01001,\"Autauga County,"
                                + " Alabama\",55380"))))
                .containsExactly(55380L);
    }
}
