package org.mobigraph.ingest.internal.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mobigraph.ingest.FlowFolder.read;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;

/** Each publisher's header, over made-up values. */
class PublisherTest {
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    @Test
    void lodesRunsFromHomeToWorkAndItsDayOfCreationIsNoDate() {
        assertThat(read(files.flows("w_geocode,h_geocode,S000,SA01,createdate"
                                + "\n60010000000001,060020000000002,7,3,20220505"))
                        .lines())
                .containsExactly("060020000000002 060010000000001 7");
    }

    @Test
    void metaSumsADaysWindowsBetweenTilesOrAreas() {
        String header = "date_time,start_polygon_id,start_polygon_name,end_polygon_id,end_polygon_name,n_crisis"
                + ",n_baseline,start_lat,start_lon,end_lat,end_lon";
        String rows = "\n2020-05-04 0000,7,Elm,8,Fir,12,99,1,2,3,4%1$s\n2020-05-04"
                + " 0800,7,Elm,8,Fir,30,99,1,2,3,4%1$s\n2020-05-04 1600,7,Elm,8,Fir,\\N,99,1,2,3,4%1$s";
        FlowFolder.Read tiles = read(files.flows(header + ",start_quadkey,end_quadkey" + rows.formatted(",0312,0313")));
        assertThat(tiles.lines()).containsExactly("0312 0313 42 2020-05-04");
        // Tile 7 from the west and 5 from the north, of 16. The row's coordinates are those of the area around it.
        assertThat(tiles.regions().get(1).centre().longitude()).isEqualTo(-11.25);
        assertThat(tiles.regions().get(1).centre().latitude()).isCloseTo(48.9225, within(1e-4));
        FlowFolder.Read areas = read(files.flows(header + rows.formatted("")));
        assertThat(areas.lines()).containsExactly("7 8 42 2020-05-04");
        assertThat(areas.regions().get(0).name()).isEqualTo("Elm");
    }

    @Test
    void mitmaHasThreeDecimalsAndNoThousands() {
        assertThat(read(files.flows("fecha|periodo|origen|destino|viajes|viajes_km"
                                + "\n20220201|07|01_AM|02|2.250|9.000\n20220201|08|01_AM|02|4|9.000"))
                        .lines())
                .containsExactly("01_AM 02 6.25 2022-02-01");
    }

    @Test
    void theUkCensusLeavesOutThoseWithNoWorkplace() {
        assertThat(read(files.flows("Area of residence,Area of workplace,All categories:"
                                + " Sex,Male\nE1,E2,9,4\nE1,OD0000003,5,1"))
                        .lines())
                .containsExactly("E1 E2 9");
        String recent = "Output Areas code,OA of workplace code,Place of work indicator (4 categories)"
                + " code,Count\nE1,E1,1,50\nE1,E1,3,6\nE1,999999999,2,3\nE1,E2,3,8";
        assertThat(read(files.flows(recent)).lines()).containsExactly("E1 E1 6", "E1 E2 8");
        assertThat(read(files.flows(recent).withColumns(Columns.USUAL.where("3=1")))
                        .lines())
                .containsExactly("E1 E1 50");
    }
}
