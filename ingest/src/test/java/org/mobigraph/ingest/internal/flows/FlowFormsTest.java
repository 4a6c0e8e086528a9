package org.mobigraph.ingest.internal.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Visits;

/** The forms in which transport planners and network scientists exchange flows. */
class FlowFormsTest {
    private static final String GRAPHML = """
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="w" for="edge" attr.name="trips" attr.type="double"><default>2</default></key>
        <key id="p" for="node" attr.name="population" attr.type="long"/><key id="x" for="node" attr.name="x"/>
        <graph edgedefault="%s"><node id="a"><data key="p">90</data><data key="x">512</data></node>
        <node id="b"/><node id="lone"/>
        <edge source="a" target="b"><data key="w">7.5</data></edge><edge source="a" target="a"/></graph></graphml>
        """;

    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private FlowFolder.Read read(String text) {
        return FlowFolder.read(files.flows(text));
    }

    @Test
    void tntpKeepsItsEmptyZonesAndChecksItsTotal() {
        String table = "<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> %s\n<END OF METADATA>\n\n~ made up\nOrigin \t1\n 1 :"
                + " 0.0; 2 : 20.5;\nOrigin 2\n1:30;\nOrigin 3\n";
        FlowFolder.Read read = read(table.formatted(50.5));
        assertThat(read.lines()).containsExactly("1 2 20.5", "2 1 30");
        assertThat(read.regions().ids()).containsExactly("1", "2", "3");
        assertThat(read.notes())
                .contains("Of 10 lines: 2 read, 7 title or header, 1 left out")
                .doesNotContain("Is it whole");
        assertThat(read(table.formatted(90)).notes()).contains("a total of 90 trips, but its entries add up to 50.5");
        assertThatThrownBy(() -> read(table.formatted(1) + "1 : 2; 3"))
                .hasMessageContaining("line 11", "'3' is not as TNTP");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$O;D2\n* From To\n0.00 24.00\n* Factor\n0.10\n7 9 30\n9 7 1\n$NAMES\n7 \"Elm Park\"",
                "$OMR;D2\n4\n7.00 8.00\n1\n7\t9\t3\n9 7 0.1\n$NAMES\n7 \"Elm Park\"\n",
                "$ON\n7 9 3\n9 7 .1\n$NAMES\n7 \"Elm Park\"",
                "$VMR\n* type\n4\n7.00 8.00\n0.1\n2\n7\n9\n* Obj 7\n0 30 1\n0\n$NAMES\n7 \"Elm Park\"\n9 \"\""
            })
    void visumsMatricesAreMultipliedByTheirFactor(String text) {
        FlowFolder.Read read = read(text);
        assertThat(read.lines()).containsExactly("7 9 3", "9 7 0.1");
        assertThat(read.regions().get(0).name()).isEqualTo("Elm Park");
    }

    @Test
    void aMatrixOfVisumMustBeWhole() {
        assertThatThrownBy(() -> read("$V\n0 24\n1\n2\n7 9\n0 3 1")).hasMessageContaining("after 3 of 4 values");
        assertThatThrownBy(() -> read("$V\n0 24\n1\n2\n7 9\n0 3 1 0 5"))
                .hasMessageContaining("more values than 2 zones");
    }

    @Test
    void graphMlBringsItsNodesAndDefaults() {
        FlowFolder.Read read = read(GRAPHML.formatted("directed"));
        assertThat(read.lines()).containsExactly("a a 2", "a b 7.5");
        assertThat(read.regions().list())
                .containsExactly(new Region("a", "a", null, 90L, null), Region.of("b"), Region.of("lone"));
        assertThat(read(GRAPHML.formatted("undirected")).lines()).containsExactly("a a 2", "a b 7.5", "b a 7.5");
    }

    @Test
    void noEntityIsLoaded() {
        assertThatThrownBy(() ->
                        read("<!DOCTYPE graphml [<!ENTITY e SYSTEM 'other.txt'>]>" + GRAPHML.formatted("directed")))
                .hasMessageContaining("DOCTYPE");
    }

    @Test
    void gexfLeavesOutAWeightOfOne() {
        String gexf = """
            <?xml version="1.0"?><gexf xmlns="http://gexf.net/1.3"><graph defaultedgetype="directed" mode="%s">
            <nodes><node id="0" label="Elm"/><node id="1" label="Fir"/></nodes>
            <edges><edge source="0" target="1" weight="4"/><edge source="1" target="0"/></edges></graph></gexf>
            """;
        FlowFolder.Read read = read(gexf.formatted("static"));
        assertThat(read.lines()).containsExactly("0 1 4", "1 0 1");
        assertThat(read.regions().get(1).name()).isEqualTo("Fir");
        assertThatThrownBy(() -> read(gexf.formatted("dynamic"))).hasMessageContaining("changes in time");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void dayNumbersCountFromTheGivenDate(int first) {
        FlowImportOptions undated = files.flows("day,from,to,trips\n" + (first + 2) + ",a,b,4\n" + first + ",a,b,3");
        assertThatThrownBy(() -> FlowFolder.read(undated)).hasMessageContaining("the first day's date with ‹date›");
        assertThat(FlowFolder.read(new FlowImportOptions(
                                undated.paths(),
                                Columns.USUAL,
                                List.of(),
                                Columns.USUAL,
                                null,
                                LocalDate.of(2020, 3, 2),
                                false,
                                ReadOptions.DETECT,
                                null))
                        .lines())
                .containsExactly("a b 3 2020-03-02", "a b 4 2020-03-04");
    }

    @Test
    void aDateInALoneFilesNameIsMentioned() {
        Path first = files.write("table_20240115-093012.csv", "a,b,1");
        assertThat(FlowFolder.read(FlowImportOptions.of(List.of(first))).notes())
                .contains("taken from its name", "date=none");
        assertThat(FlowFolder.read(FlowImportOptions.of(List.of(
                                files.write("2024-01-15.csv", "a,b,1"), files.write("2024-01-16.csv", "a,b,1"))))
                        .notes())
                .doesNotContain("its name");
    }

    @Test
    void aFolderOfNetworksIsReadOnlyIfItHasNoTable() {
        files.write("city/net.graphml", GRAPHML.formatted("directed"));
        FlowImportOptions folder = FlowImportOptions.of(List.of(files.folder().resolve("city")));
        assertThat(FlowFolder.read(folder).lines()).hasSize(2);
        files.write("city/flows.csv", "a,b,1");
        assertThat(FlowFolder.read(folder).lines()).containsExactly("a b 1");
    }

    private Path parquet(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/" + name + ".parquet")) {
            return files.write(name + ".parquet", in.readAllBytes());
        }
    }

    /** Written by pandas and pyarrow. The first has midnights in Tokyo, with the zone in Arrow's schema alone. */
    @ParameterizedTest
    @CsvSource({
        "zoned, a b 7 2020-03-02",
        "daily-periods, a b 7 2020-03-02",
        "weekly-periods, a b 1 2020-03-02",
        "matrix, 01 02 7"
    })
    void parquetIsReadAsItsWriterMeantIt(String name, String first) throws IOException {
        assertThat(FlowFolder.read(FlowImportOptions.of(List.of(parquet(name)))).lines())
                .first()
                .isEqualTo(first);
    }

    @Test
    void aDurationInParquetHasItsStatedUnit() throws IOException {
        assertThat(Visits.lines(VisitImport.read(VisitImportOptions.of(List.of(parquet("durations"))), Progress.SILENT)
                        .graph()))
                .containsExactly("p shop other 28800 34200");
    }
}
