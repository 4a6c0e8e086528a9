package org.mobigraph.ingest.internal.header;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.CaseImport;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.flows.Zones;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

class ShapeBeforeMeaningTest {
    private static final Regions REGIONS =
            Regions.of(Stream.of("A", "B", "ID").map(Region::of).toList());
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private CaseImport cases(String text) {
        return CaseImport.read(
                List.of(files.write("cases.csv", text)),
                REGIONS,
                Columns.USUAL,
                false,
                ReadOptions.DETECT,
                Progress.SILENT);
    }

    @Test
    void aRowOfDataIsNoHeaderThoughItHasAUsualName() {
        assertThat(cases("filed,state,new\n03/16/2020,A,500\n03/16/2020,ID,2\n03/17/2020,A,4")
                        .tables()
                        .get(0)
                        .numbers("cases"))
                .containsExactly(506);
        assertThatThrownBy(() -> cases("filed,state,all,new,made\n03/16/2020,A,5,5,03/17/2020"
                        + "\n03/16/2020,ID,2,2,03/17/2020\n03/17/2020,A,9,4,03/18/2020"))
                .hasMessageContaining("line 1", "'date': filed, made", "'cases': all, new", "date=COLUMN,cases=COLUMN");
    }

    @Test
    void spacesInAHeaderDoNotSplitAFileWithCommas() {
        assertThatThrownBy(() ->
                        cases("Area code,Date of test,Daily cases,Earlier cases\nA,16/03/2020,6,0\nA,17/03/2020,7,0"))
                .hasMessageContaining("'cases': Daily cases, Earlier cases");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2018", "3"})
    void aYearMayNameAColumn(String column) {
        assertThat(FlowFolder.read(files.flows("Lives in,Works in,2018\na,a,100\na,b,20\nb,a,30")
                                .withColumns(Columns.parse("origin=1,destination=2,trips=" + column)))
                        .lines())
                .containsExactly("a a 100", "a b 20", "b a 30");
    }

    @Test
    void aCrosswalksHeaderCountsInAnyOrder() {
        assertThat(FlowFolder.read(files.flows("a,b,5")
                                .withZones(Zones.of(files.write("zones.csv", "zone,id\nNorth,a\nSouth,b")
                                        .toString())))
                        .lines())
                .containsExactly("North South 5");
    }

    @Test
    void everyLineIsAccountedFor() {
        assertThat(FlowFolder.read(files.flows("Trips\n\nfrom,to,trips,mode\na,b,1,\"on\nfoot\""
                                        + "\na,,2,bus\nTotal,b,3,bus\na,b,4,car"
                                        + "\nfrom,to,trips,mode\nb,a,5,bus\n\nSource: made up\n")
                                .withSkipUnknown(true)
                                .withColumns(Columns.USUAL.where(List.of("mode=bus", "mode=on\nfoot"))))
                        .notes())
                .contains("Of 12 lines: 3 read, 3 title or header, 6 left out (1 with an empty end, 1 of"
                        + " totals, 1 not picked by ‹where›, 1 of footnotes, 2 blank).");
    }

    @Test
    void anOfficesTableHasItsLabelsOnceAndItsSumsUnderAnyName() {
        StringBuilder text = new StringBuilder("Wohnort;Arbeitsort;2018;2019\nWohnort;Arbeitsort;Personen;Personen\n");
        List<String> ids = List.of("Land", "a", "b", "c");
        int[][] trips = {{45, 12, 15, 18}, {6, 1, 2, 3}, {15, 4, 5, 6}, {24, 7, 8, 9}};
        IntStream.range(0, 16)
                .forEach(at -> text.append((at % 4 == 0 ? ids.get(at / 4) : "") + ";" + ids.get(at % 4) + ";0;"
                        + trips[at / 4][at % 4] + "\n"));
        FlowFolder.Read read = FlowFolder.read(files.flows(text.toString()).withColumns(Columns.parse("trips=2019")));
        assertThat(read.lines())
                .containsExactly("a a 1", "a b 2", "a c 3", "b a 4", "b b 5", "b c 6", "c a 7", "c b 8", "c c 9");
        assertThat(read.notes())
                .contains(
                        "'Land' has as many trips as all other",
                        "repeat the label above",
                        "9 read, 2 title or header, 7 left out");
    }

    @Test
    void aHubIsNoSum() {
        assertThat(FlowFolder.read(files.flows("hub,a,1\nhub,b,2\nhub,c,3\na,hub,1\nb,hub,2\nc,hub,3"))
                        .lines())
                .hasSize(6);
    }

    @Test
    void bothEndsNeedTheSameKindOfId() {
        assertThat(FlowFolder.read(files.flows("from,to,n\n01: Elm,Elm,3\n01: Elm,Fir,4"))
                        .lines())
                .containsExactly("Elm Elm 3", "Elm Fir 4");
        assertThat(FlowFolder.read(files.flows("from,to,n\n1,Elm,3\n2,Fir,4\n3,Oak,5"))
                        .notes())
                .contains("No region is both an origin");
    }

    @Test
    void aMatrixMayHaveItsDestinationsInTheRows() {
        FlowImportOptions turned = files.flows("Exit stations,Entry stations,,\n,a,b,c\na,0,1,2\nb,3,0,0\nc,0,0,0");
        assertThat(FlowFolder.read(turned).lines()).containsExactly("a b 3", "b a 1", "c a 2");
        assertThat(FlowFolder.read(turned.withColumns(Columns.parse("origin=rows")))
                        .lines())
                .containsExactly("a b 1", "a c 2", "b a 3");
    }

    @Test
    void aStayWithoutAnEndIsLeftOut() {
        VisitImport read = VisitImport.read(
                VisitImportOptions.of(List.of(files.write(
                        "stays.csv", "person,place,start,end\n1,ward,08:00,10:00\n1,,10:00,\n2,ward,09:00,18:00"))),
                Progress.SILENT);
        assertThat(read.graph().visitCount()).isEqualTo(2);
        assertThat(read.findings().get(0)).endsWith("1 left out (1 without an end).");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        `\u0089HDF\r`                             | OMX
        %PDF-1.4                                  | a PDF
        <!DOCTYPE html><html>a,b,1                | a web page
        <?xml version="1.0"?><data><a b="1"/>     | this is XML
        [{"origin": "a", "destination": "b"}]     | this is JSON
        version https://git-lfs.github.com/spec   | git lfs pull
        CHARSET="ANSI";                           | PC-Axis
        *Vertices 3                               | Pajek
        <NUMBER OF ZONES> 2 <NUMBER OF LINKS> 3   | road network
        """)
    void anotherKindOfFileIsNamed(String start, String name) {
        Path file = files.write("flows", start.getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> FlowFolder.read(FlowImportOptions.of(List.of(file))))
                .hasMessageContaining(name)
                .hasMessageNotContaining("columns");
    }
}
