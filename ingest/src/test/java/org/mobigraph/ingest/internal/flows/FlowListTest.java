package org.mobigraph.ingest.internal.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mobigraph.ingest.FlowFolder.read;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.internal.Limits;

class FlowListTest {
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private FlowImportOptions flows(String text, String columns) {
        return files.flows(text).withColumns(Columns.parse(columns));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "origin,destination,date,duration\na,b,2021-06-07 08:11,60\na,b,2021-06-07T23:59:59Z,70",
                "a,b,2021-06-07 8:11\na,b,2021-06-07 9:12",
                "tpep_dropoff_datetime,tpep_pickup_datetime,PULocationID,DOLocationID\n06/28/2021 12:05:00"
                        + " AM,06/07/2021 11:50:00 PM,a,b\nx,6/7/2021 1:00 AM,a,b",
                "pickup,dropoff,pickup_zone,dropoff_zone\n2021-06-07 23:51,2021-06-08 00:04,a,b\n2021-06-07"
                        + " 08:00,2021-06-07 08:09,a,b",
                "year,month,day,origin,dest,distance\n2021,6,7,a,b,400\n2021,6,7,a,b,400",
                "from,to,time\na,b,1623024000\na,b,1623110399999"
            })
    void aRowCanBeOneTrip(String text) {
        FlowImportOptions options =
                files.flows(text).withReading(new ReadOptions(null, ReadOptions.DateOrder.MDY, null));
        assertThat(read(options.withCountRows(true)).lines()).containsExactly("a b 2 2021-06-07");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "origin,destination,date\na,b,2021-06-07",
                "origin,destination,fare\na,b,12",
                "origin,destination,person_id\na,b,12",
                "origin,destination,date,rating\na,b,2021-06-07 08:11,4"
            })
    void noOtherNumberIsTakenForTheCount(String text) {
        assertThatThrownBy(() -> read(files.flows(text))).hasMessageContaining("‹countRows›");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,5,a,b\ny,6,b,a",
                "line,seats,p,q\nx,5,a,b\ny,6,b,a",
                "x,k,a,b\ny,l,b,a",
                "p,q,r,s\nx,k,a,b\ny,l,b,a"
            })
    void columnsByNumberLoseNoRowAndCountNoHeader(String text) {
        assertThat(read(flows(text, "origin=3,destination=4").withCountRows(true))
                        .lines())
                .containsExactly("a b 1", "b a 1");
    }

    @Test
    void aDateUnderAnyNameCountsUnlessItIsBookkeeping() {
        assertThat(read(files.flows("from,to,long_distance_trips,week,created\na,b,5,2021-06-07,2024-01-01"))
                        .lines())
                .containsExactly("a b 5 2021-06-07");
        assertThat(read(files.flows("from,to,n,departure_time\na,b,5,08:00", "id,name,group\na,NULL,NaN\nb,B,#N/A"))
                        .lines())
                .containsExactly("a b 5");
    }

    @Test
    void aFaultListsAllThatIsMissingAndProposesNoColumn() {
        assertThatThrownBy(() -> read(files.flows("p,q,r,s,t\na,b,1,2,3")))
                .hasMessageContainingAll("origin=COLUMN,destination=COLUMN,trips=COLUMN", "5  't', '3'");
        assertThatThrownBy(() -> read(files.flows("origin,destination,r,s\na,b,1,2")))
                .hasMessageContainingAll("r, s", "trips=COLUMN");
        assertThatThrownBy(() -> read(flows("a,b,0,4\nb,a,0,5", "origin=1,destination=2,trips=0")))
                .hasMessageContaining("there is no column '0'");
        assertThatThrownBy(() -> read(flows("code,code,to,n\na,b,c,1", "origin=code")))
                .hasMessageContaining("column 1, column 2");
    }

    @Test
    void idsMaySpanColumnsUnlessTheyCouldBeConfused() {
        String columns = "origin=1+2,destination=3+4";
        assertThat(read(flows("Home,,Work,,\nst,co,st,co,workers\n06,001,06,075,\"2,500\"\n06,075,06,001,30", columns))
                        .lines())
                .containsExactly("06001 06075 2500", "06075 06001 30");
        assertThatThrownBy(() -> read(flows("1,11,2,11,5\n11,1,2,11,6", columns)))
                .hasMessageContaining("leading zeros");
    }

    @Test
    void aTitleAFootnoteAndThousandsAreRead() {
        FlowFolder.Read read =
                read(files.flows("Pendler 2022\n\nfrom;to;count\na;b;1.250\nb;a;75\n\nAlle Werte erfunden"));
        assertThat(read.lines()).containsExactly("a b 1250", "b a 75");
        assertThat(read.notes()).contains("footnote", "thousands");
        assertThatThrownBy(() -> read(files.flows("from,to,n\na,b,1\n\nPart two\nb,a,2")))
                .hasMessageContaining("between rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#REF!", "\\N", "NULL"})
    void anEmptyEndIsRefusedOrCounted(String end) {
        FlowImportOptions options = files.flows("from,to,n\na,b,5\nc," + end + ",7");
        assertThatThrownBy(() -> read(options)).hasMessageContainingAll("line 3", "‹skipUnknown›");
        FlowFolder.Read read = read(options.withSkipUnknown(true));
        assertThat(read.regions().ids()).containsExactly("a", "b");
        assertThat(read.notes()).contains("empty origin or destination: 1");
    }

    @Test
    void sumsAreLeftOutUnlessARegionIsCalledSo() {
        String text = "from,to,n\na,b,5\na,All,5";
        assertThat(read(files.flows(text)).lines()).containsExactly("a b 5");
        assertThat(read(files.flows(text, "id\na\nb\nAll")).lines()).hasSize(2);
    }

    @Test
    void whatMakesPairsRepeatIsNamedAndCanBePicked() {
        FlowImportOptions years = files.flows("from,to,n,year,mode\na,b,1,2018,Bus\na,b,2,2018,car\na,b,4,2019,bus");
        assertThatThrownBy(() -> read(years)).hasMessageContainingAll("'year'", "‹where› year=");
        FlowFolder.Read one = read(years.withColumns(Columns.USUAL.where("year=2018")));
        assertThat(one.lines()).containsExactly("a b 3");
        assertThat(one.notes()).contains("'mode' (Bus, car)", "‹where›");
        assertThat(read(years.withColumns(Columns.USUAL
                                .where("year=2018")
                                .where("year=2019")
                                .where("mode=bus")))
                        .lines())
                .containsExactly("a b 5");
        assertThatThrownBy(() -> read(years.withColumns(Columns.USUAL.where("year=2081"))))
                .hasMessageContainingAll("No row has year=2081", "'2019'");
        assertThatThrownBy(() -> read(years.withColumns(Columns.USUAL.where("yaer=2018"))))
                .hasMessageContaining("no column 'yaer'");
        assertThat(read(files.flows("from,to,n,year\na,b,1,2018\nb,a,1,2019")).notes())
                .contains("‹where› year=");
        assertThatThrownBy(() -> read(files.flows("from,to,n,sex\na,b,1,f\na,b,3,all")))
                .hasMessageContaining("count twice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,Total\na,1,2,3\nb,0,4,4\nTotal,1,6,7",
                "from,a,b,All\nb,0,4,4\na,1,2,3",
                ",a,b,Total\na,1,2,3\nb,0,4,4\nArrivals,1,6,7",
                ";a;b;Total\na;1;2;3\nb;0,0;4;4,0\nTotal;1,0;6;7,0"
            })
    void aMatrixLosesItsMargins(String text) {
        assertThat(read(files.flows(text)).lines()).containsExactly("a a 1", "a b 2", "b b 4");
    }

    @Test
    void aMatrixNeedNotBeSquareButItsIdsMustDiffer() {
        assertThat(read(files.flows(",a,b\nc,1,0\nd,0,2")).lines()).containsExactly("c a 1", "d b 2");
        assertThat(read(files.flows(",a,b\nc,1,0\na,0,2")).lines()).containsExactly("a b 2", "c a 1");
        assertThat(read(files.flows(",a,b,c,\u03a3\na,1,2,3,6\nb,1,1,0,2\nc,5,0,5,10"))
                        .regions()
                        .ids())
                .containsExactly("a", "b", "c");
        assertThatThrownBy(() -> read(files.flows("x,a,b,a\na,1,2,3\nb,1,2,3")))
                .hasMessageContaining("'a' stands twice");
        assertThatThrownBy(() -> read(files.flows(",a,b\na,1,2\na,1,2"))).hasMessageContaining("'a' stands twice");
    }

    @Test
    void aFilePastALimitIsToldSo() {
        for (int more : new int[] {Limits.COLUMNS - 2, 2 * Limits.COLUMNS}) {
            assertThatThrownBy(() -> read(files.flows(
                            "origin,destination,trips" + ",x".repeat(more) + "\na,b,1" + ",1".repeat(more))))
                    .hasMessageContaining("more than 16000 columns");
        }
        assertThatThrownBy(() -> read(files.flows("a,b,1", "{\"features\":" + "[".repeat(200) + "]".repeat(200) + "}")))
                .hasMessageContaining("nested more than 100");
    }

    @Test
    void aLongNumberAsAnIdInGeoJsonKeepsItsDigits() {
        String regions = "{\"features\":[{\"properties\":{\"id\":9007199254740993},\"geometry\":null}]}";
        assertThat(read(files.flows("9007199254740993,9007199254740993,1", regions))
                        .regions()
                        .ids())
                .containsExactly("9007199254740993");
    }
}
