package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.graph.Store;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

/** Every release must open these stores, whole. Never make a file again: add one for each release. */
class ReleasedStoreTest {
    private static void unpack(String name, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(ReleasedStoreTest.class.getResourceAsStream(name))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(folder.resolve(entry.getName()).getParent());
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
    }

    @Test
    void withShapesCasesAndCommunities(@TempDir Path folder) throws IOException {
        unpack("/store-257a55c.zip", folder);
        assertHoldsShapesCasesAndCommunities(folder);
    }

    /** The file is a backup of that store. */
    @Test
    void backupFormatOne(@TempDir Path folder) {
        new Cli(folder).ok("restore src/test/resources/backup-format-1.backup");
        assertHoldsShapesCasesAndCommunities(folder);
    }

    private static void assertHoldsShapesCasesAndCommunities(Path folder) {
        try (Store store = Store.open(folder)) {
            assertThat(Networks.lines(store.flows("flows"))).hasSize(6).contains("02 01 7.5 2020-03-03");
            Regions regions = store.flows("flows").regions();
            assertThat(regions.get(0)).isEqualTo(new Region("01", "Forlì", new GeoPoint(44.5, 10.5), 1000L, "North"));
            assertThat(regions.outlines().get("04").centre()).isEqualTo(new GeoPoint(44.5, 13.5));
            assertThat(store.cases("flows").byDay()).hasSize(14);
            assertThat(store.cases("flows").byDay().get(LocalDate.of(2020, 3, 15)))
                    .containsExactly(15, 0, 1, 0);
            assertThat(store.outbreak("town", "first")).hasSize(1);
        }
        assertThat(new Cli(folder)
                        .ok("query community-members -p dataset=flows -p week=2020-W10 --format csv")
                        .column("population"))
                .containsExactlyInAnyOrder("3000", "7000");
    }

    @Test
    void formatOne(@TempDir Path folder) throws IOException {
        unpack("/store-format-1.zip", folder);
        try (Store store = Store.open(folder)) {
            assertThat(Networks.lines(store.flows("flows")))
                    .containsExactly("01 02 10 2020-03-02", "02 01 7.5 2020-03-03", "01 01 90 2020-03-09");
            assertThat(store.flows("flows").regions().get(0))
                    .isEqualTo(new Region("01", "Forlì", new GeoPoint(44.2, 12), 1000L, "North"));
            assertThat(store.visits("town").visitCount()).isEqualTo(4);
            assertThat(store.outbreak("town", "first")).hasSize(1);
        }
        assertThat(new Cli(folder)
                        .ok(
                                "query % --format csv",
                                "MATCH (p:Person {dataset: 'town'})-[v:VISITS]->(:Facility {id: 'office'})"
                                        + " RETURN p.id + ' ' + p.age + ' ' + p.household + ' ' + v.activity +"
                                        + " ' ' + v.start AS visit ORDER BY visit")
                        .column("visit"))
                .containsExactly("a 30 h1 work 32400", "b 40 h2 work 36000");
        assertThat(new Cli(folder)
                        .ok("query busiest-places -p dataset=town -p limit=1 --format csv")
                        .column("visits"))
                .containsExactly("2");
        takesCases(new Cli(folder), Files.createTempFile(folder.getParent(), "cases", ".csv"));
    }

    private static void takesCases(Cli cli, Path file) throws IOException {
        assertThat(cli.refused("hotspots flows")).contains("import cases flows");
        for (int cases : new int[] {3, 5}) {
            Files.writeString(file, "region,date,cases\n1,2020-03-02," + cases);
            cli.ok("import cases flows % --replace", file);
            try (Store store = Store.open(cli.store())) {
                assertThat(store.cases("flows").byDay().values())
                        .singleElement()
                        .satisfies(day -> assertThat(day[0]).isEqualTo(cases));
            }
        }
        Files.delete(file);
    }
}
