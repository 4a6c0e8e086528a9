package org.mobigraph.ingest.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.epidemics.ContactFile;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

class PeopleByAgeTest {
    private static final Regions STORED = Regions.of(List.of(Region.of("A")));
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private Regions read(Regions stored, String text) {
        return RegionImport.read(
                        stored, RegionImportOptions.of(List.of(files.write("people.csv", text.replace("/", "\n")))))
                .regions();
    }

    /** Each has 600 people under 65, and 400 older. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "region,age,population/A,0-64,600/A,65+,400/Z,0-64,1/Z,65+,1",
                "geo,sex,age,OBS_VALUE/A,T,TOTAL,1000/A,T,Y_LT65,600/A,T,Y_GE65,400/A,F,Y_LT65,310/A,M,Y_LT65,290",
                "id,SEX,AGE,POPEST/A,0,999,1000/A,0,0-64,600/A,0,65+,400"
                        + "/A,1,0-64,300/A,1,65+,150/A,2,0-64,300/A,2,65+,250",
                "id,age,male,female/A,under 65,300,300/,65 and over,150,250/,Total,450,550/Z,0-64,1,1/,65+,1,1",
                "id,alter,population/A,unter 65 Jahre,600/A,65 Jahre und mehr,400" + "/A,Insgesamt,1000/A,0 bis"
                        + " unter 3 Jahre,20"
            })
    void everyoneCountsOnce(String text) {
        Regions read = read(STORED, text);
        assertThat(read.get(0).population()).isEqualTo(1000);
        assertThat(read.ages())
                .containsExactly(
                        new AgeCount("A", new AgeBand(0, 64), 600),
                        new AgeCount("A", new AgeBand(65, AgeBand.OPEN), 400));
    }

    @Test
    void agesMayStandInColumnsWithTheirSex() {
        Regions read = read(STORED, "id,F_00_19,M_00_19,T_00_19,T_20_64,T_65Plus,T_00_64/A,90,110,200,400,400,600");
        assertThat(read.get(0).population()).isEqualTo(1000);
        assertThat(read.ages())
                .extracting(count -> count.ages() + " " + count.people())
                .containsExactly("0-19 200.0", "20-64 400.0", "65+ 400.0");
    }

    @Test
    void aMeanAgeDividesNobody() {
        Regions read = read(STORED, "id,age,population/A,41,1000/Z,39,5");
        assertThat(read.get(0).population()).isEqualTo(1000);
        assertThat(read.ages()).isEmpty();
    }

    @Test
    void whatCannotBeAddedIsNamed() {
        assertThatThrownBy(() -> read(STORED, "id,year,age,population/A,2019,0-64,6/A,2020,0-64,7"))
                .hasMessageContaining("‹where› year=VALUE");
        assertThatThrownBy(() -> read(STORED, "id,age,population/A,0-20,6/A,20-40,7"))
                .hasMessageContaining("0-20 and 20-40 overlap");
        assertThatThrownBy(() -> read(STORED, "id,age,population/A,0-19,60/A,adults,700"))
                .hasMessageContaining("'adults' is no age");
        assertThatThrownBy(() -> read(STORED, "id,kind,population/A,x,6/A,y,7"))
                .hasMessageContaining("differ in 'kind'");
    }

    @Test
    void aStoredAliasAddsItsPartToTheRegionsOwnRow() {
        Regions read = read(
                STORED.withAliases(Map.of("City", "A")),
                "id,age,population/A,0-64,500/A,65+,300/City,0-64,100/City,65+,100");
        assertThat(read.get(0).population()).isEqualTo(1000);
        assertThat(read.ages()).extracting(AgeCount::people).containsExactly(600.0, 400.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[40,Inf)|40+",
                "1.000000000000000000e+01|10",
                "2.0000000000000000|2",
                "De 5 a 9 años|5-9",
                "100 e più|100+",
                "[5,9]|5-9",
                "[5,10)|5-9",
                "90 ans et plus|90+"
            })
    void bandsAreReadAsOfficesWriteThem(String label, String band) {
        assertThat(AgeBand.parse(label).orElseThrow()).hasToString(band);
    }

    @Test
    void oneUnknownLabelOfAContactMatrixIsRefused() {
        assertThatThrownBy(() -> ContactFile.read(
                        files.write("contacts.csv", ",0-19,grown-ups\n0-19,1,2\ngrown-ups,3,4"),
                        "all",
                        ReadOptions.DETECT,
                        warning -> {}))
                .hasMessageContaining("'grown-ups' is no band");
    }

    @Test
    void aMissingCountIsMentioned() {
        assertThat(RegionImport.read(
                                STORED,
                                RegionImportOptions.of(
                                        List.of(files.write("gap.csv", "id,age,population\nA,0-64,NA\nA,65+,4"))))
                        .warnings())
                .anyMatch(warning -> warning.contains("may be too low"));
    }
}
