package org.mobigraph.ingest.internal.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.ingest.CaseImport;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.NoMatch;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

class WhichRegionTest {
    private static final Regions REGIONS = Regions.of(List.of(Region.of("Elm"), Region.of("Fir")));
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private CaseImport read(Regions regions, boolean cumulative, String... texts) {
        return CaseImport.read(
                IntStream.range(0, texts.length)
                        .mapToObj(at -> files.write(at + ".csv", texts[at].replace("@", "2021-05-0")))
                        .toList(),
                regions,
                Columns.USUAL,
                cumulative,
                ReadOptions.DETECT,
                Progress.SILENT);
    }

    private static double total(CaseImport read) {
        return read.tables().get(0).numbers("cases")[0];
    }

    @Test
    void aNamesakeInAnotherCountryIsNoPart() {
        String text = "country,province,date,cases\nNorth,Elm,@4,3\nSouth,Elm,@4,50\nNorth,Fir,@4,1";
        assertThat(total(read(REGIONS, false, text))).isEqualTo(4);
        assertThatThrownBy(() -> read(REGIONS, false, text + "\nSouth,Fir,@4,2"))
                .hasMessageContaining("(North, South)", "‹where› country=VALUE");
        assertThat(total(read(Regions.of(List.of(new Region("Elm", "Elm", null, null, "south"))), false, text)))
                .isEqualTo(50);
    }

    @Test
    void aCountryThatIsRenamedIsOneCountry() {
        assertThat(total(read(REGIONS, false, "country,province,date,cases\nNorthland,Elm,@4,3\nNorth,Elm,@5,5")))
                .isEqualTo(8);
    }

    @Test
    void oneAreaOnTwoLevelsCountsOnce() {
        String text = "region,level,date,cases\nElm,upper,@4,5\nFir,upper,@4,7\nElm,lower,@4,";
        assertThat(total(read(REGIONS, false, text + 5))).isEqualTo(12);
        assertThatThrownBy(() -> read(REGIONS, false, text + 2)).hasMessageContaining("‹where› level=VALUE");
        assertThatThrownBy(() -> read(
                        REGIONS,
                        false,
                        "region,stufe,date,cases\nElm,a,@4,5\nElm,b,@4,5"
                                + "\nElm,a,@5,6\nElm,b,@5,6\nElm,a,@6,9\nElm,b,@6,9"))
                .hasMessageContaining("count twice", "'stufe'");
    }

    @Test
    void deathsAreNoPartOfTheCases() {
        assertThatThrownBy(() -> read(REGIONS, false, "region,type,date,cases\nElm,confirmed,@4,5\nElm,death,@4,1"))
                .hasMessageContaining("‹where› type=VALUE");
    }

    @Test
    void totalsGoOnWhenTheColumnsChange() {
        assertThat(total(read(
                        REGIONS,
                        true,
                        "region,date,cases\nElm,@3,10\nElm,@4,12",
                        "date,cases,county,region\n@5,8,x,Elm\n@5,7,y,Elm")))
                .isEqualTo(5);
    }

    @Test
    void severalAliasesAreAddedUnlessOneFollowsTheOther() {
        Regions aliased = REGIONS.withAliases(Map.of("Elm City", "Elm", "Ulme", "Elm"));
        assertThat(total(read(aliased, false, "date,Elm,ELM CITY\n@4,1,2"))).isEqualTo(3);
        assertThat(total(read(aliased, true, "region,date,cases\nElm,@3,1\nElm City,@3,5\nElm,@4,2\nElm City,@4,9")))
                .isEqualTo(5);
        assertThat(total(read(aliased, true, "region,date,cases\nElm,@3,10\nElm,@4,12\nUlme,@5,15")))
                .isEqualTo(5);
    }

    @Test
    void ifNothingMatchesTheTemplateIsGiven() {
        assertThatThrownBy(() -> read(REGIONS, false, "Datum,Alle,Ulme,Tanne\n@4,3,1,2"))
                .hasMessageContaining("no column names a region", "region,alias\n  Elm,\n  Fir,");
        assertThatThrownBy(() -> read(REGIONS, false, "region,date,cases\nElms,@4,3"))
                .cause()
                .isInstanceOfSatisfying(
                        NoMatch.class,
                        none -> assertThat(none.template().cell(0, "nearest")).isEqualTo("Elms"));
    }

    @Test
    void aCaseWithoutADateIsLeftOut() {
        assertThat(read(REGIONS, false, "region,date,cases\nElm,@4,3\nElm,NA,2").findings())
                .containsExactly("Of 3 lines: 1 read, 1 title or header, 1 left out (1 without a date).");
    }

    @Test
    void aSpreadsheetsNumbersAndARowOfUnitsAreUnderstood() {
        assertThat(read(REGIONS, false, "region,date,cases\nElm,43906,3")
                        .cases()
                        .byDay())
                .containsOnlyKeys(LocalDate.of(2020, 3, 16));
        assertThat(read(REGIONS, false, "region,epiweek,cases\nElm,202601.0,3")
                        .cases()
                        .byDay())
                .containsOnlyKeys(LocalDate.of(2026, 1, 5));
        assertThat(total(read(REGIONS, false, "filed,state,ill\n,,persons\n@4,Elm,3\n@5,Elm,4\n@5,Fir,1")))
                .isEqualTo(8);
    }
}
